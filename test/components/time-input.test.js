import { flags, retype, shown } from '../support/fields.js';
import { data, expect, message, mount, record } from '../support/page.js';
import { press } from '../support/user.js';

const field = (attributes = '', lang = 'en-US') =>
  mount(
    `<form id="form" lang="${lang}"><sash-time-input id="it" name="n" label="Time" ${attributes}></sash-time-input><input id="after"></form>`,
  );

describe('sash-time-input', () => {
  const FORMATS = [
    ['en-US', 'value="13:05"', '1:05 PM'],
    ['en-US', 'value="00:05"', '12:05 AM'],
    ['en-GB', 'value="13:05"', '13:05'],
    ['de', 'value="00:05"', '00:05'],
    ['fi', 'value="13:05"', '13.05'],
    ['en-US', 'value="00:05" hourcycle="24"', '00:05'],
    ['en-US', 'value="13:05" hourcycle="h23"', '13:05'],
    ['en-US-u-hc-h23', 'value="13:05"', '13:05'],
    ['de', 'value="13:05" hourcycle="12"', '1:05 PM'],
    ['de', 'value="13:05" seconds', '13:05:00'],
    ['de', 'value="13:05" step="15"', '13:05:00'],
    ['de', 'value="13:05:09"', '13:05:09'],
    ['de', 'value="25:00"', ''],
  ];
  for (const [lang, attributes, text] of FORMATS) {
    it(`shows ${attributes} in ${lang} as "${text}"`, async () => {
      expect(shown((await field(attributes, lang)).it)).to.equal(text);
    });
  }

  for (const [lang, typed, value, text] of [
    ['en-US', '21.30', '21:30', '9:30 PM'],
    ['de', '9pm', '21:00', '21:00'],
  ]) {
    it(`reads ${typed} in ${lang}, and submits HTML's format`, async () => {
      const { it, form } = await field('', lang);
      const log = record(form, 'change');
      await retype(it, typed);
      await press('Tab');
      expect([new FormData(form).get('n'), shown(it), log]).to.eql([value, text, ['change']]);
    });
  }

  it('takes seconds only where they are wanted', async () => {
    const { it } = await field('', 'de');
    await retype(it, '9:30:15');
    expect([it.value, flags(it)]).to.eql(['09:30:15', ['stepMismatch']]);
    it.seconds = true;
    expect(flags(it)).to.eql(['valid']);
    await retype(it, '9:30');
    expect(it.value).to.equal('09:30:00');
  });

  it('keeps text that it cannot read, and says what it expects', async () => {
    const { it, form } = await field('value="10:00"');
    await retype(it, '25:00');
    await press('ArrowUp', 'Tab');
    expect([shown(it), data(form), flags(it)]).to.eql(['25:00', 'n=', ['badInput']]);
    expect(message(it)).to.match(/^Please enter a time, such as 9:30\sPM$/);
  });

  it('names the nearest steps, and hours that run past midnight', async () => {
    const { it } = await field('min="22:00" max="02:00" step="900"', 'de');
    const seen = ['22:10', '12:00', '01:00'].map((value) => {
      it.value = value;
      return it.validationMessage;
    });
    expect(seen).to.eql([
      'Please enter a valid value, such as 22:00 or 22:15',
      'Please choose from 22:00 to 02:00.',
      '',
    ]);
  });

  const STEPS = [
    ['value="09:59"', 'ArrowUp', '10:00'],
    ['value="09:30"', 'PageUp', '10:30'],
    ['value="23:59"', 'ArrowUp', '00:00'],
    ['value="00:00"', 'ArrowDown', '23:59'],
    ['value="00:30"', 'PageDown', '23:30'],
    ['value="09:00" seconds', 'ArrowUp', '09:00:01'],
    ['value="09:07" min="00:00" step="900"', 'ArrowUp', '09:15'],
    ['value="09:07" min="00:00" step="900"', 'ArrowDown', '09:00'],
    ['value="16:30" min="09:00" max="17:10" step="1800"', 'ArrowUp ArrowUp', '17:00'],
    ['value="09:00" min="09:00"', 'ArrowDown', '09:00'],
    ['value="23:30" min="22:00" max="02:00" step="1800"', 'ArrowUp ArrowUp', '00:30'],
    ['min="09:00" max="09:00"', 'ArrowUp', '09:00'],
    ['value="09:00" readonly', 'ArrowUp', '09:00'],
  ];
  for (const [attributes, keys, value] of STEPS) {
    it(`steps to ${value} by ${keys} with ${attributes}`, async () => {
      const { it } = await field(attributes);
      it.focus();
      await press(...keys.split(' '));
      expect(it.value).to.equal(value);
    });
  }
});
