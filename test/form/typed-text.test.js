/** What the fields for numbers, dates and times do alike with text. Their notations have the cases. */
import { flags, paste, retype, shown } from '../support/fields.js';
import {
  control,
  data,
  expect,
  message,
  mount,
  queuedTasks,
  submissions,
} from '../support/page.js';
import { press } from '../support/user.js';

const field = (tag, attributes = '', lang = 'en-US') =>
  mount(`<form id="form" lang="${lang}"><textarea id="source"></textarea>
    <sash-${tag} id="it" name="n" label="It" ${attributes}></sash-${tag}><button>Go</button></form>`);

/** By way of the real clipboard. */
async function copyInto({ source, it }, text) {
  source.value = text;
  source.focus();
  source.select();
  await press('Control+c');
  it.focus();
  await press('Control+v');
}

describe('cells that are copied from a spreadsheet', () => {
  for (const [tag, text, kept] of [
    ['number-input', '100\n200', '100\t200'],
    ['number-input', '12\t345\n', '12\t345'],
    ['date-picker', '3\n4\n2026\n', '3\t4\t2026'],
    ['time-input', '9\n30', '9\t30'],
  ]) {
    it(`stay in a ${tag} and are refused, as ${JSON.stringify(text)}`, async () => {
      const page = await field(tag);
      const sent = submissions(page.form);
      await copyInto(page, text);
      await press('Enter');
      expect([control(page.it).value.trim(), flags(page.it), sent]).to.eql([
        kept,
        ['badInput'],
        [],
      ]);
      expect(message(page.it)).to.match(/^This text is from several cells or lines\. Please enter/);
    });
  }

  it('are refused too when a keyboard or a tool inserts them', async () => {
    const { it } = await field('number-input');
    it.focus();
    const init = { inputType: 'insertText', data: '100\n200', cancelable: true };
    control(it).dispatchEvent(new InputEvent('beforeinput', init));
    expect([shown(it), flags(it)]).to.eql(['100 200', ['badInput']]);
  });

  for (const [tag, attributes, text, sent] of [
    ['number-input', '', '1,200\n', 'n=1200'],
    ['date-picker', '', '3/4/2026\n', 'n=2026-03-04'],
    ['date-picker', 'range', '3/4/2026\n3/9/2026\n', 'n=2026-03-04&n=2026-03-09'],
    ['time-input', '', '9:30\n', 'n=09%3A30'],
    ['number-input', 'value="5" readonly', '100\n200', 'n=5'],
  ]) {
    it(`give ${sent} in a ${tag} ${attributes}`, async () => {
      const page = await field(tag, attributes);
      await copyInto(page, text);
      expect([data(page.form), flags(page.it)]).to.eql([sent, ['valid']]);
    });
  }
});

describe('refused text has a message that names the cause', () => {
  for (const [tag, attributes, lang, text, reason] of [
    ['number-input', 'currency="VND"', 'vi', '15,000 VND', 'This could be 15 or 15000.'],
    ['number-input', 'currency="JPY"', 'ja', '¥10,000-', 'This could be 10000 or -10000.'],
    ['number-input', 'unit="megabit"', 'en', '5 MB', 'This field does not take MB.'],
    ['number-input', '', 'qaa', '1.500', 'This could be 1.5 or 1500.'],
    ['date-picker', '', 'en-GB', '10-12 March', 'The year is missing or unclear.'],
    ['date-picker', '', 'fa', '1404-12-13', 'The year must be one of the Gregorian calendar.'],
    ['date-picker', '', 'qaa', '4.3.2026', 'This could be March 4, 2026 or April 3, 2026.'],
    ['time-input', '', 'de', 'halb 1', 'This could be 00:30 or 12:30.'],
  ]) {
    it(`${text} in ${lang}`, async () => {
      const { it, form } = await field(tag, attributes, lang);
      paste(it, text);
      await press('Tab');
      expect([shown(it), data(form), flags(it)]).to.eql([text, 'n=', ['badInput']]);
      expect(message(it).split(' Please enter')[0]).to.equal(reason);
    });
  }
});

describe('Home and End move the caret, as in a native input', () => {
  for (const [tag, attributes, value] of [
    ['number-input', 'value="12" min="0" max="5000"', '3125'],
    ['date-picker', 'value="2026-03-04" min="2026-01-01" max="2026-12-31"', ''],
    ['time-input', 'value="09:30" min="08:00" max="17:00"', ''],
  ]) {
    it(`in a ${tag}`, async () => {
      const { it } = await field(tag, attributes);
      const before = shown(it);
      it.focus();
      await press('End', '5', 'Home', '3');
      expect([shown(it), it.value]).to.eql([`3${before}5`, value]);
    });
  }
});

describe('a field in a language that the engine lacks', () => {
  for (const [tag, value, text] of [
    ['number-input', '1500.25', '1 500.25'],
    ['date-picker', '2026-03-04', '2026-03-04'],
    ['time-input', '21:30', '21:30'],
  ]) {
    it(`shows ${text}, and reads that`, async () => {
      const { it } = await field(tag, `value="${value}"`, 'qaa');
      expect(shown(it)).to.equal(text);
      await retype(it, text);
      expect(it.value).to.equal(value);
    });
  }
});

describe('a half-typed range', () => {
  /** As Vue's `v-model` does: no array is the one that it reads, so each render sets the model again. */
  async function typeInBoundRange() {
    const { it, source } = await field('date-picker', 'range');
    let model = [];
    const render = () => (it.value = model);
    it.addEventListener('input', () => {
      model = new Proxy(it.value, {});
      queueMicrotask(render);
    });
    await retype(it, '3/4/2026 - 3/');
    await queuedTasks();
    return { it, source, render };
  }

  it('stays through any render, also after the user has left it', async () => {
    const { it, source, render } = await typeInBoundRange();
    render();
    source.focus();
    await queuedTasks();
    render();
    expect([control(it).value, flags(it)]).to.eql(['3/4/2026 - 3/', ['badInput']]);
  });

  it('goes for an empty array of the app', async () => {
    const { it, render } = await typeInBoundRange();
    render();
    it.value = [];
    expect([control(it).value, flags(it)]).to.eql(['', ['valid']]);
  });
});
