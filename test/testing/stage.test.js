import { LitElement, html } from 'lit';
import * as sash from '../../src/index.ts';
import { cleanup, stage } from '../../src/testing/index.ts';
import { loggedErrors } from '../support/console.js';
import { expect, isScrollLocked } from '../support/page.js';

const { Container, Router, consume, dialogs, inject, provide, toast, token } = sash;

const Api = token('Api');
const failure = (promise) => promise.then(() => 'resolved', String);
const usersOf = (lifetime) =>
  class Users {
    static lifetime = lifetime;
    api = inject(Api);
  };

const consumerOf = (key) =>
  class extends LitElement {
    found = consume(this, key);
    render = () => html`<p>Rendered</p>`;
  };

describe('stage', () => {
  it('mounts a template, markup, a node and a class, each rendered and in its own root', async () => {
    const Class = consumerOf(Container);
    const stages = [await stage(Class)];
    const tag = customElements.getName(Class);
    for (const each of [`<${tag}></${tag}>`, new Class(), html`${new Class()}`]) {
      stages.push(await stage(each));
    }
    for (const { element, root, container } of stages) {
      const facts = [element.parentNode === root, element.found.value === container];
      expect([element.shadowRoot.textContent, ...facts]).to.eql(['Rendered', true, true]);
    }
    expect(new Set(stages.map(({ container }) => container)).size).to.equal(4);
  });

  it('names an element whose constructor has thrown, and does not wait for it', async () => {
    customElements.define(
      'test-unmade',
      class extends LitElement {
        api = inject(Api);
      },
    );
    // The browser reports the error, and Mocha would take that for the test's own failure.
    const { onerror } = window;
    window.onerror = () => true;
    let message;
    await loggedErrors(async () => (message = await failure(stage('<test-unmade></test-unmade>'))));
    window.onerror = onerror;
    expect(message).to.contain('The constructor of <test-unmade> has thrown');
  });

  let leftOver;
  it('leaves its element to the end of the test', async () => {
    leftOver = (await stage('<p></p>')).element;
    expect(leftOver.isConnected).to.equal(true);
  });

  it('has removed it by the next', () => {
    expect(leftOver.isConnected).to.equal(false);
  });

  it('ends the toasts that wait behind those that are closing', async () => {
    await stage('<p></p>');
    const toasts = Array.from({ length: 7 }, () => toast('Saved'));
    for (const each of toasts.slice(0, 5)) each.close();
    await cleanup();
    expect(toasts.filter(({ isConnected }) => isConnected).length).to.equal(0);
  });

  it('ends its services, routers, dialogs and toasts', async () => {
    const before = document.body.childElementCount;
    const ended = [];
    const { element, container } = await stage('<sash-outlet></sash-outlet>');
    container.get(
      class {
        dispose = () => ended.push('service');
      },
    );
    const router = new Router({ mode: 'memory', routes: [{ path: '', view: 'p' }] });
    await router.start(element);
    for (const service of [dialogs, container.get(sash.DialogService)]) {
      service.confirm('Sure?').then((answer) => ended.push(answer));
    }
    for (let count = 0; count < 7; count++) toast('Saved');
    await cleanup();
    expect([ended, router.current]).to.eql([['service', false, false], undefined]);
    expect([document.body.childElementCount, isScrollLocked()]).to.eql([before, false]);
  });

  it('disposes one stage and leaves another', async () => {
    const [first, second] = [await stage('<p></p>'), await stage('<p></p>')];
    await first.dispose();
    await first.dispose();
    expect([first, second].map(({ element }) => element.isConnected)).to.eql([false, true]);
  });

  it('rejects bad input and a failed render, and leaves nothing', async () => {
    const before = document.body.childElementCount;
    class Broken extends LitElement {
      render() {
        throw new Error('Broken');
      }
    }
    expect(await failure(stage(Broken))).to.contain('Broken');
    expect(await failure(stage('text'))).to.contain('the template has no element');
    expect(await failure(stage('<p>', { providers: [Api, {}] }))).to.contain('pairs like');
    expect(await failure(stage('<p>', { stubs: ['div'] }))).to.contain('the stub "div"');
    expect(document.body.childElementCount).to.equal(before);
  });
});

describe('the providers of a stage', () => {
  const providers = [[Api, { useValue: 'fake' }]];

  for (const lifetime of ['singleton', 'scoped', 'transient']) {
    it(`replace a ${lifetime} service, and what one depends on, and leave the app alone`, async () => {
      const Users = usersOf(lifetime);
      const app = new Container().register(Api, { useFactory: () => 'real', lifetime });
      const made = app.register(Users).get(Users);
      const unprovide = provide(document.body, app);
      const { element, container } = await stage(consumerOf(Users), { providers });
      const replaced = await stage(consumerOf(Users), {
        providers: (scope) => scope.register(Users, { useValue: 'whole' }),
      });
      unprovide();
      expect([element.found.value.api, replaced.element.found.value]).to.eql(['fake', 'whole']);
      expect([made.api, app.get(Users).api]).to.eql(['real', 'real']);
      const [once, again, inScope] = [container, container, container.child()].map((each) =>
        each.get(Users),
      );
      expect([once === again, once === inScope]).to.eql([
        lifetime !== 'transient',
        lifetime === 'singleton',
      ]);
    });
  }

  it("start from the container that is given, and dispose none of the app's values", async () => {
    const [Alias, Shared] = [token('Alias'), token('Shared')];
    const shared = { dispose: () => (shared.isEnded = true) };
    const app = new Container()
      .register(Api, { useValue: 'real' })
      .register(Shared, { useValue: shared })
      .child()
      .register(Alias, { useExisting: Api });
    const { container, dispose } = await stage('<p></p>', { container: app, providers });
    expect([container.get(Alias), container.getAll(Api)]).to.eql(['fake', ['fake']]);
    expect(container.get(Shared) === shared).to.equal(true);
    await dispose();
    expect(shared.isEnded).to.equal(undefined);
  });

  it('win over those of a route and of a dialog, also from the imported service', async () => {
    const own = (scope) => scope.register(Api, { useValue: 'real' });
    const { element, container } = await stage('<sash-outlet></sash-outlet>', { providers });
    const routes = [{ path: '', view: consumerOf(Api), providers: own }];
    await new Router({ mode: 'memory', container, routes }).start(element);
    const { content } = dialogs.open(consumerOf(Api), { providers: own });
    expect([element.firstChild.found.value, content.found.value]).to.eql(['fake', 'fake']);
  });
});
