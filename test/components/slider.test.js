import {
  box,
  control,
  expect,
  focused,
  mount,
  part,
  record,
  submissions,
} from '../support/page.js';
import { click, drag, press } from '../support/user.js';

const parts = (slider, name) => [...slider.shadowRoot.querySelectorAll(`[part=${name}]`)];
const inputs = (slider) => [...slider.shadowRoot.querySelectorAll('input')];

/** The point that lies this share of the way across the track, from its left or its top. */
function at(slider, share) {
  const { x, y, width, height } = box(part(slider, 'track'));
  return width > height ? [x + width * share, y + height / 2] : [x + width / 2, y + height * share];
}

async function page(attributes = '') {
  const all = await mount(
    `<form id="form" style="width: 420px"><sash-slider id="it" name="n" label="Level" ${attributes}></sash-slider><button id="go">Go</button></form>`,
  );
  return { ...all, log: record(all.form, 'input change', ({ type }) => `${type} ${all.it.value}`) };
}

describe('slider: the keys of the slider pattern', () => {
  const KEYS = {
    ArrowRight: 51,
    ArrowUp: 51,
    ArrowLeft: 49,
    ArrowDown: 49,
    Home: 0,
    End: 100,
    PageUp: 60,
    PageDown: 40,
  };
  const LAYOUTS = {
    '': KEYS,
    'orientation="vertical"': KEYS,
    'orientation="vertical" dir="rtl"': KEYS,
    'dir="rtl"': { ...KEYS, ArrowRight: 49, ArrowLeft: 51 },
  };
  for (const [attributes, table] of Object.entries(LAYOUTS)) {
    it(attributes || 'horizontal', async () => {
      const { it, log } = await page(attributes);
      it.focus();
      for (const [key, value] of Object.entries(table)) {
        it.value = 50;
        await press(key);
        expect(log.splice(0), key).to.eql([`input ${value}`, `change ${value}`]);
      }
    });
  }

  it('two thumbs are two tab stops, and stop at each other', async () => {
    const { it, log, form } = await page('range value="20,22"');
    it.focus();
    await press('End', 'ArrowRight', 'Tab', 'PageUp', 'Home', 'ArrowLeft', 'End', 'Tab');
    expect(log.filter((line) => line.startsWith('change'))).to.eql(
      ['22,22', '22,32', '22,22', '22,100'].map((value) => `change ${value}`),
    );
    expect([log.length, focused(), new FormData(form).getAll('n')]).to.eql([
      8,
      'go',
      ['22', '100'],
    ]);
    expect([inputs(it)[0].ariaValueMax, inputs(it)[1].ariaValueMin]).to.eql(['100', '22']);
  });

  it('Enter presses the submit button', async () => {
    const { it, form } = await page();
    const sent = submissions(form);
    it.focus();
    await press('Enter');
    expect(sent).to.eql(['n=50']);
  });
});

describe('slider', () => {
  for (const [attributes, pressed, dragged] of [
    ['', '20', '90'],
    ['dir="rtl"', '80', '10'],
    ['orientation="vertical"', '80', '10'],
    ['orientation="vertical" dir="rtl"', '80', '10'],
  ]) {
    it(`follows a press and a drag ${attributes}`, async () => {
      const { it, log } = await page(`step="10" ${attributes}`);
      await click(at(it, 0.21));
      expect([log.splice(0), focused()]).to.eql([[`input ${pressed}`, `change ${pressed}`], 'it']);
      await drag(part(it, 'thumb'), at(it, 0.89));
      expect(log.slice(-2)).to.eql([`input ${dragged}`, `change ${dragged}`]);
      const thumb = box(part(it, 'thumb'));
      const [x, y] = at(it, 0.9);
      expect(Math.hypot(thumb.x + thumb.width / 2 - x, thumb.y + thumb.height / 2 - y)).to.be.below(
        1,
      );
    });
  }

  it('moves the nearer of two thumbs, and parts two that meet', async () => {
    const { it } = await page('range value="20,60" step="10"');
    await click(at(it, 0.8));
    expect(it.value).to.eql(['20', '80']);
    await drag(parts(it, 'thumb')[0], at(it, 1));
    expect(it.value).to.eql(['80', '80']);
    await drag(at(it, 0.8), at(it, 0.3));
    expect(it.value).to.eql(['30', '80']);
  });

  it('stays put if it is hidden during a drag', async () => {
    const { it } = await page('step="10"');
    it.addEventListener('input', () => (it.hidden = true));
    await drag(at(it, 0.3), at(it, 0.4));
    expect(it.value).to.equal('30');
  });

  it('puts any range in order and on the track, and resets it', async () => {
    const { it, form } = await page('range min="10" max="50" value="20 30"');
    const values = [[40, 15], [-5, 99], '12,13', [25], null, ['x', 11]].map((value) => {
      it.value = value;
      return it.value.join();
    });
    expect(values).to.eql(['15,40', '10,50', '12,13', '25,50', '10,50', '10,11']);
    form.reset();
    expect(it.value).to.eql(['20', '30']);
  });

  it('shows and speaks its value with a unit or a formatter', async () => {
    const { it } = await page('unit="%"');
    const said = () => [part(it, 'value').textContent, control(it).ariaValueText];
    expect(said()).to.eql(['50%', '50%']);
    it.formatter = (value) => `<b>${value}</b>`;
    expect(said()).to.eql(['<b>50</b>', '<b>50</b>']);
    expect(() => (it.formatter = 'x')).to.throw('<sash-slider>: formatter must be a function');
  });

  it('puts marks at each step, or at the listed values', async () => {
    const { it } = await page('marks step="25"');
    const track = box(part(it, 'track'));
    const marks = () =>
      parts(it, 'mark').map((mark) =>
        `${Math.round(((box(mark).x + 0.5 - track.x) / track.width) * 100)} ${mark.textContent.trim()}`.trim(),
      );
    expect(marks()).to.eql(['0', '25', '50', '75', '100']);
    it.setAttribute('marks', '10, 90');
    expect(marks()).to.eql(['10 10', '90 90']);
    it.marks = [{ value: 40, label: 'Warm' }, 60, 200];
    expect(marks()).to.eql(['40 Warm', '60']);
    it.marks = [0, 100].map((value) => ({ value, label: 'A long label' }));
    const [first, last] = parts(it, 'mark-label').map(box);
    expect(
      [first.left - box(it).left, box(it).right - last.right].every((gap) => gap > -1),
    ).to.equal(true);
  });
});
