import { descendants } from '../../src/dom/composed-tree.ts';
import * as english from '../../src/i18n/strings.ts';
import { dialogs, plural, toast, translate } from '../../src/index.ts';
import { closeDialogsAfterEach } from '../support/dialogs.js';
import { paste } from '../support/fields.js';
import { fakeTimeLimit } from '../support/time-limit.js';
import { expect, mount, settle, until } from '../support/page.js';
import { chooseFiles, click, press, type } from '../support/user.js';

const clearLabel = (input) => input.shadowRoot.querySelector('[part=clear-button]').ariaLabel;
const says = (input, text) => until(() => clearLabel(input) === text);
const field = (attributes = '') =>
  `<sash-input id="input" clearable value="a" ${attributes}></sash-input>`;

/** All that is shown or spoken inside `root`. */
const wordsIn = (root) =>
  [root, ...descendants(root)]
    .flatMap((each) => [
      each.ariaLabel,
      each.textContent,
      each.shadowRoot?.textContent,
      each.validationMessage,
    ])
    .join('\n');

describe('languages', () => {
  closeDialogsAfterEach();
  afterEach(() => document.documentElement.removeAttribute('lang'));

  it('a locale that is imported late reaches what is on the page', async () => {
    const { input } = await mount(`<div lang="de">${field()}</div>`);
    expect(clearLabel(input)).to.equal('Clear');
    const { default: de } = await import('../../src/locales/de.ts');
    await says(input, de.clear);
  });

  it("a dialog's content need not be a Lit element, although it has requestUpdate", async () => {
    const { default: de } = await import('../../src/locales/de.ts');
    document.documentElement.lang = 'de';
    const content = Object.assign(document.createElement('p'), { requestUpdate() {} });
    const ref = dialogs.open(content, { footer: true });
    expect([ref.cancelLabel, ref.signal.aborted]).to.eql([de.cancel, false]);
  });

  it('the nearest lang picks one, live, also after a move and in a closed shadow root', async () => {
    const { default: de } = await import('../../src/locales/de.ts');
    const { default: fr } = await import('../../src/locales/fr.ts');
    const { input, outer, box } = await mount(
      `<div id="outer" lang="de">${field()}</div><div id="box" lang="fr"></div>`,
    );
    expect(clearLabel(input)).to.equal(de.clear);
    outer.lang = 'fr';
    await says(input, fr.clear);
    input.lang = 'en';
    await says(input, 'Clear');
    input.removeAttribute('lang');
    box.lang = 'de';
    box.attachShadow({ mode: 'closed' }).append(input);
    await says(input, de.clear);
    box.lang = 'it';
    await says(input, 'Clear');
    const { default: italian } = await import('../../src/locales/it.ts');
    await says(input, italian.clear);
  });

  it('each text falls back from the region to the language to English', async () => {
    const { default: pt } = await import('../../src/locales/pt.ts');
    translate('pt-BR', { showPassword: 'Ver senha' });
    const { input } = await mount(field('type="password" revealable lang="pt_br"'));
    const reveal = input.shadowRoot.querySelector('[part=reveal-button]');
    expect([reveal.ariaLabel, clearLabel(input)]).to.eql(['Ver senha', pt.clear]);
    input.lang = 'pt-PT';
    await until(() => reveal.ariaLabel === pt.showPassword);
    input.lang = 'sv';
    await until(() => reveal.ariaLabel === 'Show password');
  });

  it("an app's text wins over a locale that comes later, until it is taken back", async () => {
    translate('nl', { clear: '<b>Weg</b>' });
    const { default: nl } = await import('../../src/locales/nl.ts');
    const { input } = await mount(field('lang="nl"'));
    expect(clearLabel(input)).to.equal('<b>Weg</b>');
    translate('nl', { clear: undefined });
    await says(input, nl.clear);
  });

  it('English can be overridden too, which other languages fall back to', async () => {
    const { input } = await mount(field('lang="sv"'));
    translate('en', { clear: 'Wipe' });
    await says(input, 'Wipe');
    translate('en', { clear: undefined });
    await says(input, 'Clear');
  });

  it('translate() says what is wrong, and then changes nothing', async () => {
    expect(() => translate('not a tag', {})).to.throw(RangeError, '"not a tag"');
    expect(() => translate('fi')).to.throw(TypeError, 'an object of texts');
    expect(() => translate('fi', { clear: 'Pois', clsoe: 'x' })).to.throw(TypeError, '"clsoe"');
    expect(() => translate('fi', { remove: 'Poista' })).to.throw(TypeError, 'must be a function');
    expect(clearLabel((await mount(field('lang="fi"'))).input)).to.equal('Clear');
  });

  it("plural() follows the language's rules", () => {
    const files = plural('pl', { one: '# plik', few: '# pliki', other: '# plików' });
    expect([1, 2, 5, 22].map(files)).to.eql(['1 plik', '2 pliki', '5 plików', '22 pliki']);
    expect([1, 1000].map(english.fileCount)).to.eql(['1 file', '1,000 files']);
  });

  describe('every text of the table', () => {
    const reached = new Set();
    const limit = fakeTimeLimit();

    before(() => {
      const marked = Object.entries(english).map(([key, text]) => [
        key,
        typeof text === 'string' ? `«${key}»` : (...given) => `«${key}» ${given}`,
      ]);
      translate('tlh', Object.fromEntries(marked));
    });

    /** Switches the page from English, and waits for the texts with these names. */
    async function follows(names, root = document.body) {
      const missing = () => names.split(' ').filter((name) => !wordsIn(root).includes(`«${name}»`));
      expect(missing()).to.eql(names.split(' '));
      document.documentElement.lang = 'tlh';
      await until(() => !missing().length).catch(() => expect(missing()).to.eql([]));
      for (const name of names.split(' ')) reached.add(name);
      document.documentElement.lang = 'en';
      await until(() => !wordsIn(root).includes('«'));
    }

    beforeEach(() => (document.documentElement.lang = 'en'));

    it('in fields', async () => {
      const { checked, shown, boxes } = await mount(`
        <sash-input id="checked" clearable value="a" type="password" revealable></sash-input>
        <sash-input id="shown" type="password" revealable></sash-input>
        <sash-button loading>Go</sash-button>
        <sash-checkbox-group id="boxes" required><sash-checkbox>A</sash-checkbox></sash-checkbox-group>
        <sash-slider range label="Span"></sash-slider>`);
      checked.validator = () => new Promise(() => undefined);
      boxes.reportValidity();
      await click(shown.shadowRoot.querySelector('[part=reveal-button]'));
      await follows(
        'clear showPassword hidePassword loading checking chooseOneOrMore minimum maximum',
      );
    });

    it('in a field whose check is overdue', async () => {
      const { input } = await mount(field());
      input.validator = () => new Promise(() => undefined);
      limit.pass();
      await follows('checkOverdue');
    });

    it('in numbers, dates and times', async () => {
      const fields = await mount(`
        <sash-number-input id="number"></sash-number-input>
        <sash-date-picker id="date"></sash-date-picker>
        <sash-date-picker id="dates" range></sash-date-picker>
        <sash-time-input id="time"></sash-time-input>
        <sash-number-input min="2" value="1"></sash-number-input>
        <sash-number-input max="2" value="3"></sash-number-input>
        <sash-number-input min="0" step="2" value="3"></sash-number-input>
        <sash-time-input min="10:00" value="09:00"></sash-time-input>
        <sash-time-input max="10:00" value="11:00"></sash-time-input>
        <sash-time-input min="22:00" max="02:00" value="11:00"></sash-time-input>
        <sash-date-picker value="2026-03-04" disableddates="2026-03-04"></sash-date-picker>
        <sash-calendar id="calendar" range></sash-calendar>`);
      for (const id of ['number', 'date', 'dates', 'time']) {
        fields[id].focus();
        await type('?');
      }
      fields.calendar.focus();
      await press('Enter');
      await follows(
        'increase decrease enterNumber enterDate enterDates enterTime atLeast atMost offStep notBefore notAfter between unavailable',
      );
      await follows('chooseDate chooseDates previousMonth nextMonth month year chooseLastDate');
    });

    it('in the reasons for refusing text', async () => {
      const { root } = await mount(`
        <sash-number-input></sash-number-input>
        <sash-number-input currency="JPY"></sash-number-input>
        <sash-number-input unit="megabit"></sash-number-input>
        <sash-date-picker></sash-date-picker><sash-date-picker></sash-date-picker>`);
      const texts = ['1\t2', '500-', '5 MB', '10-12 March', '15 March 44 BC'];
      for (const [index, text] of texts.entries()) paste(root.children[index], text);
      await follows('severalCells twoReadings otherUnit unclearYear otherCalendar');
    });

    it('in lists', async () => {
      const { empty, strict, free, failing } = await mount(`
        <sash-select multiple><sash-option selected>A</sash-option></sash-select>
        <sash-select id="empty"></sash-select>
        <sash-combobox id="strict"><sash-option>Apple</sash-option></sash-combobox>
        <sash-combobox id="free" freetext multiple></sash-combobox>
        <sash-combobox id="failing"></sash-combobox>`);
      empty.show();
      await follows('remove noOptions showOptions');
      strict.focus();
      await type('p');
      await follows('optionCount chooseFromList');
      free.focus();
      await type('p');
      await follows('addText');
      failing.show();
      await follows('optionsFailed', failing);
    });

    it('in file inputs', async () => {
      const { files } = await mount(`<sash-file-input></sash-file-input>
        <sash-file-input id="files" multiple accept=".txt" maxsize="2" maxfiles="1"></sash-file-input>`);
      const file = (name, text = 'a') => new File([text], name);
      const others = ['e', 'f', 'g'].map((name) => file(`${name}.txt`));
      await chooseFiles(files, [
        file('a.txt'),
        file('b.png'),
        file('c.txt', 'large'),
        file('d.txt'),
        ...others,
      ]);
      await until(() => files.files.length);
      await follows(
        'chooseFile chooseFiles orDropFile orDropFiles fileCount wrongFileType fileTooLarge tooManyFiles moreRejected',
      );
    });

    it('in windows and toasts', async () => {
      await mount(
        '<sash-window open label="A"></sash-window><sash-window open maximized label="B"></sash-window>',
      );
      await follows('close maximize restore titleBar titleBarKeys');
      const note = toast('Saved', { duration: Infinity });
      await settle();
      await follows('close', note);
      note.remove();
    });

    it("in the service's dialogs, whose own labels stay", async () => {
      dialogs.confirm('Sure?', { timeout: 600_000 });
      await settle();
      await follows('ok cancel closesIn');
      dialogs.cancelAll();
      await until(() => !document.querySelector('sash-dialog'));

      document.documentElement.lang = 'tlh';
      dialogs.confirm('Sure?', {
        okLabel: 'OK',
        canClose: ({ ok }) => (ok ? Promise.reject(new Error()) : true),
      });
      await settle();
      const [ref] = dialogs.active;
      expect([ref.okLabel, ref.cancelLabel]).to.eql(['OK', '«cancel»']);
      await ref.submit();
      expect(ref.error).to.equal('«failed»');
    });

    it('in a dialog that saves', async () => {
      const saving = Promise.withResolvers();
      const ref = dialogs.open(document.createElement('input'), { canClose: () => saving.promise });
      const closes = ref.ok();
      limit.pass();
      await follows('busyOverdue');

      document.documentElement.lang = 'tlh';
      ref.content.dispatchEvent(new Event('input'));
      saving.resolve();
      await closes;
      expect(ref.error).to.equal('«editedWhileSaving»');
      reached.add('editedWhileSaving');
    });

    it('in a built form', async () => {
      const { form } = await mount('<sash-form id="form"></sash-form>');
      const twin = (group) => ({
        label: group,
        fields: [{ name: group, label: 'City', validate: () => false }],
      });
      form.fields = [
        twin('home'),
        twin('work'),
        { name: 'size', type: 'select', label: 'Size', options: ['S'] },
        { name: 'link', type: 'hyperlink', href: 'javascript:void 0' },
      ];
      await settle();
      form.reportValidity();
      await follows('submit problems problem inGroup choose invalid unsafeUrl');
    });

    it('in a form that is built in that language', async () => {
      const { form } = await mount(
        '<sash-form id="form" lang="tlh" submitlabel="Submit"></sash-form>',
      );
      form.fields = [{ name: 'size', type: 'select', label: 'Size', options: ['S'] }];
      await until(() => wordsIn(form).includes('«choose»'));
      expect(form.shadowRoot.querySelector('[part=submit-button]').textContent).to.equal('Submit');
    });

    it('is among those, but for the three that need a failure or a dropped folder', () => {
      expect(Object.keys(english).filter((key) => !reached.has(key))).to.eql([
        'failed',
        'fieldFailed',
        'isFolder',
      ]);
    });
  });
});
