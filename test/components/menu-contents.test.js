import { growthOf } from '../support/growth.js';
import { expect, focused, mount, queuedTasks, record, shadow, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const item = (id, attributes = '') =>
  `<sash-menu-item id="${id}" ${attributes}>${id}</sash-menu-item>`;
const radio = (id, attributes = '') => item(id, `type="radio" ${attributes}`);
const checked = (parent) => [...parent.querySelectorAll('[checked]')].map(({ id }) => id).join(' ');

const dropdown = (content) =>
  mount(
    `<button id="button">Open</button><sash-menu id="menu" for="button">${content}</sash-menu>`,
  );

async function opened(content) {
  const page = await dropdown(content);
  await click(page.button);
  return page;
}

describe('the contents of a sash-menu', () => {
  describe('that are no items', () => {
    it('may be a select, which keeps its keys', async () => {
      const { menu, size } = await opened(`
        ${item('cut')}
        <sash-select id="size" label="Size">
          <sash-option value="s">Small</sash-option><sash-option value="c">Custom</sash-option>
        </sash-select>
        ${item('copy')}`);
      const chosen = record(menu, 'select');
      await press('ArrowDown');
      expect(focused()).to.equal('copy');
      await click(size);
      await press('ArrowDown', 'Enter');
      expect([size.value, focused(), menu.open, chosen]).to.eql(['c', 'size', true, []]);
    });

    it('may have the members of an item or of a menu', async () => {
      const { lookalike } = await dropdown(`<p id="lookalike">Text</p><div>${item('cut')}</div>`);
      lookalike.choose = lookalike.nextElementSibling.closeAll = () => {};
      await click(document.getElementById('button'));
      expect(focused()).to.equal('cut');
    });

    for (const tag of ['input', 'sash-input']) {
      it(`may be an <${tag}>, which gets letters, Space, Home and Left`, async () => {
        const { field, menu } = await opened(
          `<${tag} id="field" aria-label="Filter"></${tag}>${item('cut')}`,
        );
        await click(field);
        await type('c t');
        await press('ArrowLeft', 'u', 'Home', 'a', 'Enter');
        expect([field.value, focused(), menu.open]).to.eql(['ac ut', 'field', true]);
        await press('ArrowDown');
        expect(focused()).to.equal('cut');
      });
    }

    for (const markup of [
      '<textarea id="field"></textarea>',
      '<input id="field" type="range">',
      '<div id="field" contenteditable>Text</div>',
      '<sash-number-input id="field" label="Zoom"></sash-number-input>',
    ]) {
      it(`keep Up and Down if they use them: ${markup}`, async () => {
        const { field } = await opened(markup + item('cut'));
        field.focus();
        await press('ArrowDown', 'ArrowUp', 'ArrowUp');
        expect(focused()).to.equal('field');
      });
    }

    it('may be a button, which Enter and Space press', async () => {
      const { zoom } = await opened(`<button id="zoom">+</button>${item('cut')}`);
      const clicks = record(zoom, 'click');
      zoom.focus();
      await press('Enter', 'Space');
      expect(clicks.length).to.equal(2);
    });

    for (const tag of ['button', 'sash-button']) {
      it(`may be a <${tag}>, which leaves End, letters and Left to the menu`, async () => {
        const { zoom, submenu } = await opened(`
          <sash-menu-item id="view">View<sash-menu id="submenu">
            ${item('cut')}<${tag} id="zoom">+</${tag}>${item('find') + item('paste')}
          </sash-menu></sash-menu-item>`);
        await press('ArrowRight');
        const stops = [];
        for (const key of ['End', 'f', 'ArrowLeft']) {
          zoom.focus();
          await press(key);
          stops.push(focused());
        }
        expect([stops, submenu.open]).to.eql([['paste', 'find', 'view'], false]);
      });
    }

    it('hand focus to the first item when they are removed', async () => {
      const { zoom } = await opened(`${item('cut')}<div><button id="zoom">+</button></div>`);
      zoom.focus();
      zoom.remove();
      await until(() => focused() === 'cut');
    });
  });

  describe('that are radio items', () => {
    it('leave the last one checked of several that arrive so', async () => {
      const { menu } = await dropdown('');
      menu.innerHTML = radio('a', 'checked') + radio('b', 'checked') + radio('c');
      expect(checked(menu)).to.equal('b');
      menu.insertAdjacentHTML('afterbegin', radio('d', 'checked'));
      expect(checked(menu)).to.equal('d');
    });

    it('regroup when a separator comes or goes', async () => {
      const { menu, a, b, c } = await dropdown(radio('a', 'checked') + radio('b') + radio('c'));
      const separator = document.createElement('div');
      a.after(separator);
      await queuedTasks();
      separator.role = 'separator';
      b.checked = true;
      expect(checked(menu)).to.equal('a b');
      separator.remove();
      c.checked = true;
      expect(checked(menu)).to.equal('c');
    });

    it('regroup when one is renamed or moved', async () => {
      const { menu, a, b, c, d } = await dropdown(
        `${radio('a', 'checked')}${radio('b')}<hr>${radio('c', 'checked')}${radio('d')}`,
      );
      a.name = 'other';
      b.checked = true;
      expect(checked(menu)).to.equal('a b c');
      d.after(b);
      expect(checked(menu)).to.equal('a b');
      c.checked = true;
      expect(checked(menu)).to.equal('a c');
    });

    it('group in a menu that is not connected', () => {
      const menu = document.createElement('sash-menu');
      const [a, b] = ['a', 'b'].map((id) =>
        Object.assign(document.createElement('sash-menu-item'), { id, type: 'radio' }),
      );
      b.checked = true;
      menu.append(a, b);
      a.checked = true;
      expect(checked(menu)).to.equal('a');
    });

    it('group in the submenu that a wrapper passes them into', async () => {
      const { menu, wrapper, top, b } = await dropdown(
        `${radio('top')}<div id="wrapper">${radio('a', 'checked')}${radio('b')}</div>`,
      );
      shadow(wrapper, '<sash-menu-item>More<sash-menu><slot></slot></sash-menu></sash-menu-item>');
      top.checked = b.checked = true;
      await until(() => checked(menu) === 'top b');
    });
  });

  describe('take ten times the steps for ten times the items', () => {
    const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const range = (count) => Array.from({ length: count }, (_, index) => index);
    const KINDS = {
      commands: () => ({}),
      checkboxes: () => ({ type: 'checkbox', checked: true }),
      radios: () => ({ type: 'radio', checked: true }),
      'named radios': (index) => ({ type: 'radio', checked: true, name: `n${index >> 1}` }),
      'radios between separators': () => ({ type: 'radio', checked: true }),
    };

    function fill(menu, kind, count) {
      for (const index of range(count)) {
        if (kind.endsWith('separators') && index % 3 === 0) menu.append(create('hr'));
        const each = create('sash-menu-item', { textContent: index, ...KINDS[kind](index) });
        menu.appendChild(each).append(create('sash-focus-trap', { slot: 'end' }));
      }
    }

    const JOBS = {
      appends: (menu, kind, count) => () => fill(menu, kind, count),
      checks(menu, kind, count) {
        fill(menu, kind, count);
        const items = menu.querySelectorAll('sash-menu-item');
        // Far apart, so that the one that was checked before is no neighbour.
        const order = range(count).map((index) => items[(index * (count / 2 + 1)) % count]);
        return () => {
          for (const each of order) each.checked = !each.checked;
        };
      },
      removes(menu, kind, count) {
        fill(menu, kind, count);
        return () => {
          while (menu.firstChild) menu.firstChild.remove();
        };
      },
    };

    for (const [name, prepare] of Object.entries(JOBS)) {
      for (const kind of Object.keys(KINDS)) {
        for (const state of ['closed', 'open']) {
          it(`in a loop that ${name} ${kind}, ${state}`, async () => {
            const growth = await growthOf(async (count) => {
              for (const former of document.querySelectorAll('sash-menu')) former.remove();
              const { menu } = await dropdown('');
              menu.open = state === 'open';
              const job = prepare(menu, kind, count);
              await queuedTasks();
              return job;
            }, 20);
            expect(growth).to.be.below(14);
          });
        }
      }
    }
  });
});
