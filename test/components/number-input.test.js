import { flags, paste, retype, shown } from '../support/fields.js';
import { control, data, expect, focused, message, mount, part } from '../support/page.js';
import { queuedTasks, record, shadow, submissions, until } from '../support/page.js';
import { click, hold, press, type } from '../support/user.js';

/** Chromium's driver has Num Lock off, which Shift makes up for. */
const KEYPAD_DECIMAL = `${navigator.vendor.startsWith('Google') ? 'Shift+' : ''}NumpadDecimal`;

const field = (attributes = '', lang = 'en-US') =>
  mount(
    `<form id="form" lang="${lang}"><sash-number-input id="it" name="n" label="Amount" ${attributes}></sash-number-input><button id="after">Go</button></form>`,
  );

describe('sash-number-input', () => {
  describe('formats', () => {
    const CASES = [
      ['en-US', 'value="1234.5"', '1,234.5'],
      ['de', 'value="1234.5"', '1.234,5'],
      ['en-IN', 'value="1234567"', '12,34,567'],
      ['ar-EG', 'value="12"', '١٢'],
      ['en-US', 'value="2026" nogrouping', '2026'],
      ['en-US', 'value="2" fractiondigits="2"', '2.00'],
      ['en-US', 'value="1234.5" format="currency" currency="USD"', '$1,234.50'],
      ['de', 'value="1234.5" currency="eur"', '1.234,50 €'],
      ['en-US', 'value="1.005" currency="USD"', '$1.005'],
      ['en-US', 'value="0.07" format="percent"', '7%'],
      ['en-US', 'value="5" format="unit" unit="kilogram"', '5 kg'],
      ['en-US', 'value="5" unit="px"', '5 px'],
      ['en-US', 'value="5" format="currency"', '5'],
      ['not a tag', 'value="5"', '5'],
      ['en-US', 'value="1,5"', ''],
    ];
    for (const [lang, attributes, text] of CASES) {
      it(`${attributes} in ${lang} as "${text}"`, async () => {
        expect(shown((await field(attributes, lang)).it)).to.equal(text);
      });
    }

    it('in the nearest lang, through shadow roots, and as it changes', async () => {
      const { host } = await mount('<div id="host" lang="de"></div>');
      const { it } = shadow(host, '<sash-number-input id="it" value="1234.5"></sash-number-input>');
      expect(shown(it)).to.equal('1.234,5');
      host.lang = 'en';
      await until(() => shown(it) === '1,234.5');
      it.lang = 'de';
      expect([shown(it), it.value]).to.eql(['1.234,5', '1234.5']);
    });
  });

  describe('typing', () => {
    it('gives the value at once, and formats the text on leaving', async () => {
      const { it, form } = await field('currency="EUR"', 'de');
      const log = record(form, 'input change', ({ type }) => `${type} ${data(form)}`);
      await retype(it, '1234,5');
      expect([shown(it), it.value, it.valueAsNumber]).to.eql(['1234,5', '1234.5', 1234.5]);
      await press('Tab');
      expect([shown(it), flags(it)]).to.eql(['1.234,50 €', ['valid']]);
      expect(log.slice(-2)).to.eql(['input n=1234.5', 'change n=1234.5']);
      expect(log).to.have.length(7);
    });

    for (const [lang, keys, value] of [
      ['en-US', 'Backspace', '123'],
      ['en-US', '5 . 5', '12345.5'],
      ['de', 'Backspace Backspace', '12'],
      ['fr', '5', '12345'],
      ['en-US', ', 5', ''],
    ]) {
      it(`minds only the user's own group separators, after ${keys} in ${lang}`, async () => {
        const { it } = await field('value="1234"', lang);
        it.focus();
        await press('End', ...keys.split(' '));
        expect(it.value).to.equal(value);
      });
    }

    it('reads pasted text', async () => {
      const { it } = await field('step="any"');
      paste(it, '\u00a0$١\u202f٢٣٤.٥ ');
      expect(it.value).to.equal('1234.5');
    });

    for (const [lang, text, value] of [
      ['nl', '1,250', '1.25'],
      ['en-US', '1.250', '1.25'],
      ['fr', '1,250', '1.25'],
      ['ar-EG', '1٫250', '1.25'],
    ]) {
      it(`takes the keypad's decimal key for the decimal mark in ${lang}`, async () => {
        const { it, form } = await field('step="any"', lang);
        const log = record(form, 'input change');
        it.focus();
        await press('1', KEYPAD_DECIMAL, '2', '5', '0');
        expect([shown(it), it.value]).to.eql([text, value]);
        await press('Tab');
        expect(log).to.eql([...Array(5).fill('input'), 'change']);
      });
    }

    it("leaves the main keyboard's point as it is", async () => {
      const { it } = await field('', 'nl');
      await retype(it, '1.250');
      expect(it.value).to.equal('1250');
    });

    for (const currency of ['HUF', 'COP', 'IDR']) {
      it(`takes the two decimals of ${currency}`, async () => {
        const { it, form } = await field(`currency="${currency}"`);
        await retype(it, '1234.50');
        await press('Tab');
        expect([data(form), flags(it)]).to.eql(['n=1234.5', ['valid']]);
        expect(shown(it)).to.match(/1,234\.50$/);
      });
    }

    it('takes a percentage without dust', async () => {
      const { it } = await field('format="percent"');
      await retype(it, '7.3');
      await press('Tab');
      expect([it.value, shown(it), flags(it)]).to.eql(['0.073', '7.3%', ['valid']]);
    });

    it('keeps text that it cannot read, and says what it expects', async () => {
      const { it, form } = await field('value="5" step="0.1"');
      const sent = submissions(form);
      await retype(it, '1,23,4');
      await press('ArrowUp', 'Enter', 'Tab');
      it.label = 'Other';
      expect([shown(it), it.value, flags(it), sent]).to.eql(['1,23,4', '', ['badInput'], []]);
      expect(message(it)).to.equal('Please enter a number, such as 12,345.6');
      await retype(it, '12');
      expect([flags(it), message(it)]).to.eql([['valid'], '']);
    });

    it('lets a script or a reset clear such text', async () => {
      const { it, form } = await field();
      for (const clear of [() => (it.value = ''), () => form.reset()]) {
        await retype(it, 'x');
        await press('Tab');
        await queuedTasks();
        clear();
        expect([shown(it), flags(it)]).to.eql(['', ['valid']]);
      }
    });

    it('is not disturbed by a framework that writes the value back', async () => {
      const { it } = await field('step="any"');
      it.addEventListener('input', () => (it.value = it.value && Number(it.value)));
      await retype(it, '-1,000.05');
      expect([shown(it), it.value]).to.eql(['-1,000.05', '-1000.05']);
    });

    it('keeps unreadable text when a slow framework writes back after the user has left', async () => {
      const { it } = await field();
      await retype(it, '5');
      it.value = '5';
      await press('x', 'Tab');
      await queuedTasks();
      it.value = '';
      expect(shown(it)).to.equal('5x');
      it.value = '';
      expect(shown(it)).to.equal('');
    });

    it('submits on Enter, after change', async () => {
      const { it, form } = await field();
      const log = record(form, 'change submit');
      const sent = submissions(form);
      await retype(it, '1,200');
      await press('Enter');
      expect([log, sent]).to.eql([['change', 'submit'], ['n=1200']]);
    });

    it('says which limit is broken in the notation of the field', async () => {
      const { it } = await field('min="1000" max="2000" step="0.5" currency="EUR"', 'de');
      const seen = ['5', '2001', '1000.2'].map((value) => {
        it.value = value;
        return [...flags(it), it.validationMessage.replace(/\s/g, ' ')];
      });
      expect(seen).to.eql([
        ['rangeUnderflow', 'Please enter 1.000,00 € or more.'],
        ['rangeOverflow', 'Please enter 2.000,00 € or less.'],
        ['stepMismatch', 'Please enter a valid value, such as 1.000,00 € or 1.000,50 €'],
      ]);
    });
  });

  describe('steps', () => {
    const CASES = [
      ['value="0.1" step="0.1"', 'ArrowUp ArrowUp', '0.3'],
      ['value="0.3" step="0.1"', 'ArrowDown ArrowDown ArrowDown', '0'],
      ['value="1.1" step="0.01"', 'ArrowUp PageUp', '1.21'],
      ['value="0.7" step="any"', 'ArrowUp ArrowDown ArrowDown', '-0.3'],
      ['value="0.06" format="percent"', 'ArrowUp', '0.07'],
      ['value="4.35" currency="USD"', 'ArrowUp', '4.36'],
      ['value="0" step="0.0000001"', 'ArrowUp ArrowUp ArrowUp', 3e-7],
      ['', 'ArrowUp', '1'],
      ['min="5"', 'ArrowUp', '5'],
      ['max="-5"', 'ArrowDown', '-5'],
      ['min="0" step="5" value="7"', 'ArrowUp', '10'],
      ['min="0" step="5" value="7"', 'ArrowDown', '5'],
      ['min="0" max="12" step="5" value="5"', 'PageUp ArrowUp', '10'],
      ['min="2" max="12" step="4" value="6"', 'PageUp', '10'],
      ['min="2" value="6"', 'PageDown ArrowDown', '2'],
      ['max="10" value="50"', 'ArrowDown', '10'],
      ['value="5" readonly', 'ArrowUp', '5'],
    ];
    for (const [attributes, keys, value] of CASES) {
      it(`to ${value} by ${keys} with ${attributes || 'no value'}`, async () => {
        const { it } = await field(attributes);
        it.focus();
        await press(...keys.split(' '));
        expect(typeof value === 'number' ? it.valueAsNumber : it.value).to.equal(value);
      });
    }

    it('from typed text, with one input and one change', async () => {
      const { it, form } = await field();
      await retype(it, '999');
      const log = record(form, 'input change');
      await press('ArrowUp', 'Tab');
      expect([shown(it), log]).to.eql(['1,000', ['input', 'change']]);
    });

    it('by its buttons, which focus the field and stop at the limits', async () => {
      const { it, form } = await field('value="0.1" step="0.1" min="0.1" max="0.3"');
      const log = record(form, 'input change submit');
      const [down, up] = [part(it, 'decrease-button'), part(it, 'increase-button')];
      expect(down.disabled).to.equal(true);
      await click(up);
      await click(up);
      expect([it.value, up.disabled, focused()]).to.eql(['0.3', true, 'it']);
      await click(down);
      expect([it.value, log.join()]).to.eql(['0.2', 'input,change,input,change,input,change']);
    });

    it('again and again while a button is held, with one change', async () => {
      const { it, form } = await field('value="0"');
      const log = record(form, 'change', () => it.value);
      await hold(part(it, 'increase-button'), () => until(() => it.valueAsNumber >= 3));
      expect(log).to.eql([it.value]);
    });

    it('has no buttons with nosteppers', async () => {
      expect(part((await field('nosteppers')).it, 'increase-button')).to.equal(null);
    });
  });

  it('is a spin button with its value and limits', async () => {
    const { it } = await field('value="0.5" min="0" max="1" format="percent"');
    const { role, ariaValueNow, ariaValueText, ariaValueMin, ariaValueMax } = control(it);
    expect([role, ariaValueNow, ariaValueText, ariaValueMin, ariaValueMax].join()).to.equal(
      'spinbutton,0.5,50%,0,1',
    );
  });

  it('is emptied by its clear button', async () => {
    const { it, form } = await field('value="5" clearable');
    const log = record(form, 'input change');
    await click(part(it, 'clear-button'));
    await type('2');
    expect([it.value, log]).to.eql(['2', ['input', 'change', 'input']]);
  });
});
