import { LitElement, html } from 'lit';
import { Router, defineLazy, dialogs } from '../../src/index.ts';
import { deepQuery, deepQueryAll, settle, stage, waitFor } from '../../src/testing/index.ts';
import { deferred } from '../support/dialogs.js';
import { expect, frames, mount, record, shadow, surface } from '../support/page.js';
import { newTag } from '../support/tags.js';

const failure = (promise) =>
  promise.then(
    () => expect.fail('It resolved'),
    (error) => error,
  );

/** Each level renders the next, and only in its second update. */
class Nest extends LitElement {
  static properties = { depth: {}, isReady: {} };
  firstUpdated() {
    queueMicrotask(() => (this.isReady = true));
  }
  render() {
    if (!this.isReady) return html``;
    return this.depth ? html`<test-nest .depth=${this.depth - 1}></test-nest>` : html`<b>End</b>`;
  }
}
customElements.define('test-nest', Nest);

/** Asserts that `settle(root)` waits until `gate` gives `value`. */
async function expectWait(root, gate, value) {
  let isSettled = false;
  const settled = settle(root).then(() => (isSettled = true));
  await frames(6);
  expect(isSettled).to.equal(false);
  gate.resolve(value);
  await settled;
}

describe('settle', () => {
  it('waits for the whole composed tree to render', async () => {
    const { root } = await mount('');
    root.append(Object.assign(new Nest(), { depth: 20 }));
    await settle(root);
    expect(deepQuery(root, 'b').textContent).to.equal('End');
  });

  it('waits for a lazy element and what that renders, and not for one elsewhere', async () => {
    const [tag, gate] = [newTag(), deferred()];
    defineLazy(tag, () => gate);
    const { element } = await stage(`<${tag}></${tag}>`);
    await settle((await stage('<p></p>')).root);
    await expectWait(element, gate, class extends Nest {});
    expect(deepQuery(element, 'b').textContent).to.equal('End');
  });

  it("waits for a composed element, a field's control and a dialog's content", async () => {
    const [composed, field, content, tag] = [deferred(), deferred(), deferred(), newTag()];
    const { element } = await stage(html`<sash-compose .component=${composed}></sash-compose>`);
    await expectWait(element, composed, Nest);

    const types = { own: { tag, load: () => field.then((C) => customElements.define(tag, C)) } };
    const form = await stage(
      html`<sash-form .types=${types} .fields=${[{ name: 'a', type: 'own' }]}></sash-form>`,
    );
    await expectWait(form.element, field, class extends Nest {});

    const ref = dialogs.open(() => content);
    await expectWait(element, content, Nest);
    for (const each of [element, form.element, ref.content]) {
      expect(deepQuery(each, 'b').textContent).to.equal('End');
    }
  });

  it('waits for a navigation, also the first and from outside the outlet', async () => {
    const { outlet, link } = await mount(
      '<a id="link"></a><sash-outlet id="outlet"></sash-outlet>',
    );
    const gate = deferred();
    const routes = [{ path: '', load: () => gate, view: Nest }];
    new Router({ mode: 'memory', routes }).start(outlet);
    await expectWait(link, gate);
    expect(outlet.firstChild instanceof Nest).to.equal(true);
  });

  it("waits for an overlay's animations and events, wherever it is", async () => {
    const { button, dialog } = await mount(
      '<button id="button"></button><sash-dialog id="dialog" style="--sash-duration: 1.1s"></sash-dialog>',
    );
    const events = record(dialog, 'toggle close');
    dialog.show();
    await settle(button);
    expect([surface(dialog).getAnimations().length, events]).to.eql([0, ['toggle']]);
    dialog.close();
    await settle(button);
    expect([dialog.matches(':state(shown)'), events.length]).to.eql([false, 3]);
  });

  it('waits for neither a spinner, a progress bar, a closed list nor a detached element', async () => {
    const { root, bar } = await mount(
      '<sash-button loading></sash-button><p id="bar"></p><sash-select><sash-option></sash-option></sash-select>',
    );
    const animation = bar.animate({ opacity: 0 }, 60_000);
    await settle(root);
    await settle(new Nest());
    expect(animation.playState).to.equal('running');
  });

  it('works while a test has stopped the timers', async () => {
    const { element } = await stage(Nest);
    const real = { setTimeout, requestAnimationFrame };
    Object.assign(window, { setTimeout() {}, requestAnimationFrame() {} });
    element.depth = 2;
    await settle(element).finally(() => Object.assign(window, real));
    expect(deepQueryAll(element, 'test-nest').length).to.equal(2);
  });

  it('points to the dialog that a navigation may be waiting for', async () => {
    const { element } = await stage('<sash-outlet></sash-outlet>');
    const view = () => document.createElement('p');
    const canEnter = () => dialogs.confirm('Go on?');
    const routes = [
      { path: '', view },
      { path: 'next', view, canEnter },
    ];
    const router = new Router({ mode: 'memory', routes });
    await router.start(element);
    router.navigate('/next');
    await waitFor(() => deepQuery('sash-dialog:state(shown)'));
    const { message } = await failure(settle(element, { timeout: 1000 }));
    expect(message).to.contain('a navigation to end, which may be waiting for a dialog');
  });

  it('says what it gave up on, and refuses what is no root', async () => {
    const { element } = await stage(html`<sash-compose .component=${deferred()}></sash-compose>`);
    const { message } = await failure(settle(element, { timeout: 100 }));
    expect(message).to.equal('Waited 100 ms for <sash-compose> to load');
    expect((await failure(settle(null))).message).to.contain('takes an element');
  });
});

describe('waitFor', () => {
  it('resolves to the first truthy result, past errors and promises', async () => {
    const steps = [() => null.name, async () => false, () => Promise.reject(), async () => 'done'];
    expect(await waitFor(() => steps.shift()())).to.equal('done');
  });

  it('fails with the last error and its own source, and then stops asking', async () => {
    let calls = 0;
    const condition = () => expect(++calls, 'the calls').to.equal(0);
    const { message, cause } = await failure(waitFor(condition, { timeout: 50 }));
    const last = calls;
    await frames();
    expect(message).to.contain(`Waited 50 ms for ${condition}`).and.contain(cause.message);
    expect([cause.actual, calls]).to.eql([last, last]);
  });

  it('fails with its description and the last result, also if that never comes', async () => {
    const options = { description: 'a row', timeout: 20 };
    const messages = [() => null, deferred].map((each) => failure(waitFor(each, options)));
    expect((await Promise.all(messages)).map(({ message }) => message)).to.eql([
      'Waited 20 ms for a row\nIt last returned null.',
      'Waited 20 ms for a row\nIts latest call has not answered.',
    ]);
    expect((await failure(waitFor(true))).message).to.contain('takes a function');
  });
});

describe('deepQuery', () => {
  const ids = (elements) => elements.map(({ id }) => id).join(' ');

  it('searches shadow roots and slots in the order of rendering, each element once', async () => {
    const { root, host } = await mount(
      '<div id="host"><i id="d"></i><i id="hidden" slot="none"></i><i id="b" slot="first"></i></div><i id="e"></i>',
    );
    const { inner } = shadow(
      host,
      '<i id="a"></i><slot name="first"></slot><div id="inner"><slot></slot></div>',
    );
    shadow(inner, '<i id="c"></i><slot></slot>');
    expect(ids(deepQueryAll(root, 'i'))).to.equal('a b c d hidden e');
    expect(ids(deepQueryAll(inner, 'i'))).to.equal('c d');
    expect(ids([deepQuery(host, 'i'), deepQuery('#c'), deepQuery('i', inner)])).to.equal('a c c');
    expect(deepQuery(host, '#host, #e')).to.equal(null);
  });

  it('refuses a missing root and a malformed selector', () => {
    expect(() => deepQuery(null, 'p')).to.throw('takes an element');
    expect(() => deepQuery(undefined, 'p')).to.throw('takes an element');
    expect(() => deepQuery(document.createElement('p'), '[')).to.throw(DOMException);
  });
});
