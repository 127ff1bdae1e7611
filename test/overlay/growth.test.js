import { growthOf } from '../support/growth.js';
import { expect, mount, settle } from '../support/page.js';

/** Linear is 10, and quadratic up to 100. */
const MOST = 12;

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const button = (id, attributes) => element('button', { id, ...attributes }, 'Row');
const menu = (id) => element('sash-menu', { for: id }, element('sash-menu-item', {}, 'Edit'));
const tooltip = (id) => element('sash-tooltip', { for: id }, 'Tip');

const ROWS = {
  'a menu and a tooltip after their button': (id) => [button(id), menu(id), tooltip(id)],
  'a menu and a tooltip ahead of their button': (id) => [menu(id), tooltip(id), button(id)],
  'a menu and a tooltip in a wrapper': (id) => [
    element('div', {}, button(id), menu(id), tooltip(id)),
  ],
  'a menu and data-tooltip': (id) => [button(id, { 'data-tooltip': 'Tip' }), menu(id)],
};

for (const [kind, rowOf] of Object.entries(ROWS)) {
  describe(`rows with ${kind} take linear work`, () => {
    async function page(count) {
      const { form } = await mount('<form id="form"></form>');
      const elements = Array.from({ length: count }, (_, row) => rowOf(`row-${count}-${row}`));
      return { form, elements: elements.flat() };
    }

    /** With `await`, microtasks run between any two elements, as they do under the parser. */
    const LOOPS = {
      'in one go': (elements, change) => elements.forEach(change),
      'one by one': async (elements, change) => {
        for (const each of elements) await change(each);
      },
    };

    for (const [how, loop] of Object.entries(LOOPS)) {
      it(`to append ${how}`, async () => {
        let last;
        const growth = await growthOf(async (count) => {
          const { form, elements } = await page(count);
          last = form;
          return () => loop(elements, (each) => form.append(each));
        }, 30);
        expect(growth).to.be.below(MOST);
        expect(last.querySelectorAll('button[aria-haspopup=menu]').length).to.equal(300);
      });

      it(`to remove ${how}`, async () => {
        const growth = await growthOf(async (count) => {
          const { form, elements } = await page(count);
          form.append(...elements);
          await settle();
          return () => loop(elements, (each) => each.remove());
        }, 30);
        expect(growth).to.be.below(MOST);
      });
    }
  });
}
