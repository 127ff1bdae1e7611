import { loggedErrors } from '../support/console.js';
import { day, daysIn, flags, focusedDay } from '../support/fields.js';
import { box, data, expect, focused, mount, part, record, settle } from '../support/page.js';
import { click, hover, press, type } from '../support/user.js';

const calendar = (attributes = 'value="2026-03-04"', around = 'lang="en-US"') =>
  mount(
    `<form id="form" ${around}><input id="before"><sash-calendar id="it" name="n" label="Day" ${attributes}></sash-calendar><input id="after"></form>`,
  );

const month = (it) => it.shadowRoot.getElementById('month').textContent.trim();

describe('sash-calendar', () => {
  it('shows the month of its value as a named grid', async () => {
    const { it } = await calendar();
    const { role, ariaLabel, ariaSelected, textContent } = day(it, '2026-03-04');
    expect([month(it), part(it, 'grid').role, role]).to.eql(['March 2026', 'grid', 'gridcell']);
    expect([ariaLabel, ariaSelected, textContent.trim()]).to.eql([
      'Wednesday, March 4, 2026',
      'true',
      '4',
    ]);
    it.value = '1999-12-31';
    expect([month(it), daysIn(it, 'selected')]).to.eql(['December 1999', ['1999-12-31']]);
  });

  it('starts at today, or at the nearest limit', async () => {
    const { it } = await calendar('');
    it.focus();
    expect([day(it, focusedDay(it)).ariaCurrent, it.value]).to.eql(['date', '']);
    it.max = '2001-05-06';
    expect(month(it)).to.equal('May 2001');
  });

  for (const [around, attributes, first] of [
    ['lang="en-US"', '', '2026-03-01'],
    ['lang="en-GB"', '', '2026-02-23'],
    ['lang="de"', '', '2026-02-23'],
    ['lang="pt-BR"', '', '2026-03-01'],
    ['lang="ar-EG"', '', '2026-02-28'],
    ['lang="en-US-u-fw-mon"', '', '2026-02-23'],
    ['lang="en-US"', 'weekstart="tue"', '2026-02-24'],
  ]) {
    it(`starts the week right with ${around} ${attributes}`, async () => {
      const { it } = await calendar(`value="2026-03-04" ${attributes}`, around);
      expect(daysIn(it, 'day')[0]).to.equal(first);
    });
  }

  describe('keys', () => {
    const CASES = [
      ['2026-03-04', 'ArrowRight', '2026-03-05'],
      ['2026-03-01', 'ArrowLeft', '2026-02-28'],
      ['2026-12-28', 'ArrowDown', '2027-01-04'],
      ['2026-03-04', 'ArrowUp', '2026-02-25'],
      ['2026-03-04', 'Home', '2026-03-01'],
      ['2026-03-04', 'End', '2026-03-07'],
      ['2026-01-31', 'PageDown', '2026-02-28'],
      ['2026-03-04', 'PageUp', '2026-02-04'],
      ['2024-02-29', 'Shift+PageDown', '2025-02-28'],
      ['2026-03-04', 'Shift+PageUp', '2025-03-04'],
      ['2026-03-04', 'Home', '2026-03-02', 'lang="de"'],
      ['2026-03-04', 'ArrowLeft', '2026-03-05', 'dir="rtl"'],
      ['0001-01-01', 'ArrowLeft', '0001-01-01'],
      ['9999-12-31', 'PageDown', '9999-12-31'],
    ];
    for (const [from, key, to, around] of CASES) {
      it(`${key} goes from ${from} to ${to} ${around ?? ''}`, async () => {
        const { it } = await calendar(`value="${from}"`, around);
        it.focus();
        await press(key);
        expect([focusedDay(it), it.value]).to.eql([to, from]);
      });
    }

    for (const key of ['Enter', 'Space']) {
      it(`${key} chooses, once`, async () => {
        const { it, form } = await calendar();
        const log = record(form, 'input change', ({ type }) => `${type} ${data(form)}`);
        it.focus();
        await press('ArrowRight', key, key);
        expect(log).to.eql(['input n=2026-03-05', 'change n=2026-03-05']);
      });
    }

    it('Tab stops at the four month controls and at one day', async () => {
      const { it, before } = await calendar();
      before.focus();
      await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
      expect(focusedDay(it)).to.equal('2026-03-04');
      await press('Tab');
      expect(focused()).to.equal('after');
    });
  });

  it('takes a click on a day, also of the next month', async () => {
    const { it } = await calendar();
    await click(day(it, '2026-04-02'));
    expect([it.value, month(it), focusedDay(it)]).to.eql(['2026-04-02', 'April 2026', it.value]);
  });

  it('turns by its buttons, and by a choice of month and year, which are no edits', async () => {
    const { it, form } = await calendar();
    const log = record(form, 'input change');
    await click(part(it, 'next-button'));
    expect(month(it)).to.equal('April 2026');
    await click(part(it, 'previous-button'));
    part(it, 'month-select').lastElementChild.focus();
    await type('Oct');
    await press('Tab');
    await type('1984');
    await press('Tab');
    expect([month(it), it.value, log]).to.eql(['October 1984', '2026-03-04', []]);
  });

  it('focuses its day on a click on its label', async () => {
    const { it } = await calendar();
    await click(part(it, 'label'));
    expect([focusedDay(it), month(it)]).to.eql(['2026-03-04', 'March 2026']);
  });

  it('keeps within min and max', async () => {
    const { it } = await calendar('value="2026-03-04" min="2026-03-03" max="2026-03-20"');
    await click(day(it, '2026-03-21'));
    await click(part(it, 'next-button'));
    expect([it.value, month(it)]).to.eql(['2026-03-04', 'March 2026']);
    it.focus();
    await press('PageDown');
    expect(focusedDay(it)).to.equal('2026-03-20');
    await press('Shift+PageUp', 'Enter');
    expect([it.value, day(it, '2026-03-02').ariaDisabled]).to.eql(['2026-03-03', 'true']);
  });

  describe('disabled dates', () => {
    const WAYS = {
      'an attribute': (it) => it.setAttribute('disableddates', '2026-03-05, 2026-03-09'),
      'an array': (it) => (it.disabledDates = ['2026-03-05', '2026-03-09']),
      'a function': (it) => (it.disabledDates = (date) => /03-0[59]/.test(date)),
    };
    for (const [way, disable] of Object.entries(WAYS)) {
      it(`from ${way} take focus, but cannot be chosen`, async () => {
        const { it } = await calendar();
        disable(it);
        await click(day(it, '2026-03-09'));
        await press('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
        expect([focusedDay(it), it.value]).to.eql(['2026-03-05', '2026-03-04']);
        expect(daysIn(it, 'disabled')).to.eql(['2026-03-05', '2026-03-09']);
        it.value = '2026-03-05';
        expect(it.validationMessage).to.equal('03/05/2026 is not available.');
      });
    }

    it('must be dates or a function', async () => {
      const { it } = await calendar();
      expect(() => (it.disabledDates = [new Date()])).to.throw(/sash-calendar.*disabledDates/);
    });

    it('from a function that throws are reported, and disable nothing', async () => {
      const { it } = await calendar();
      const errors = await loggedErrors(() => {
        it.disabledDates = () => {
          throw new Error('No');
        };
      });
      expect([errors.length > 0, daysIn(it, 'disabled')]).to.eql([true, []]);
    });
  });

  it('chooses nothing while read-only', async () => {
    const { it } = await calendar('value="2026-03-04" readonly');
    await click(day(it, '2026-03-10'));
    await press('Enter');
    expect(it.value).to.equal('2026-03-04');
  });

  describe('range', () => {
    const RANGE = 'range value="2026-03-04/2026-03-06"';

    it('has two dates, and submits both', async () => {
      const { it, form } = await calendar(RANGE);
      expect([it.value, data(form)]).to.eql([
        ['2026-03-04', '2026-03-06'],
        'n=2026-03-04&n=2026-03-06',
      ]);
      expect(daysIn(it, 'in-range')).to.have.length(3);
      it.required = true;
      it.value = ['2026-03-04'];
      expect([it.value, flags(it)]).to.eql([[], ['valueMissing']]);
    });

    it('takes its ends in either order, and previews the days between', async () => {
      const { it, form } = await calendar(RANGE);
      const log = record(form, 'input change', ({ type }) => `${type} ${it.value}`);
      await click(day(it, '2026-03-20'));
      await hover(day(it, '2026-03-17'));
      expect([daysIn(it, 'in-range').length, log]).to.eql([4, []]);
      await click(day(it, '2026-03-17'));
      expect(log).to.eql(['input 2026-03-17,2026-03-20', 'change 2026-03-17,2026-03-20']);
    });

    it('may span months, or be one day', async () => {
      const { it } = await calendar(RANGE);
      it.focus();
      await press('Enter', 'PageDown', 'Enter');
      expect([it.value, month(it)]).to.eql([['2026-03-04', '2026-04-04'], 'April 2026']);
      await press('Enter', 'Enter');
      expect(it.value).to.eql(['2026-04-04', '2026-04-04']);
    });

    it('gives up half a range on Escape, and leaves its dialog open', async () => {
      const { it, dialog } = await mount(
        `<sash-dialog id="dialog" open><sash-calendar id="it" ${RANGE}></sash-calendar></sash-dialog>`,
      );
      await click(day(it, '2026-03-20'));
      await press('Escape');
      await settle();
      expect([dialog.open, daysIn(it, 'selected')]).to.eql([true, ['2026-03-04', '2026-03-06']]);
    });
  });

  it('fits 320 px in each size, with days of at least 24 px', async () => {
    const { it, form } = await calendar('value="2026-09-04"');
    form.style.width = '304px';
    for (const size of ['small', 'medium', 'large']) {
      it.size = size;
      expect(box(part(it, 'calendar')).width).to.be.at.most(304);
      expect(box(part(it, 'day')).width).to.be.at.least(24);
    }
  });
});
