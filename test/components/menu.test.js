import { trail } from '../support/focus-trail.js';
import {
  box,
  byId,
  control,
  expect,
  focused,
  isOnTop,
  isShown,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, glide, hover, nowhere, press, rightClick, type } from '../support/user.js';

const item = (id, text, attributes = '') =>
  `<sash-menu-item id="${id}" ${attributes}>${text}</sash-menu-item>`;
const SUBMENU = `<sash-menu id="sub">
  ${item('mail', 'Email')}
  ${item('more', `More <sash-menu id="subsub">${item('fax', 'Fax')}</sash-menu>`)}
  ${item('chat', 'Chat')}${item('post', 'Post')}
</sash-menu>`;
const ITEMS = `
  ${item('new', 'New file <kbd slot="end">N</kbd>')}
  ${item('share', `Share ${SUBMENU}`)}
  ${item('off', 'Archive', 'disabled')}
  ${item('gone', 'Hidden', 'hidden')}
  <hr>
  <div role="group" aria-label="Window">${item('win', 'New window', 'value="window"')}</div>
  ${item('eject', 'Éject')}`;

async function dropdown(items = ITEMS, attributes = '') {
  const page = await mount(`
    <div ${attributes} style="padding: 0 200px">
      <button id="before">Before</button><sash-button id="button">Actions</sash-button><button id="after">After</button>
      <sash-menu id="menu" for="button">${items}</sash-menu>
    </div>`);
  page.button.focus();
  return { ...page, chosen: record(page.menu, 'select', ({ detail }) => detail.value) };
}

describe('sash-menu', () => {
  describe('as a dropdown', () => {
    it('renders no item until it opens', async () => {
      const { eject, button } = await dropdown();
      expect([eject.shadowRoot, button.ariaHasPopup, button.ariaExpanded]).to.eql([
        null,
        'menu',
        'false',
      ]);
    });

    it('toggles on a click, under its button, with focus on the first item', async () => {
      const { menu, button } = await dropdown();
      await click(button);
      await settle();
      expect([menu.open, button.ariaExpanded, focused()]).to.eql([true, 'true', 'new']);
      expect(box(surface(menu)).left).to.be.closeTo(box(button).left, 1);
      expect(part(menu, 'panel').scrollHeight).to.equal(part(menu, 'panel').clientHeight);
      await click(button);
      expect([menu.open, button.ariaExpanded]).to.eql([false, 'false']);
    });

    it('opens on Enter, Space and the arrows, and Escape leads back', async () => {
      const { chosen } = await dropdown();
      expect(
        await trail('Enter', 'Escape', 'Space', 'Escape', 'ArrowDown', 'Escape', 'ArrowUp'),
      ).to.equal('new button new button new button eject');
      expect(chosen).to.eql([]);
    });

    it('goes round with the arrows, past what is hidden and not past what is disabled', async () => {
      await dropdown();
      const keys = [...Array(6).fill('ArrowDown'), 'ArrowUp', 'Home', 'End'];
      expect(await trail(...keys)).to.equal('new share off win eject new eject new eject');
    });

    for (const [key, stop] of [
      ['Tab', 'after'],
      ['Shift+Tab', 'before'],
    ]) {
      it(`closes on ${key}, also from a submenu, and focus moves on`, async () => {
        const { menu } = await dropdown();
        await press('ArrowDown', 'ArrowDown', 'ArrowRight', key);
        expect([menu.open, focused()]).to.eql([false, stop]);
      });
    }

    for (const [text, found] of [
      ['e', 'eject'],
      ['new w', 'win'],
      ['nn', 'new'],
      ['fax', 'new'],
    ]) {
      it(`finds ${found} by typing "${text}"`, async () => {
        const { chosen } = await dropdown();
        await press('ArrowDown');
        await type(text);
        expect([focused(), chosen]).to.eql([found, []]);
      });
    }

    it('chooses on Space straight after typing', async () => {
      const { chosen } = await dropdown();
      await press('ArrowDown');
      await type('ej ');
      expect(chosen).to.eql(['Éject']);
    });

    it('takes items that come while it is open, or through a slot', async () => {
      const { host } = await mount(`<div id="host">${item('one', 'One')}</div>`);
      const { menu } = shadow(
        host,
        '<button id="b">B</button><sash-menu id="menu" for="b"><slot></slot></sash-menu>',
      );
      const chosen = record(menu, 'select', ({ detail }) => detail.value);
      menu.show();
      host.insertAdjacentHTML('beforeend', item('two', 'Two'));
      await press('End', 'Enter');
      expect([chosen, menu.open]).to.eql([['Two'], false]);
    });

    it('keeps the keys when its items are replaced', async () => {
      const { menu } = await dropdown(item('loading', 'Loading…'));
      await press('ArrowDown');
      menu.innerHTML = item('a', 'A') + item('b', 'B');
      expect(await trail('ArrowDown')).to.equal('b');
    });

    it('closes on a press in a frame', async () => {
      const { menu, root } = await dropdown();
      const frame = root.appendChild(document.createElement('iframe'));
      await press('ArrowDown');
      await click(frame);
      await until(() => !menu.open);
    });

    it('answers to a command, and scrolls to the focused item when it is long', async () => {
      const many = Array.from({ length: 60 }, (_, index) =>
        item(`i${index}`, `Item ${index}`),
      ).join('');
      const { button, i59 } = await mount(
        `<button id="button" commandfor="m" command="toggle-popover">B</button><sash-menu id="m">${many}</sash-menu>`,
      );
      await click(button);
      await press('End');
      await settle();
      expect([focused(), isOnTop(i59)]).to.eql(['i59', true]);
    });
  });

  describe('select', () => {
    for (const [way, choose] of [
      ['a click', (target) => click(target)],
      ['Enter', () => press('End', 'ArrowUp', 'Enter')],
      ['Space', () => press('End', 'ArrowUp', 'Space')],
      ['click()', (target) => target.click()],
    ]) {
      it(`comes once for ${way}, and the menu closes`, async () => {
        const { menu, win, chosen } = await dropdown();
        const events = record(win, 'click select');
        await press('ArrowDown');
        await choose(win);
        await queuedTasks();
        expect([chosen, events.sort(), menu.open, focused()]).to.eql([
          ['window'],
          ['click', 'select'],
          false,
          'button',
        ]);
      });
    }

    it('does not come from a disabled item, or a separator', async () => {
      const { menu, off, chosen } = await dropdown();
      const clicks = record(off, 'click');
      await press('ArrowDown');
      await click(off);
      await press('Enter', 'Space');
      await click(menu.querySelector('hr'));
      expect([chosen, clicks, menu.open, await trail('Home')]).to.eql([[], [], true, 'new']);
    });

    it('can be cancelled, which keeps the menu open', async () => {
      const { menu } = await dropdown();
      menu.addEventListener('select', (event) => event.preventDefault());
      await press('ArrowDown', 'Enter');
      expect(menu.open).to.equal(true);
    });

    it('can open a dialog, from which focus returns to the button', async () => {
      const { root, menu } = await dropdown();
      root.insertAdjacentHTML(
        'beforeend',
        '<sash-dialog id="dialog"><button id="inner">B</button></sash-dialog>',
      );
      menu.addEventListener('select', () => byId(root).dialog.show());
      await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter');
      expect([menu.open, focused(), await trail('Escape')]).to.eql([false, 'inner', 'button']);
    });
  });

  describe('checkbox and radio items', () => {
    const checked = (menu) => [...menu.querySelectorAll('[checked]')].map(({ id }) => id).join(' ');

    it('toggles before select; Space keeps the menu open and Enter does not', async () => {
      const { menu, grid } = await dropdown(item('grid', 'Grid', 'type="checkbox"'));
      const states = record(menu, 'select', ({ detail }) => detail.checked);
      const clicks = record(grid, 'click');
      await press('ArrowDown', 'Space');
      await grid.updateComplete;
      expect([control(grid).role, control(grid).ariaChecked, menu.open]).to.eql([
        'menuitemcheckbox',
        'true',
        true,
      ]);
      await press('Enter');
      expect([states, clicks.length, menu.open]).to.eql([[true, false], 2, false]);
    });

    it('groups radios by name, separator or group', async () => {
      const radio = (id, more = '') => item(id, id, `type="radio" ${more}`);
      const { menu, b, d, f, y } = await dropdown(`
        ${radio('a', 'checked')}${radio('x', 'name="n" checked')}${radio('b')}<hr>
        ${radio('c', 'checked')}${radio('d')}${radio('y', 'name="n"')}
        <div role="group">${radio('e', 'checked')}${radio('f')}</div>`);
      expect(checked(menu)).to.equal('a x c e');
      for (const each of [b, b, y]) each.click();
      d.checked = f.checked = true;
      expect(checked(menu)).to.equal('b d y f');
    });
  });

  describe('links', () => {
    afterEach(() => history.replaceState(null, '', location.pathname + location.search));

    for (const way of ['click', 'Enter', 'Space']) {
      it(`are followed on ${way}`, async () => {
        const { link, menu, chosen } = await dropdown(item('link', 'Help', `href="#${way}"`));
        await press('ArrowDown');
        await (way === 'click' ? click(link) : press(way));
        await until(() => location.hash === `#${way}`);
        expect([chosen, menu.open]).to.eql([['Help'], false]);
      });
    }

    it('have no URL if they are disabled or would run script', async () => {
      const { menu, a, b } = await dropdown(
        item('a', 'A', 'href="#a" disabled') + item('b', 'B', 'href=" javascript:1"'),
      );
      menu.show();
      expect([control(a).href, control(b).href]).to.eql(['', '']);
    });
  });

  describe('submenus', () => {
    for (const [dir, into, out] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`open to the side and close again by keys, ${dir}`, async () => {
        const { share, sub, mail, menu } = await dropdown(ITEMS, `dir="${dir}"`);
        expect(await trail('ArrowDown', 'ArrowDown', into)).to.equal('new share mail');
        await settle();
        expect([control(share).ariaExpanded, surface(sub).ariaLabel]).to.eql(['true', 'Share']);
        expect(box(mail).top).to.be.closeTo(box(share).top, 1.5);
        expect(box(mail).left > box(share).left).to.equal(dir === 'ltr');
        expect(await trail('ArrowDown', 'Enter', 'Escape', out, out)).to.equal(
          'more fax more share share',
        );
        expect([sub.open, menu.open]).to.eql([false, true]);
      });
    }

    it('open on hover, close on another item, and tell the outer menu of a choice', async () => {
      const { button, share, sub, more, fax, menu, chosen, new: first } = await dropdown();
      await click(button);
      await hover(share);
      await until(() => sub.open);
      expect(focused()).to.equal('share');
      await hover(first);
      await until(() => !sub.open);
      await click(share);
      await hover(more);
      await until(() => isShown(fax.parentElement));
      await click(fax);
      expect([chosen, menu.open, sub.open, focused()]).to.eql([['Fax'], false, false, 'button']);
    });

    it('all close on one outside press', async () => {
      const { menu, sub, subsub } = await dropdown();
      await press('ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter');
      await click(nowhere());
      expect([menu.open, sub.open, subsub.open]).to.eql([false, false, false]);
    });

    for (const dir of ['ltr', 'rtl']) {
      describe(`and the pointer, ${dir}`, () => {
        let page, along;
        beforeEach(async () => {
          page = await dropdown(ITEMS, `dir="${dir}"`);
          await click(page.button);
          await hover(page.share);
          await until(() => page.sub.open);
          await settle();
          const [from, to] = [page.share, page.post].map(box);
          const [startX, endX] = [
            from.x + from.width / 2,
            dir === 'ltr' ? to.left + 4 : to.right - 4,
          ];
          along = (share) => [
            startX + (endX - startX) * share,
            from.y + 16 + (to.y - from.y) * share,
          ];
        });

        it('forgives a diagonal path across other items', async () => {
          const { sub, off } = page;
          const crossed = record(off, 'pointermove');
          const toggles = record(sub, 'beforetoggle');
          await glide(along(0.3), along(0.7), along(1));
          expect([crossed.length > 0, toggles, focused()]).to.eql([true, [], 'post']);
        });

        it('gives up when the pointer rests on the way', async () => {
          await glide(along(0.3));
          await until(() => !page.sub.open);
          expect(focused()).to.equal('off');
        });

        it('does not wait for a pointer that goes straight down', async () => {
          await glide([along(0)[0], along(0.3)[1] + 6]);
          expect([page.sub.open, focused()]).to.eql([false, 'off']);
        });
      });
    }
  });

  describe('as a context menu', () => {
    const context = () =>
      mount(`
        <div id="area" style="height: 400px"><p id="row" style="height: 100px">Row</p><button id="button">B</button></div>
        <sash-menu id="menu" for="area" trigger="contextmenu" label="Row">${ITEMS}</sash-menu>`);

    it('opens at the pointer, moves on a second press, and knows its target', async () => {
      const { menu, row, area } = await context();
      for (const [point, target] of [
        [[100, 60], row],
        [[400, 250], area],
      ]) {
        await rightClick(point);
        await settle();
        const { x, y } = box(surface(menu));
        expect([menu.open, menu.contextTarget, focused()]).to.eql([true, target, 'new']);
        expect(Math.hypot(x - point[0], y - point[1])).to.be.below(10);
      }
      expect(area.hasAttribute('aria-expanded')).to.equal(false);
    });

    it('closes on a plain press in its own area, which never opens it', async () => {
      const { menu } = await context();
      await rightClick([100, 60]);
      await click([500, 60]);
      expect(menu.open).to.equal(false);
    });

    it('opens beside the focused element on Shift+F10, and gives focus back', async () => {
      const { menu, button } = await context();
      button.focus();
      await press('Shift+F10');
      await settle();
      expect([menu.contextTarget, focused()]).to.eql([button, 'new']);
      expect(box(surface(menu)).top).to.be.closeTo(box(button).bottom + 8, 1);
      expect(await trail('Escape')).to.equal('button');
    });

    it('leaves an area inside its own to that one', async () => {
      const { root, menu } = await context();
      root.insertAdjacentHTML(
        'beforeend',
        `<sash-menu id="inner" for="row" trigger="contextmenu">${item('x', 'X')}</sash-menu>`,
      );
      await rightClick([600, 300]);
      await rightClick([100, 60]);
      expect([byId(root).inner.open, menu.open]).to.eql([true, false]);
    });
  });

  it('works from inside a modal, wherever it is declared', async () => {
    const { dialog, button, fax, menu } = await mount(`
      <sash-dialog id="dialog" open><button id="button">B</button></sash-dialog>
      <sash-menu id="menu" for="button">${ITEMS}</sash-menu>`);
    const chosen = record(menu, 'select', ({ detail }) => detail.value);
    await click(button);
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    await click(fax);
    expect([chosen, dialog.open, focused()]).to.eql([['Fax'], true, 'button']);
  });
});
