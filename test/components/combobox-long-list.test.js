import { html } from 'lit';
import { violationsIn } from '../support/axe.js';
import { active, comboboxPage, rows, spoken, text } from '../support/combobox.js';
import { box, expect, frames, isOnTop, part, settle, until } from '../support/page.js';
import { click, press, type, wheel } from '../support/user.js';

const COUNT = 10_000;

const numbered = (more) =>
  Array.from({ length: COUNT }, (_, index) => ({
    value: index + 1,
    label: `Item ${index + 1}`,
    ...more?.(index),
  }));

const LISTS = {
  plain: () => ({ options: numbered() }),
  grouped: () => ({ options: numbered((index) => ({ group: `Group ${Math.floor(index / 7)}` })) }),
  uneven: () => ({
    options: numbered(),
    renderOption: ({ label, value }) =>
      html`<div>${label}${Array.from({ length: value % 4 }, () => html`<br />.`)}</div>`,
  }),
};

const numberOf = (row) => Number(/\d+/.exec(row.textContent));
const place = (row) => [numberOf(row), Number(row.ariaPosInSet), Number(row.ariaSetSize)];

/** The rows in view follow each other without a gap, from one edge of the list to the other. */
function expectFilled(it) {
  const view = box(part(it, 'listbox'));
  const boxes = [...it.shadowRoot.querySelectorAll('[part=option],[part=group-label]')]
    .map(box)
    .filter(({ top, bottom }) => bottom > view.top && top < view.bottom);
  expect(boxes[0].top).to.be.at.most(view.top + 5);
  expect(boxes.at(-1).bottom).to.be.at.least(view.bottom - 5);
  boxes.slice(1).forEach(({ top }, index) => expect(top).to.be.closeTo(boxes[index].bottom, 1));
  expect(rows(it).length).to.be.below(30);
}

function expectOn(it, number, position = number, count = COUNT) {
  const [row, view] = [box(active(it)), box(part(it, 'listbox'))];
  expect(place(active(it))).to.eql([number, position, count]);
  expect(row.top, `top of ${number}`).to.be.at.least(view.top - 1);
  expect(row.bottom, `bottom of ${number}`).to.be.at.most(view.bottom + 1);
  expectFilled(it);
}

for (const [kind, properties] of Object.entries(LISTS)) {
  describe(`combobox with 10,000 ${kind} options`, () => {
    it('renders only the rows in view as the keys move, each with its place', async () => {
      const { it } = await comboboxPage('', properties());
      expect(part(it, 'option')).to.equal(null);
      for (const [keys, number] of [
        ['ArrowDown', 1],
        ['PageDown PageDown ArrowDown', 22],
        ['PageUp PageUp PageUp', 1],
        ['ArrowUp', COUNT],
        ['PageUp PageUp ArrowUp', COUNT - 21],
      ]) {
        await press(...keys.split(' '));
        await settle();
        expectOn(it, number);
      }
      await press('Enter');
      expect([it.value, text(it)]).to.eql(['9979', 'Item 9979']);
    });

    it('opens on the selected option, each time', async () => {
      const { it } = await comboboxPage('', properties());
      for (const value of [6543, 120]) {
        it.value = value;
        await press('ArrowDown');
        await settle();
        expectOn(it, value);
        await press('Escape');
        await settle();
      }
    });

    it('follows scrolling, and keeps the active option for screen readers', async () => {
      const { it } = await comboboxPage('', properties());
      await press('ArrowDown');
      const list = part(it, 'listbox');
      await wheel(list, 600);
      await until(() => list.scrollTop > 300);
      // A smooth scroll is over once it has rested for some frames.
      for (let last; last !== list.scrollTop; await frames(5)) last = list.scrollTop;
      for (const share of [1, 0.2, 0.5]) {
        list.scrollTop = list.scrollHeight * share;
        await frames();
        expectFilled(it);
        for (const row of rows(it)) expect(place(row).slice(1)).to.eql([numberOf(row), COUNT]);
        if (share === 1) expect(numberOf(rows(it).at(-1))).to.equal(COUNT);
      }
      expect([active(it).role, active(it).isConnected]).to.eql(['option', true]);
      const row = rows(it).filter(isOnTop)[1];
      const number = numberOf(row);
      expect(number).to.be.within(4000, 6000);
      await click(row);
      expect(it.value).to.equal(String(number));
    });

    it('counts the matches, and starts again from the top', async () => {
      const { it } = await comboboxPage('', properties());
      await press('ArrowUp');
      await type('99');
      await settle();
      expect([spoken(it), place(rows(it)[0])]).to.eql(['280 options', [99, 1, 280]]);
      expectFilled(it);
      await press('ArrowUp');
      await settle();
      expectOn(it, 9999, 280, 280);
    });

    it('passes axe', async () => {
      const { root } = await comboboxPage('', properties());
      await press('ArrowUp');
      await settle();
      expect(await violationsIn(root)).to.eql([]);
    });
  });
}
