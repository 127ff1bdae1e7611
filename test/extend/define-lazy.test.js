import { LitElement, html } from 'lit';
import { html as withTags, unsafeStatic } from 'lit/static-html.js';
import { Router, SashElement, define, defineLazy, dialogs, watchRoot } from '../../src/index.ts';
import { deepQuery, stage } from '../../src/testing/index.ts';
import { loggedErrors } from '../support/console.js';
import { expect, mount, settle } from '../support/page.js';
import { newTag } from '../support/tags.js';

/** A lazy tag whose loader counts its calls. */
function lazy(give = (Class) => ({ default: Class })) {
  const Class = class extends LitElement {};
  const state = { tag: newTag(), Class, calls: 0 };
  state.markup = `<${state.tag}></${state.tag}>`;
  state.make = () => document.createElement(state.tag);
  defineLazy(state.tag, async () => give(Class, state, ++state.calls));
  return state;
}

const isDefined = ({ tag, Class }) => customElements.get(tag) === Class;
const rendering = (Base, { tag }) =>
  class extends Base {
    render = () => withTags`<${unsafeStatic(tag)}></${unsafeStatic(tag)}>`;
  };

describe('defineLazy', () => {
  it('loads nothing until the tag appears, and then once for all its elements', async () => {
    const it = lazy();
    const { root } = await mount('<p></p>');
    it.make();
    await settle();
    expect(it.calls).to.equal(0);
    root.innerHTML = `<div>${it.markup}${it.markup}</div>`;
    await settle();
    root.append(it.make());
    await settle();
    expect([it.calls, isDefined(it)]).to.eql([1, true]);
  });

  it('loads a tag that is there already, also beside another that is waiting', async () => {
    lazy();
    const { root } = await mount('<p></p>');
    const tag = newTag();
    root.attachShadow({ mode: 'open' }).append(document.createElement(tag));
    await settle();
    defineLazy(tag, () => class extends HTMLElement {});
    await settle();
    expect(!!customElements.get(tag)).to.equal(true);
  });

  const GIVES = {
    'a class': (Class) => Class,
    'a module with one class': (Class) => ({ Class, other: 1 }),
    'a module with a class of that tagName': (Class, { tag }) => ({
      default: class extends HTMLElement {},
      Class: Object.assign(Class, { tagName: tag }),
    }),
    'nothing, having registered it': (Class, { tag }) => customElements.define(tag, Class),
  };
  for (const [what, give] of Object.entries(GIVES)) {
    it(`takes a loader that gives ${what}`, async () => {
      const it = lazy(give);
      await mount(it.markup);
      await settle();
      expect(isDefined(it)).to.equal(true);
    });
  }

  it('sees into the shadow root of a lazy element, and of one that is defined late', async () => {
    const [inner, other, late] = [lazy(), lazy(), newTag()];
    const outer = lazy(() => rendering(LitElement, inner));
    await mount(`${outer.markup}<${late}></${late}>`);
    await settle();
    expect([isDefined(inner), other.calls]).to.eql([true, 0]);
    customElements.define(late, rendering(LitElement, other));
    await settle();
    expect(isDefined(other)).to.equal(true);
  });

  it('sees into an element of ours that is inside a closed root', async () => {
    const [it, tag] = [lazy(), newTag()];
    define(rendering(SashElement, it), tag);
    const { root } = await mount('');
    const closed = root.attachShadow({ mode: 'closed' });
    closed.append(document.createElement(tag));
    await settle(closed);
    expect(isDefined(it)).to.equal(true);
  });

  it('sees into a closed root only while it is asked to', async () => {
    const [there, added, afterwards] = [lazy(), lazy(), lazy()];
    const { root } = await mount('');
    const closed = root.attachShadow({ mode: 'closed' });
    closed.append(there.make());
    await settle(closed);
    expect(there.calls).to.equal(0);
    const stop = watchRoot(closed);
    closed.append(added.make());
    await settle(closed);
    stop();
    closed.append(afterwards.make());
    await settle(closed);
    expect([there, added, afterwards].map(isDefined)).to.eql([true, true, false]);
  });

  it('reports a failed load once, and tries again only on the next appearance', async () => {
    const it = lazy((Class, _, call) => (call > 1 ? Class : Promise.reject(new Error('Offline'))));
    let page;
    const errors = await loggedErrors(async () => {
      page = await mount(it.markup + it.markup);
      await settle();
      const other = lazy();
      page.root.append(other.make());
      await settle();
    });
    expect([errors, it.calls]).to.eql([['Offline'], 1]);
    page.root.append(it.make());
    await settle();
    expect([it.calls, page.root.firstElementChild instanceof it.Class]).to.eql([2, true]);
  });

  it('reports a loader that gives no class', async () => {
    const it = lazy(() => undefined);
    const errors = await loggedErrors(() => mount(it.markup).then(() => settle()));
    expect(errors).to.eql([`<${it.tag}>: its loader gave no element class, and did not define it`]);
  });

  it('serves a dialog, a route and a field of a form', async () => {
    const [content, view, control] = [lazy(), lazy(), lazy()];
    const types = { own: { tag: control.tag } };
    const { root } = await stage(html`
      <sash-outlet></sash-outlet>
      <sash-form .types=${types} .fields=${[{ name: 'a', type: 'own' }]}></sash-form>
    `);
    const routes = [{ path: '', view: view.tag }];
    await new Router({ mode: 'memory', routes }).start(root.firstElementChild);
    const ref = dialogs.open(content.tag);
    await settle();
    expect([
      ref.content instanceof content.Class,
      deepQuery(root, view.tag) instanceof view.Class,
      deepQuery(root, control.tag) instanceof control.Class,
    ]).to.eql([true, true, true]);
  });

  it('refuses a bad tag, loader or root', () => {
    expect(() => defineLazy('chart', () => {})).to.throw('"chart" is not a tag');
    expect(() => defineLazy('a-chart', Promise.resolve())).to.throw('<a-chart> needs a function');
    expect(() => watchRoot(null)).to.throw('watchRoot() takes a shadow root');
  });
});
