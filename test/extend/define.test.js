import { LitElement, css, html } from 'lit';
import * as sash from '../../src/index.ts';
import { deepQuery, stage } from '../../src/testing/index.ts';
import { warnings } from '../support/console.js';
import { data, expect, isShown, mount, part, settle } from '../support/page.js';
import { source } from '../support/star-rating.js';
import { newTag } from '../support/tags.js';
import { click, press } from '../support/user.js';

const { define, SashButton, SashInput, SashSelect, Router, dialogs } = sash;

const element = (statics = {}) =>
  Object.assign(class Made extends HTMLElement {}, { tagName: newTag() }, statics);
const isDefined = (Class) => customElements.get(Class.tagName) === Class;

describe('define', () => {
  it('takes the tag that it is given, or else the static tagName', () => {
    const [A, B, tag] = [element(), element(), newTag()];
    define(A);
    define(B, tag);
    expect([isDefined(A), isDefined(B), customElements.get(tag) === B]).to.eql([true, false, true]);
  });

  it('registers dependencies first, at any depth and in a cycle', () => {
    const Leaf = element();
    const Middle = element({ dependencies: [Leaf] });
    let wasReady;
    class Top extends HTMLElement {
      static tagName = newTag();
      static dependencies = [Middle];
      connectedCallback() {
        wasReady = [Leaf, Middle].every(isDefined);
      }
    }
    Leaf.dependencies = [Top];
    const early = document.body.appendChild(document.createElement(Top.tagName));
    define(Top);
    early.remove();
    expect(wasReady).to.equal(true);
  });

  it('does nothing for the same class again, also under a second tag', () => {
    const [A, tag] = [element(), newTag()];
    const Untagged = class extends HTMLElement {};
    define(Untagged, newTag());
    const said = warnings(() => {
      for (const args of [[A], [A], [A, tag], [A, tag], [Untagged], [SashSelect]]) define(...args);
    });
    expect(said).to.eql([]);
    expect([isDefined(A), document.createElement(tag) instanceof A]).to.eql([true, true]);
  });

  it('keeps the first class of a tag, and warns once with the tag', () => {
    const A = element();
    const others = [element(), class extends A {}].map((Class) => [Class, A.tagName]);
    define(A);
    const said = warnings(() => [...others, ...others].forEach((args) => define(...args)));
    expect([isDefined(A), said.length]).to.eql([true, 1]);
    expect(said[0]).to.contain(`<${A.tagName}>`);
  });

  it('takes a list, and a module with other exports', () => {
    const [A, B, C, D] = [element(), element(), element(), element()];
    define([A, B]);
    define({ C, default: D, Base: class extends SashInput {}, limit: 3, helper() {} });
    expect([A, B, C, D].every(isDefined)).to.equal(true);
  });

  it('says what is wrong, and then registers nothing', () => {
    const Good = element();
    const CASES = [
      [[class Plain extends HTMLElement {}], 'define(Plain) needs a tag'],
      [[element(), 'NoHyphen'], '"NoHyphen" is not a tag'],
      [[undefined], 'undefined is not an element class'],
      [[[Good, class {}]], 'is not an element class'],
      [[element({ dependencies: [Good, undefined] })], 'Made.dependencies: undefined'],
      [[[Good, element()], 'one-tag'], 'cannot share the tag'],
      [[{ limit: 3 }], 'the module has no element class'],
    ];
    for (const [args, message] of CASES) expect(() => define(...args)).to.throw(TypeError, message);
    expect(isDefined(Good)).to.equal(false);
  });

  it("is done for the dependencies of a route's view and of a dialog's content", async () => {
    const [InView, InDialog] = [element(), element()];
    const { element: outlet } = await stage('<sash-outlet></sash-outlet>');
    const routes = [{ path: '', view: element({ dependencies: [InView] }) }];
    await new Router({ mode: 'memory', routes }).start(outlet);
    dialogs.open(element({ dependencies: [InDialog] }));
    expect([InView, InDialog].map(isDefined)).to.eql([true, true]);
  });
});

const ELEMENTS = Object.values(sash).filter((each) => Object.hasOwn(each, 'tagName'));

describe('another prefix', () => {
  before(() => define(sash, { prefix: 'acme' }));

  it('is given to every element', () => {
    expect(ELEMENTS.length).to.be.above(29);
    for (const Class of ELEMENTS) {
      const tag = Class.tagName.replace('sash', 'acme');
      expect(document.createElement(tag) instanceof Class, tag).to.equal(true);
    }
  });

  it("reaches our dependencies, but not those that an application's template names", () => {
    const Own = element({ dependencies: [SashButton] });
    define([SashSelect, Own], { prefix: 'beta' });
    const tags = ['beta-option', 'beta-option-group', 'beta-button', Own.tagName];
    expect(tags.map((tag) => !!customElements.get(tag))).to.eql([true, true, false, true]);
  });

  it('reflects a property at once, before the element is connected', () => {
    const button = Object.assign(document.createElement('acme-button'), { disabled: true });
    expect(button.hasAttribute('disabled')).to.equal(true);
  });

  it('leaves parents and children working together', async () => {
    const { open, dialog, form, size, more, item } = await mount(`
      <acme-button id="open" commandfor="dialog" command="show-modal">Open</acme-button>
      <acme-dialog id="dialog" label="Order"><form id="form">
        <acme-select id="size" name="size"><acme-option-group label="All"><acme-option>S</acme-option><acme-option>M</acme-option></acme-option-group></acme-select>
        <acme-radio-group name="pay"><acme-radio value="card">Card</acme-radio></acme-radio-group>
        <acme-button id="more">More</acme-button>
        <acme-menu for="more"><acme-menu-item id="item" type="checkbox">Gift</acme-menu-item></acme-menu>
      </form></acme-dialog>`);
    await click(open);
    await settle();
    size.focus();
    await press('m', 'Tab', 'Space');
    await click(more);
    await settle();
    await click(item);
    expect([isShown(dialog), data(form), item.checked]).to.eql([true, 'size=M&pay=card', true]);
  });

  it("lets a router follow a button's link, and mark it", async () => {
    const { outlet } = await mount('<acme-outlet id="outlet"></acme-outlet>');
    const view = () =>
      Object.assign(document.createElement('acme-button'), { href: '/next', textContent: 'Next' });
    const router = new Router({ mode: 'memory', routes: [{ path: '*', view }] });
    await router.start(outlet);
    await click(outlet.firstElementChild);
    await settle();
    const marks = [outlet.firstElementChild, deepQuery(outlet, 'a')].map((e) => e.ariaCurrent);
    expect([router.current.path, marks]).to.eql(['/next', ['page', 'page']]);
  });
});

describe('a subclass', () => {
  for (const Base of ELEMENTS.filter((Class) => Class.prototype instanceof LitElement)) {
    it(`of ${Base.tagName} has its own properties and styles, and renders as its base`, async () => {
      const tag = newTag();
      class Sub extends Base {
        static properties = { extra: { type: Number } };
        static styles = [
          super.styles,
          css`
            :host {
              --added: yes;
            }
          `,
        ];
      }
      define(Sub, tag);
      const markup = (name) => `<${name} id="${name}" extra="3" label="Label">Text</${name}>`;
      const page = await mount(markup(tag) + markup(Base.tagName));
      const [sub, base] = [page[tag], page[Base.tagName]];
      const shape = ({ shadowRoot }) =>
        [...(shadowRoot?.querySelectorAll('*') ?? [])].map(({ localName }) => localName);
      expect([sub.extra, shape(sub)]).to.eql([3, shape(base)]);
      const added = getComputedStyle(sub).getPropertyValue('--added');
      expect(added).to.equal(base.shadowRoot ? 'yes' : '');
    });
  }

  it('takes a class field for a default, under an attribute and an early property', async () => {
    const tag = newTag();
    const { root } = await mount(
      `<${tag}></${tag}>${`<${tag} variant="primary"></${tag}>`.repeat(2)}`,
    );
    root.lastChild.variant = 'ghost';
    define(
      class extends sash.SashButton {
        variant = 'danger';
      },
      tag,
    );
    const variants = [...root.children].map((each) => each.getAttribute('variant'));
    expect(variants).to.eql(['danger', 'primary', 'ghost']);
  });

  it('is told that it needs a tag of its own', () => {
    const [warning] = warnings(() => define(class extends sash.SashSwitch {}));
    expect(warning).to.match(/<sash-switch>.*needs a tag of its own/);
  });

  it('of Overlay is on the layer stack', async () => {
    class Sheet extends sash.Overlay {
      static styles = sash.sharedStyles.overlay;
      layer = () => ({ closedBy: () => 'closerequest' });
      renderSurface = () => html`<div id="surface" popover="manual"><slot></slot></div>`;
      present({ surface }) {
        surface.showPopover();
        return () => {};
      }
    }
    define(Sheet, 'own-sheet');
    const { dialog, sheet } = await mount(
      '<sash-dialog id="dialog" open><own-sheet id="sheet">Text</own-sheet></sash-dialog>',
    );
    sheet.show();
    expect(isShown(sheet)).to.equal(true);
    await press('Escape');
    expect([sheet.open, dialog.open]).to.eql([false, true]);
  });

  it('gets a reflected attribute without a decorator', async () => {
    class Counter extends sash.SashElement {
      render = () => html`${this.limit}`;
    }
    sash.attribute(5)(Counter.prototype, 'limit');
    const { element } = await stage(Counter);
    element.limit = 7;
    await settle();
    expect([element.getAttribute('limit'), element.shadowRoot.textContent]).to.eql(['7', '7']);
  });
});

describe('the rating control of the manual', () => {
  it('is about 40 lines', () => {
    expect(source.split('\n').filter(Boolean).length).to.be.at.most(45);
  });

  it('is set by pointer and keys, unless it is read-only, and is focused by its label', async () => {
    const { it, form } = await mount(
      '<form id="form"><star-rating id="it" name="n" label="Stars" value="1"></star-rating></form>',
    );
    await click(it.shadowRoot.querySelectorAll('span')[3]);
    await press('ArrowLeft');
    expect(data(form)).to.equal('n=3');
    it.blur();
    it.readOnly = true;
    await click(part(it, 'label'));
    await press('End');
    expect([data(form), it.matches(':focus')]).to.eql(['n=3', true]);
    form.reset();
    expect(data(form)).to.equal('n=1');
  });
});
