/** Each limit of `docs/reliability.md` can be reached, and one more gives an error that names it. */
import { DialogService, Router, toast } from '../../src/index.ts';
import { control, expect, mount, part, settle, until } from '../support/page.js';
import { press, type } from '../support/user.js';

const options = (length) => Array.from({ length }, (_, value) => ({ value }));
const nest = (depth, wrap, inner) => (depth ? wrap(nest(depth - 1, wrap, inner)) : inner);

describe('limits', () => {
  for (const tag of ['sash-select', 'sash-combobox']) {
    it(`${tag} takes 100,000 options, and keeps them when it is given more`, async () => {
      const { it } = await mount(`<${tag} id="it" label="A"></${tag}>`);
      Object.assign(it, { options: options(100_000), value: '99999' });
      expect(() => (it.options = options(100_001))).to.throw(RangeError, '100,000');
      expect([it.length, it.value]).to.eql([100_000, '99999']);
    });
  }

  it('a combobox searches 100,000 options', async () => {
    const { it } = await mount('<sash-combobox id="it" label="A"></sash-combobox>');
    it.options = options(100_000);
    it.focus();
    await type('99999');
    await until(() => part(it, 'option')?.textContent.trim() === '99999');
    await press('Enter');
    expect([it.value, control(it).value]).to.eql(['99999', '99999']);
  });

  it('a field of sash-form takes no more either', async () => {
    const { it } = await mount('<sash-form id="it"></sash-form>');
    const fields = [{ name: 'a', type: 'radio', options: options(100_001) }];
    expect(() => (it.fields = fields)).to.throw(/field "a".*100,000/);
  });

  it('groups of fields nest 32 deep', async () => {
    const { it } = await mount('<sash-form id="it"></sash-form>');
    const fields = (depth) => [
      nest(depth, (inner) => ({ name: 'g', fields: [inner] }), { name: 'a', defaultValue: 'x' }),
    ];
    it.fields = fields(32);
    await settle();
    expect(it.value).to.eql(nest(32, (g) => ({ g }), { a: 'x' }));
    expect(() => (it.fields = fields(33))).to.throw('32');
  });

  describe('of a router', () => {
    const errors = [];
    async function start(routes) {
      const { it } = await mount('<sash-outlet id="it"></sash-outlet>');
      const onError = ({ message }) => errors.push(message);
      const router = new Router({
        mode: 'memory',
        onError,
        routes: [{ path: '', view: 'p' }, ...routes],
      });
      await router.start(it);
      return router;
    }
    const routes = (depth) => [
      nest(depth - 1, (inner) => ({ path: 'a', children: [inner] }), { path: 'a', view: 'div' }),
    ];

    it('routes nest 32 deep', async () => {
      expect(await (await start(routes(32))).navigate('/a'.repeat(32))).to.equal(true);
      expect(() => new Router({ routes: routes(33) })).to.throw('32');
    });

    it('so do routes that hold themselves, at once or when they are fetched', async () => {
      const own = { path: '' };
      own.children = [own];
      expect(() => new Router({ routes: [own] })).to.throw('32');
      const fetched = { path: '', children: async () => [fetched] };
      const router = await start([{ path: 'a', children: [fetched] }]);
      expect(await router.navigate('/a/b')).to.equal(false);
      expect(errors.splice(0).join()).to.contain('32');
    });

    it('20 redirects are followed', async () => {
      const redirect = ({ params }) => (params.left > 1 ? `/hop/${params.left - 1}` : '/end');
      const router = await start([
        { path: 'hop/:left', redirect },
        { path: 'end', view: 'div' },
      ]);
      expect([await router.navigate('/hop/20'), await router.navigate('/hop/21')]).to.eql([
        true,
        false,
      ]);
      expect(errors.splice(0).join()).to.match(/^Redirect loop \(over 20\)/);
    });
  });

  it('1,000 toasts can wait', () => {
    const all = Array.from({ length: 1005 }, () => toast('Text'));
    expect(() => toast('One more')).to.throw(RangeError, '1,000');
    all.pop().close();
    all.push(toast('In its place'));
    for (const each of all.reverse()) each.close();
  });

  it('1,000 dialogs can wait', async () => {
    const service = new DialogService();
    const ask = () => service.confirm('Text', { queue: true });
    const answers = Array.from({ length: 1001 }, ask);
    expect(String(await ask().catch(String))).to.match(/^RangeError: .*1,000/);
    await service.cancelAll();
    expect(new Set(await Promise.all(answers))).to.eql(new Set([false]));
  });
});
