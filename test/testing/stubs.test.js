import { LitElement, html } from 'lit';
import { define, defineLazy, dialogs } from '../../src/index.ts';
import { deepQuery, settle, stage } from '../../src/testing/index.ts';
import { expect } from '../support/page.js';

let realOnes = 0;
beforeEach(() => (realOnes = 0));

class UserCard extends LitElement {
  static tagName = 'user-card';
  static properties = { user: {} };
  isReal = !!++realOnes;
  flash() {
    throw new Error('The real method ran');
  }
  render = () => html`<h3>${this.user}</h3>`;
}

class UserList extends LitElement {
  static tagName = 'user-list';
  static dependencies = [UserCard];
  static properties = { users: {} };
  picks = 0;
  render() {
    const card = (user) =>
      html`<user-card class=${user} .user=${user} .title=${user} @pick=${() => this.picks++}
        ><b>${user}</b></user-card
      >`;
    return html`${(this.users ?? ['a']).map(card)} <sash-input label="Find"></sash-input>`;
  }
}
define(UserList);

const LIST = html`<user-list></user-list>`;
const isReal = (root, tag) => !!deepQuery(root, tag).shadowRoot;

describe('stubs', () => {
  it('replace a registered child with an inert one that records what it gets', async () => {
    const { element, stubs } = await stage(LIST, { stubs: ['user-card'] });
    const card = element.shadowRoot.querySelector('user-card.a');
    expect([card.stub.props, card.user, card.title]).to.eql([{ user: 'a', title: 'a' }, 'a', 'a']);
    expect([card.shadowRoot, card.textContent, card.checkVisibility()]).to.eql([null, 'a', true]);
    expect([card instanceof HTMLElement, 'user' in card, 'other' in card]).to.eql([
      true,
      true,
      false,
    ]);
    card.flash(1, 2);
    card.focus();
    card.dispatchEvent(new Event('pick'));
    expect([card.stub.calls, element.picks]).to.eql([[['flash', 1, 2], ['focus']], 1]);

    element.users = ['b', 'c'];
    element.parentNode.append(element);
    await settle(element);
    expect(stubs('user-card').map(({ stub }) => stub.props.user)).to.eql(['b', 'c']);
    expect([realOnes, isReal(element, 'sash-input'), stubs().length]).to.eql([0, true, 2]);
  });

  it('leak into no later stage, and leave nothing patched', async () => {
    const patched = () => [
      document.createElement,
      document.importNode,
      Node.prototype.cloneNode,
      Element.prototype.insertAdjacentHTML,
      LitElement.prototype.update,
      Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'innerHTML').set,
      frames.length,
    ];
    const before = patched();
    const stages = [await stage(LIST, { stubs: [UserCard] }), await stage(LIST, { shallow: true })];
    for (const { dispose } of stages) await dispose();
    expect(patched().every((each, index) => each === before[index])).to.equal(true);
    expect(isReal((await stage(LIST)).element, 'user-card')).to.equal(true);
  });

  it('stay in their own stage while another lives beside it', async () => {
    const plain = await stage(LIST);
    const stubbed = await stage(LIST, { stubs: ['user-card'] });
    const later = await stage(LIST);
    const all = [plain, stubbed, later].map(({ element }) => element);
    for (const element of all) element.users = ['a', 'b'];
    await settle();
    expect(all.map((element) => isReal(element, 'user-card.b'))).to.eql([true, false, true]);
  });

  const MARKUP = '<p><user-card id="card">Text</user-card></p>';
  const template = Object.assign(document.createElement('template'), { innerHTML: MARKUP });
  const WAYS = {
    innerHTML: (root) => (root.innerHTML = MARKUP),
    insertAdjacentHTML: (root) =>
      root.appendChild(document.createElement('div')).insertAdjacentHTML('afterend', MARKUP),
    cloneNode: (root) => root.append(template.content.cloneNode(true)),
    importNode: (root) => root.append(document.importNode(template.content, true)),
    createElement: (root) =>
      root.append(Object.assign(document.createElement('user-card'), { id: 'card' })),
  };
  for (const [way, fill] of Object.entries(WAYS)) {
    it(`replace a child that a plain element makes with ${way}`, async () => {
      class Parent extends HTMLElement {
        constructor() {
          super();
          fill(this.attachShadow({ mode: 'open' }));
        }
      }
      const { stubs } = await stage(Parent, { stubs: ['user-card'] });
      expect([stubs().map(({ id }) => id), realOnes]).to.eql([['card'], 0]);
    });
  }

  it("replace the template's own children, but not the staged element", async () => {
    for (const each of [
      '<user-card><user-card></user-card></user-card>',
      html`<user-card>${html`<user-card></user-card>`}</user-card>`,
    ]) {
      const { element, stubs } = await stage(each, { stubs: ['user-card'] });
      expect([element.isReal, stubs().length]).to.eql([true, 1]);
    }
  });

  it('replace the first custom element too, if that is not the staged one', async () => {
    const card = html`<user-card></user-card>`;
    for (const each of ['<p><user-card></user-card></p>', html`<p>${card}</p>`]) {
      const { stubs } = await stage(each, { stubs: ['user-card'] });
      expect([stubs().length, realOnes]).to.eql([1, 0]);
    }
  });

  it('keep a lazy child from loading, and a form control out of its form', async () => {
    let loads = 0;
    defineLazy('lazy-chart', () => loads++);
    const { element } = await stage(
      '<form><user-list><lazy-chart></lazy-chart></user-list><sash-input name="n"></sash-input></form>',
      { stubs: ['lazy-chart', 'sash-input'] },
    );
    await settle();
    expect([loads, element.elements.length]).to.eql([0, 0]);
  });
});

describe('shallow', () => {
  it('replaces all children, and none of the outermost elements', async () => {
    const { stubs } = await stage(`<div><user-list></user-list><user-list></user-list></div>`, {
      shallow: true,
    });
    const tags = ['user-card', 'sash-input'];
    expect([stubs().map(({ localName }) => localName), realOnes]).to.eql([[...tags, ...tags], 0]);
  });

  it('leaves a dialog that the element opens real', async () => {
    await stage(LIST, { shallow: true });
    const ref = dialogs.open(UserList, { footer: true });
    await settle();
    expect([isReal(ref.content, 'user-card'), isReal(document, 'sash-dialog')]).to.eql([
      true,
      true,
    ]);
  });
});
