import { Router } from '../../src/index.ts';
import { control, expect, focused, part, record, until } from '../support/page.js';
import { mountTabs, pairs, panel, showing, tab } from '../support/tabs.js';
import { click, press } from '../support/user.js';

const link = (value, href, attributes = '') => tab(value, `href="${href}" ${attributes}`);
const currents = (tabs) =>
  [...tabs.querySelectorAll('sash-tab')].map((each) => control(each).ariaCurrent);

describe('tabs that are links', () => {
  const home = location.href;
  afterEach(() => history.replaceState(null, '', home));

  describe('without a router', () => {
    const LINKS = link('a', '#one') + link('b', '#two') + panel('a') + panel('b');

    it('are a navigation of links, each a tab stop', async () => {
      const { tabs, a, before } = await mountTabs(LINKS);
      expect([part(tabs, 'list').role, control(a).role, control(a).ariaSelected]).to.eql([
        'navigation',
        'link',
        null,
      ]);
      before.focus();
      await press('Tab', 'Tab');
      expect(focused()).to.equal('b');
      await press('ArrowLeft');
      expect([focused(), location.href, await showing(tabs)]).to.eql(['a', home, ' / ']);
    });

    it('follow the URL, also on Back, and fire no tabchange', async () => {
      const { tabs, a, b } = await mountTabs(LINKS);
      const changes = record(tabs, 'tabchange');
      await click(a);
      await until(() => tabs.value === 'a');
      b.focus();
      await press('Enter');
      await until(() => tabs.value === 'b');
      expect(await showing(tabs)).to.equal('b / b');
      history.back();
      await until(() => tabs.value === 'a');
      expect([await showing(tabs), changes]).to.eql(['a / a', []]);
    });

    it("take a server's value over the URL that the page starts at", async () => {
      history.replaceState(null, '', '#one');
      const { tabs, a } = await mountTabs(LINKS, 'value="b"');
      expect([await showing(tabs), currents(tabs)]).to.eql(['b / b', [null, 'page']]);
      await click(a);
      expect([await showing(tabs), tabs.getAttribute('value')]).to.eql(['a / a', 'a']);
    });

    it('have no URL if they are disabled', async () => {
      const { a } = await mountTabs(link('a', '#one', 'disabled'));
      expect([control(a).href, control(a).ariaDisabled]).to.eql(['', 'true']);
    });

    it('are tabs among other tabs, and are followed only on Enter or Space', async () => {
      const { tabs, a, b } = await mountTabs(pairs('a') + link('b', '#two') + panel('b'));
      tabs.focus();
      await press('ArrowRight');
      expect([control(b).role, focused(), await showing(tabs)]).to.eql(['tab', 'b', 'a / a']);
      await press('Space');
      await until(() => tabs.value === 'b');
      await click(a);
      expect(await showing(tabs)).to.equal('a / a');
      await click(b);
      expect(await showing(tabs)).to.equal('b / b');
    });
  });

  for (const mode of ['history', 'hash']) {
    describe(`with a router in ${mode} mode`, () => {
      let router, isRefusing;
      afterEach(() => router.stop());

      async function routed(attributes = '') {
        isRefusing = false;
        const base = mode === 'history' ? '/app' : '';
        if (base) history.replaceState(null, '', base);
        router = new Router({
          mode,
          base,
          routes: [{ path: '*', view: 'p' }],
          beforeEach: () => !isRefusing,
        });
        const page = await mountTabs(
          link('home', router.href('/')) +
            link('users', router.href('/users'), attributes) +
            link('blocked', router.href('/users?state=blocked'), attributes) +
            link('teams', router.href('/users/teams')) +
            '<sash-outlet id="outlet"></sash-outlet>',
          'value="teams"',
        );
        page.tabs.router = router;
        await router.start(page.outlet);
        return page;
      }
      const idle = () => until(() => !router.pending);

      it('select the link that is nearest to the route', async () => {
        const { tabs } = await routed();
        for (const [path, value, expected] of [
          ['/', 'home', ['page', null, null, null]],
          ['/users?page=2', 'users', [null, 'page', null, null]],
          ['/users/7', 'users', [null, 'true', null, null]],
          ['/users?state=blocked', 'blocked', [null, 'false', 'page', null]],
          ['/users/teams/', 'teams', [null, null, null, 'page']],
          ['/users-of-old', '', [null, null, null, null]],
        ]) {
          await router.navigate(path);
          expect([tabs.value, await showing(tabs), currents(tabs)], path).to.eql([
            value,
            `${value} / `,
            expected,
          ]);
        }
      });

      it('follow a click, Back and Forward', async () => {
        const { tabs, users, teams } = await routed();
        for (const each of [users, teams]) {
          await click(each);
          await until(() => tabs.value === each.value);
        }
        router.back();
        await until(() => router.current.path === '/users');
        expect(tabs.value).to.equal('users');
        router.forward();
        await until(() => router.current.path === '/users/teams');
        expect(tabs.value).to.equal('teams');
      });

      it('stay where they are when a click or Back is refused', async () => {
        const { tabs, teams } = await routed();
        await router.navigate('/users');
        const seen = record(router, 'change', () => tabs.value);
        isRefusing = true;
        await click(teams);
        await idle();
        const count = seen.length;
        router.back();
        await until(() => seen.length > count && !router.pending);
        expect([[...new Set(seen)], await showing(tabs)]).to.eql([['users'], 'users / ']);
      });

      it('leave a modified click to the browser', async () => {
        const { tabs, users } = await routed();
        let wasLeft;
        const stop = (event) => {
          wasLeft = !event.defaultPrevented;
          event.preventDefault();
        };
        addEventListener('click', stop, { once: true });
        const init = { ctrlKey: true, bubbles: true, cancelable: true, composed: true };
        control(users).dispatchEvent(new MouseEvent('click', init));
        expect([wasLeft, router.pending, tabs.value]).to.eql([true, false, 'home']);
      });

      it('go to the neighbour of one that is closed', async () => {
        const { tabs, users } = await routed('closable');
        await router.navigate('/users');
        await click(part(users, 'close-button'));
        await until(() => tabs.value === 'blocked');
        expect(users.isConnected).to.equal(false);
      });

      it('let go of the router while they are out of the page', async () => {
        const { tabs, root, outlet } = await routed();
        root.append(outlet);
        tabs.remove();
        await router.navigate('/users');
        expect(tabs.querySelector(':state(selected)').id).to.equal('home');
        root.append(tabs);
        expect(await showing(tabs)).to.equal('users / ');
      });
    });
  }
});
