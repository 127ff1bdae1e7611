import { ContextConsumer, ContextProvider, ContextRoot, createContext } from '@lit/context';
import { LitElement, html } from 'lit';
import { Container, consume, provide, token } from '../../src/di/index.ts';
import { expect, mount, shadow, until } from '../support/page.js';

const User = token('User');
const theme = createContext('theme');
class Cart {}

const containerWith = (user) => new Container().register(User, { useValue: user });

customElements.define(
  'our-consumer',
  class extends LitElement {
    user = consume(this, User);
    theme = consume(this, theme);
    cart = consume(this, Cart);
    render() {
      return html`${this.user.value ?? 'nobody'}`;
    }
  },
);
customElements.define(
  'lit-consumer',
  class extends LitElement {
    user = new ContextConsumer(this, { context: User, subscribe: true });
    theme = new ContextConsumer(this, { context: theme });
    cart = new ContextConsumer(this, { context: Cart });
    render() {
      return html`${this.user.value ?? 'nobody'}`;
    }
  },
);

const shows = (element, text) => until(() => element.shadowRoot.textContent === text);

function litProvider(element, context, initialValue) {
  const provider = new ContextProvider(element, { context, initialValue });
  provider.hostConnected();
  return provider;
}

for (const tag of ['our-consumer', 'lit-consumer']) {
  describe(`provide(), with <${tag}>`, () => {
    let root, outer, inner, consumer;
    beforeEach(async () => {
      ({ root, outer, inner } = await mount('<div id="outer"><div id="inner"></div></div>'));
      // @lit/context's own consumers need this to hear of a late provider, whoever it is.
      if (tag === 'lit-consumer') new ContextRoot().attach(root);
      consumer = document.createElement(tag);
    });

    it('answers through shadow roots, for tokens, classes and foreign contexts', async () => {
      const app = containerWith('Ada').register(theme, { useValue: 'dark' });
      provide(outer, app);
      shadow(inner, '<p id="deep"></p>').deep.append(consumer);
      await shows(consumer, 'Ada');
      expect([consumer.theme.value, consumer.cart.value === app.get(Cart)]).to.eql(['dark', true]);
    });

    it('lets what it does not have pass to a provider further out', () => {
      litProvider(outer, theme, 'dark');
      provide(inner, containerWith('Ada'));
      inner.append(consumer);
      expect([consumer.user.value, consumer.theme.value]).to.eql(['Ada', 'dark']);
    });

    it('reaches a consumer that came first', async () => {
      inner.append(consumer);
      await shows(consumer, 'nobody');
      provide(outer, containerWith('Ada'));
      await shows(consumer, 'Ada');
    });

    it('passes on a late registration and a later one, also from an ancestor', async () => {
      const app = new Container();
      provide(outer, app.child());
      inner.append(consumer);
      for (const name of ['Ada', 'Grace']) {
        app.register(User, { useValue: name });
        await shows(consumer, name);
      }
    });

    for (const [whose, provideOuter] of [
      ['ours', () => provide(outer, containerWith('Ada'))],
      ["Lit's", () => litProvider(outer, User, 'Ada')],
    ]) {
      it(`takes a consumer over from ${whose}, and hands it back`, async () => {
        provideOuter();
        inner.append(consumer);
        const undo = provide(inner, containerWith('Grace'));
        await shows(consumer, 'Grace');
        undo();
        await shows(consumer, 'Ada');
      });
    }

    it("gives way to a nearer provider of Lit's, and stays out of it", async () => {
      const app = containerWith('Ada');
      provide(outer, app);
      inner.append(consumer);
      litProvider(inner, User, 'Grace');
      app.register(User, { useValue: 'Edith' });
      expect(consumer.user.value).to.equal('Grace');
    });

    it('stops telling a consumer that has left', () => {
      const app = containerWith('Ada');
      provide(outer, app);
      inner.append(consumer);
      consumer.remove();
      app.register(User, { useValue: 'Grace' });
      expect(consumer.user.value).to.equal('Ada');
      inner.append(consumer);
      expect(consumer.user.value).to.equal('Grace');
    });
  });
}

describe('consume()', () => {
  it("follows a provider of Lit's that comes late, and its changes", async () => {
    const { root, consumer } = await mount('<our-consumer id="consumer"></our-consumer>');
    const provider = litProvider(root, User, 'Ada');
    await shows(consumer, 'Ada');
    provider.setValue('Grace');
    await shows(consumer, 'Grace');
    consumer.remove();
    provider.setValue('Edith');
    expect(consumer.user.value).to.equal('Grace');
  });

  it('keeps two applications on one page apart', async () => {
    const { one, two, a, b, root } = await mount(`
      <div id="one"><our-consumer id="a"></our-consumer></div>
      <div id="two"><our-consumer id="b"></our-consumer></div>`);
    provide(one, containerWith('Ada'));
    provide(two, containerWith('Grace'));
    expect([a.user.value, b.user.value]).to.eql(['Ada', 'Grace']);
    expect(a.cart.value).to.be.instanceOf(Cart).and.not.equal(b.cart.value);
    two.append(a);
    expect([a.user.value, a.cart.value === b.cart.value]).to.eql(['Grace', true]);
    root.append(a);
    await shows(a, 'nobody');
  });

  it('has no value once its only provider is undone', async () => {
    const { root, consumer } = await mount('<our-consumer id="consumer"></our-consumer>');
    provide(root, containerWith('Ada'))();
    expect(consumer.user.value).to.equal(undefined);
  });

  it('works on a plain element, wherever and whenever it is connected', async () => {
    const { one, two } = await mount('<div id="one"></div><div id="two"></div>');
    const plain = document.createElement('p');
    const user = consume(plain, User);
    provide(one, containerWith('Ada'));
    litProvider(two, User, 'Grace');
    expect(user.value).to.equal(undefined);
    one.append(plain);
    expect(user.value).to.equal('Ada');
    two.append(plain);
    expect(user.value).to.equal('Grace');
  });

  it('tells a plain element of each change, once', async () => {
    const { root, plain } = await mount('<p id="plain"></p>');
    const log = [];
    const app = containerWith('Ada');
    consume(plain, User, (user) => log.push(user));
    await Promise.resolve();
    const undo = provide(root, app);
    app.register(theme, { useValue: 'dark' }).register(User, { useValue: 'Grace' });
    undo();
    expect(log).to.eql(['Ada', 'Grace', undefined]);
  });

  /** Another library's provider, which answers when the test says so. */
  function slowProvider(element) {
    const subscribers = new Set();
    const requests = [];
    element.addEventListener('context-request', (event) => {
      event.stopPropagation();
      requests.push(event);
    });
    const answer = (value) => {
      for (const { callback, subscribe } of requests.splice(0)) {
        if (subscribe) subscribers.add(callback);
        else callback(value);
      }
      for (const callback of subscribers) callback(value, unsubscribeOf(callback));
    };
    const ends = new Map();
    const unsubscribeOf = (callback) =>
      ends.get(callback) ?? ends.set(callback, () => subscribers.delete(callback)).get(callback);
    return { answer, requests, subscribers };
  }

  it('keeps an answer that comes late, on any element', async () => {
    const { root, plain } = await mount('<p id="plain"></p>');
    const { answer, requests } = slowProvider(root);
    const log = [];
    const lit = root.appendChild(document.createElement('our-consumer'));
    const consumers = [
      consume(plain, User, (user) => log.push(user)),
      consume(plain, User),
      lit.user,
    ];
    const values = () => consumers.map(({ value }) => value);
    await Promise.resolve();
    expect(values()).to.eql([undefined, undefined, undefined]);
    answer('Ada');
    expect([values(), requests]).to.eql([['Ada', 'Ada', 'Ada'], []]);
    provide(document.body, new Container())();
    answer('Grace');
    expect(log).to.eql(['Ada', 'Grace']);
  });

  for (const mode of ['light', 'open', 'closed']) {
    it(`ends a plain element's subscription while it is off the page, in a ${mode} tree`, async () => {
      const { root, box } = await mount('<div id="box"></div>');
      const { answer, requests, subscribers } = slowProvider(root);
      const parent = mode === 'light' ? box : box.attachShadow({ mode });
      const plain = parent.appendChild(document.createElement('p'));
      const log = [];
      consume(plain, User, (user) => log.push(user));
      for (const [leaving, home] of [
        [plain, parent],
        [box, root],
      ]) {
        await until(() => requests.length);
        answer(leaving.localName);
        expect(subscribers.size).to.equal(1);
        leaving.remove();
        await until(() => !subscribers.size);
        home.append(leaving);
      }
      expect(log.filter(Boolean)).to.eql(['p', 'div']);
    });
  }

  it('ends a subscription that begins after the element has left', async () => {
    const { root, plain } = await mount('<p id="plain"></p>');
    const { answer, requests, subscribers } = slowProvider(root);
    consume(plain, User, () => {});
    await until(() => requests.length);
    plain.remove();
    answer('Ada');
    expect(subscribers.size).to.equal(0);
  });

  it('gives each consumer one transient, and the providing element too', async () => {
    const { root, plain } = await mount('<p id="plain"></p>');
    provide(root, new Container().register(Cart, { lifetime: 'transient' }));
    const [first, second] = [consume(plain, Cart), consume(root, Cart)];
    expect(first.value).to.equal(first.value).and.not.equal(second.value);
    expect(second.value).to.be.instanceOf(Cart);
  });
});
