import { day, daysIn, flags, focusedDay, paste, retype, shown } from '../support/fields.js';
import { control, data, expect, focused, isOnTop, isShown } from '../support/page.js';
import { message, mount, part, record, settle, submissions } from '../support/page.js';
import { click, nowhere, press, type } from '../support/user.js';

const markup = (attributes) =>
  `<sash-date-picker id="it" name="n" label="Day" ${attributes}></sash-date-picker>`;

const picker = (attributes = 'value="2026-03-04"', lang = 'en-US') =>
  mount(
    `<form id="form" lang="${lang}">${markup(attributes)}<button id="after">Go</button></form>`,
  );

describe('sash-date-picker', () => {
  describe('its text', () => {
    for (const [lang, text] of [
      ['en-US', '03/04/2026'],
      ['en-GB', '04/03/2026'],
      ['de', '04.03.2026'],
      ['ja', '2026/03/04'],
      ['th', '04/03/2026'],
    ]) {
      it(`is ${text} in ${lang}`, async () => {
        expect(shown((await picker(undefined, lang)).it)).to.equal(text);
      });
    }

    it('is read as it is typed, and formatted on leaving', async () => {
      const { it, form } = await picker('', 'en-GB');
      const log = record(form, 'change', () => data(form));
      await retype(it, ' 4 march 26');
      expect([it.value, shown(it), log]).to.eql(['2026-03-04', ' 4 march 26', []]);
      await press('Tab');
      expect([shown(it), log, focused()]).to.eql(['04/03/2026', ['n=2026-03-04'], 'after']);
    });

    it('may be pasted in the digits of another script', async () => {
      const { it } = await picker('', 'de');
      paste(it, '٤.٣.٢٠٢٦\u00a0');
      expect(it.value).to.equal('2026-03-04');
    });

    it('stays as typed if it is no date, and the message shows the form', async () => {
      const { it, form } = await picker(undefined, 'de');
      const sent = submissions(form);
      await retype(it, '31.02.2026');
      await press('Enter', 'ArrowDown', 'Escape', 'Tab');
      expect([shown(it), it.value, flags(it), sent]).to.eql(['31.02.2026', '', ['badInput'], []]);
      expect(message(it)).to.match(/^Please enter a date, such as 31\.12\.\d{4}$/);
    });

    it('is checked against min, max and disabled dates', async () => {
      const { it } = await picker('min="2026-03-02" max="2026-03-20" disableddates="2026-03-10"');
      const seen = [];
      for (const text of ['3/1/26', '3/21/26', '3/10/26']) {
        await retype(it, text);
        seen.push([...flags(it), it.validationMessage]);
      }
      expect(seen).to.eql([
        ['rangeUnderflow', 'Please choose 03/02/2026 or later.'],
        ['rangeOverflow', 'Please choose 03/20/2026 or earlier.'],
        ['customError', '03/10/2026 is not available.'],
      ]);
    });

    it('keeps its date when the language changes', async () => {
      const { it } = await picker('');
      await retype(it, '3/4/2026');
      it.lang = 'en-GB';
      expect([it.value, shown(it)]).to.eql(['2026-03-04', '04/03/2026']);
    });
  });

  it('takes a Date by its day in UTC, and null for none', async () => {
    const { it } = await picker();
    it.valueAsDate = new Date('2026-07-01T23:30Z');
    expect(it.value).to.equal('2026-07-01');
    it.valueAsDate = null;
    expect([it.value, it.valueAsDate]).to.eql(['', null]);
  });

  describe('its calendar', () => {
    it('is not rendered until it opens', async () => {
      const { it } = await picker();
      expect([daysIn(it, 'day'), control(it).ariaExpanded]).to.eql([[], 'false']);
    });

    const WAYS = {
      'the down arrow': (it) => (it.focus(), press('ArrowDown')),
      'Alt and the down arrow': (it) => (it.focus(), press('Alt+ArrowDown')),
      'its button': (it) => click(part(it, 'expand-button')),
      'showPicker()': (it) => it.showPicker(),
    };
    for (const [way, open] of Object.entries(WAYS)) {
      it(`opens by ${way} on the date, and Escape gives focus back`, async () => {
        const { it, form } = await picker();
        const log = record(form, 'input change');
        const toggles = record(it, 'toggle', ({ newState }) => newState);
        await open(it);
        await settle();
        expect([isShown(it), it.open, focusedDay(it)]).to.eql([true, true, '2026-03-04']);
        expect([control(it).ariaExpanded, part(it, 'calendar').role]).to.eql(['true', 'dialog']);
        await press('ArrowRight', 'Escape');
        await settle();
        expect([isShown(it), focused(), it.value, log]).to.eql([false, 'it', '2026-03-04', []]);
        expect(toggles).to.eql(['open', 'closed']);
      });
    }

    const PICKS = {
      Enter: () => press('ArrowDown', 'Enter'),
      Space: () => press('ArrowDown', 'Space'),
      'a click': (it) => click(day(it, '2026-03-11')),
    };
    for (const [way, pick] of Object.entries(PICKS)) {
      it(`takes a date by ${way}, and closes`, async () => {
        const { it, form } = await picker();
        submissions(form);
        const log = record(form, 'input change submit', ({ type }) => `${type} ${it.value}`);
        it.show();
        await pick(it);
        await settle();
        expect([shown(it), isShown(it), focused()]).to.eql(['03/11/2026', false, 'it']);
        expect(log).to.eql(['input 2026-03-11', 'change 2026-03-11']);
      });
    }

    it('opens on what was typed, and replaces text that is no date', async () => {
      const { it } = await picker();
      await retype(it, '7/8/1999');
      await press('ArrowDown');
      expect(focusedDay(it)).to.equal('1999-07-08');
      await press('Escape');
      await retype(it, 'x');
      await press('ArrowDown', 'Enter');
      expect([flags(it), it.value]).to.eql([['valid'], daysIn(it, 'today')[0]]);
    });

    it('keeps Tab inside, and takes a month and a year without an edit', async () => {
      const { it, form } = await picker();
      const log = record(form, 'input change');
      it.show();
      await press('Tab', 'Tab');
      await type('Oct');
      await press('Tab');
      await type('1984');
      await press('Tab', 'Tab');
      expect([focusedDay(it), it.open, log]).to.eql(['1984-10-04', true, []]);
    });

    it('closes on a press outside, on its button, and when focus leaves', async () => {
      const { it, after } = await picker();
      const ways = [
        () => click(nowhere()),
        () => click(part(it, 'expand-button')),
        () => after.focus(),
      ];
      for (const close of ways) {
        it.show();
        await close();
        await settle();
        expect([it.open, isShown(it)]).to.eql([false, false]);
      }
    });

    it('shows no message just for being opened and turned', async () => {
      const { it } = await picker('required');
      await retype(it, '3/');
      await press('ArrowDown');
      await click(part(it, 'next-button'));
      expect([it.open, message(it)]).to.eql([true, '']);
    });

    it('stays shut while disabled or read-only', async () => {
      for (const state of ['disabled', 'readonly']) {
        const { it, root } = await picker(state);
        await click(part(it, 'expand-button'));
        await press('ArrowDown');
        expect(it.open).to.equal(false);
        expect(() => it.showPicker()).to.throw(/disabled or read-only/);
        root.remove();
      }
    });

    it('shows whole in a dialog that clips, and takes the first Escape', async () => {
      const { it, dialog } = await mount(
        `<sash-dialog id="dialog" open><div style="overflow: hidden">${markup('value="2026-03-04"')}</div></sash-dialog>`,
      );
      await click(part(it, 'expand-button'));
      await settle();
      expect(isOnTop(day(it, '2026-03-18'))).to.equal(true);
      await press('Escape');
      expect([it.open, dialog.open, focused()]).to.eql([false, true, 'it']);
    });

    it('works inside a label', async () => {
      const { it } = await mount(`<label>Day ${markup('value="2026-03-04"')}</label>`);
      await click(part(it, 'expand-button'));
      await click(part(it, 'next-button'));
      await click(day(it, '2026-04-15'));
      expect([it.value, it.open]).to.eql(['2026-04-15', false]);
    });
  });

  describe('range', () => {
    it('stays open until it has both ends', async () => {
      const { it, form } = await picker('range value="2026-03-04/2026-03-06"');
      const log = record(form, 'change', () => data(form));
      expect(shown(it)).to.equal('03/04/2026 – 03/06/2026');
      it.show();
      await click(day(it, '2026-03-10'));
      expect([it.open, log]).to.eql([true, []]);
      await click(day(it, '2026-03-12'));
      expect([it.open, log]).to.eql([false, ['n=2026-03-10&n=2026-03-12']]);
    });

    it('is typed as two dates, in order', async () => {
      const { it } = await picker('range', 'de');
      await retype(it, '4.3.26-6.3.26');
      expect(it.value).to.eql(['2026-03-04', '2026-03-06']);
      await retype(it, '6.3.26-4.3.26');
      expect([it.value, flags(it)]).to.eql([[], ['badInput']]);
    });
  });
});
