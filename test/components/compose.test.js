import { LitElement, html } from 'lit';
import { Container, defineLazy, inject, provide, token } from '../../src/index.ts';
import { loggedErrors } from '../support/console.js';
import { deferred } from '../support/dialogs.js';
import { data, expect, frames, mount, record, settle } from '../support/page.js';
import { newTag } from '../support/tags.js';
import { type } from '../support/user.js';

const panel = (name) =>
  class extends LitElement {
    static properties = { user: {}, page: {} };
    constructor() {
      super();
      this.page = 1;
    }
    connectedCallback() {
      super.connectedCallback();
      this.userOnArrival = this.user;
    }
    render = () => html`${name}`;
  };

async function compose(attributes = '') {
  const page = await mount(`<form id="form"><sash-compose id="it" ${attributes}>
    <p id="loading" slot="loading">Loading</p><p id="failed" slot="error">Failed</p>
  </sash-compose></form>`);
  /** What is on the screen, once `component` has been set if one is given. */
  const shown = async (...component) => {
    if (component.length) [page.it.component] = component;
    await frames();
    const visible = [...page.it.children].filter((each) => each.checkVisibility());
    return visible.map((each) => each.id || each.shadowRoot?.textContent || each.localName).join();
  };
  return { ...page, shown };
}

describe('sash-compose', () => {
  it('shows a class, a tag, a lazy import, a promise and nothing', async () => {
    const { it, shown } = await compose('component="hr"');
    const [tag, lazyTag] = [newTag(), newTag()];
    customElements.define(tag, panel('tag'));
    defineLazy(lazyTag, async () => panel('lazy tag'));
    const loads = record(it, 'load');
    expect([await shown(), it.element.localName]).to.eql(['hr', 'hr']);
    expect(await shown(panel('class'))).to.equal('class');
    expect(await shown(tag)).to.equal('tag');
    expect(await shown(lazyTag)).to.equal('lazy tag');
    expect(await shown(async () => ({ default: panel('module') }))).to.equal('module');
    expect(await shown(Promise.resolve({ Only: panel('promise') }))).to.equal('promise');
    expect([await shown(null), it.element, loads.length]).to.eql(['', null, 5]);
  });

  it('passes on properties that a listener of load sets', async () => {
    const { it, shown } = await compose();
    it.addEventListener('load', () => (it.props = { page: 2 }));
    await shown(panel('a'));
    expect(it.element.page).to.equal(2);
  });

  it('fails once for properties that are refused, and recovers with better ones', async () => {
    const { it, shown } = await compose('component="sash-select"');
    const errors = record(it, 'error', (event) => event.preventDefault());
    for (const options of [5, 6]) {
      it.props = { options };
      expect(await shown()).to.equal('failed');
    }
    it.props = { options: [{ value: 'a' }] };
    await shown();
    expect([it.element.value, it.error, errors.length]).to.eql(['a', undefined, 1]);
  });

  it('passes properties before connection, updates them in place and takes them back', async () => {
    const { it, shown } = await compose();
    it.props = { user: 'Ada', page: 2 };
    await shown(panel('a'));
    const { element } = it;
    expect([element.userOnArrival, element.page]).to.eql(['Ada', 2]);
    element.page = 3;
    it.props = { user: 'Grace', page: 2 };
    await settle();
    expect([it.element === element, element.user, element.page]).to.eql([true, 'Grace', 3]);
    it.props = undefined;
    await settle();
    expect([element.user, element.page]).to.eql([undefined, 1]);
    expect(() => (it.props = 'text')).to.throw('<sash-compose>: props must be an object');
  });

  it('keeps the state of an instance, which is a field of the form around it', async () => {
    const { it, form, shown } = await compose();
    const field = Object.assign(document.createElement('sash-input'), { name: 'note' });
    await shown(field);
    field.focus();
    await type('Hi');
    await shown(panel('other'));
    expect(data(form)).to.equal('');
    await shown(field);
    expect([it.element === field, data(form)]).to.eql([true, 'note=Hi']);
  });

  it('leaves alone an instance that another has taken', async () => {
    const [first, second, instance] = [await compose(), await compose(), new Image(9, 9)];
    await first.shown(instance);
    await second.shown(instance);
    expect([await first.shown(null), await second.shown()]).to.eql(['', 'img']);
  });

  it('takes back on reload() an instance that another has taken', async () => {
    const [first, second, instance] = [await compose(), await compose(), new Image(9, 9)];
    await first.shown(instance);
    await second.shown(instance);
    first.it.reload();
    expect([await first.shown(), await second.shown()]).to.eql(['img', '']);
  });

  it('lets a class inject from the nearest container', async () => {
    const { it, root, shown } = await compose();
    const Name = token('Name');
    provide(root, new Container().register(Name, { useValue: 'Ada' }));
    await shown(
      class extends HTMLElement {
        name = inject(Name);
      },
    );
    expect(it.element.name).to.equal('Ada');
  });

  it('shows the loading slot, and then the latest choice whatever arrives last', async () => {
    const { it, shown } = await compose();
    const [slow, failing, latest] = [deferred(), deferred(), deferred()];
    await shown(panel('old'));
    for (const each of [slow, failing, latest]) expect(await shown(() => each)).to.equal('loading');
    expect(it.matches(':state(loading)')).to.equal(true);
    latest.resolve(panel('latest'));
    expect(await shown()).to.equal('latest');
    slow.resolve(panel('slow'));
    failing.reject(new Error('Late'));
    expect([await shown(), it.matches(':state(loading)')]).to.eql(['latest', false]);
  });

  it('keeps its element if another loader leads to the same class, and when it is moved', async () => {
    const { it, root, shown } = await compose();
    const Class = panel('a');
    await shown(async () => Class);
    const { element } = it;
    await shown(async () => Class);
    root.append(it);
    expect([await shown(), it.element === element]).to.eql(['a', true]);
  });

  it('shows the error slot and reports each kind of failure', async () => {
    const { it, shown } = await compose();
    const fail = (message) => {
      throw new Error(message);
    };
    const CASES = [
      [() => Promise.reject(new Error('Offline')), 'Offline'],
      [() => fail('Thrown'), 'Thrown'],
      [
        class extends HTMLElement {
          field = fail('Constructor');
        },
        'Constructor',
      ],
      [async () => ({}), 'needs a default export'],
      [7, 'component must be a class'],
      ['nosuch', '<nosuch> is not a registered element'],
    ];
    for (const [component, message] of CASES) {
      const [logged] = await loggedErrors(() => shown(component));
      expect([await shown(), it.matches(':state(failed)')]).to.eql(['failed', true]);
      expect(logged).to.contain(message).and.equal(it.error.message);
    }
    expect([await shown(panel('fine')), it.error]).to.eql(['fine', undefined]);
  });

  it('tries again on reload(), and shows a tag once it is defined', async () => {
    const { it, shown } = await compose();
    const errors = record(it, 'error', (event) => (event.preventDefault(), event.error.message));
    const answers = [() => Promise.reject(new Error('Offline')), () => panel('second')];
    await shown(() => answers.shift()());
    it.reload();
    expect([await shown(), errors]).to.eql(['second', ['Offline']]);
    const tag = newTag();
    expect(await shown(tag)).to.equal('failed');
    customElements.define(tag, panel('late'));
    expect(await shown()).to.equal('late');
  });

  it('takes a new choice from a listener of error', async () => {
    const { it, shown } = await compose();
    it.addEventListener('error', (event) => {
      event.preventDefault();
      it.component = panel('fallback');
    });
    expect(await shown('nosuch')).to.equal('fallback');
  });
});
