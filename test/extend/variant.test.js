import { LitElement, css, html, nothing, render } from 'lit';
import { html as withTags, unsafeStatic } from 'lit/static-html.js';
import * as sash from '../../src/index.ts';
import { loggedErrors } from '../support/console.js';
import { data, expect, mount, part, record, settle } from '../support/page.js';
import { newTag } from '../support/tags.js';
import { click, type } from '../support/user.js';

const { variant, SashButton, SashInput, SashSelect } = sash;

const MenuButton = variant(SashButton, 'image-menu-button', {
  props: { variant: 'primary', size: 'small', title: 'Menu' },
  slots: { default: 'Open <b>', start: html`<img alt="" />` },
  styles: css`
    :host {
      --level: 1;
      --first: 1;
    }
  `,
});

const look = (button) => [button.variant, button.size, button.title, button.textContent];
const DEFAULTS = ['primary', 'small', 'Menu', 'Open <b>'];

/** Mounts one element of a new variant. */
async function mountVariant(Base, preset, attributes = '', content = '') {
  const tag = newTag();
  variant(Base, tag, preset);
  return mount(`<form id="form"><${tag} id="it" name="n" ${attributes}>${content}</${tag}></form>`);
}

describe('variant', () => {
  it('is a real subclass with other defaults, content and styles', async () => {
    const { it, plain } = await mount(
      '<image-menu-button id="it"></image-menu-button><sash-button id="plain"></sash-button>',
    );
    const clicks = record(it, 'click');
    await click(it);
    expect([it instanceof MenuButton, it instanceof SashButton]).to.eql([true, true]);
    expect([look(it), clicks]).to.eql([DEFAULTS, ['click']]);
    expect([it.getAttribute('variant'), it.querySelector('img').checkVisibility()]).to.eql([
      'primary',
      true,
    ]);
    const levels = [it, plain].map((each) => getComputedStyle(each).getPropertyValue('--level'));
    expect([levels, plain.size]).to.eql([['1', ''], 'medium']);
  });

  it('has its defaults as soon as it is made', () => {
    for (const it of [document.createElement('image-menu-button'), new MenuButton()]) {
      expect(look(it).slice(0, 3)).to.eql(DEFAULTS.slice(0, 3));
    }
  });

  it('gives way to attributes, properties and children', async () => {
    const { root, it } = await mount(
      '<image-menu-button id="it" variant="danger" title=""><i slot="start"></i>Mine</image-menu-button>',
    );
    const made = Object.assign(document.createElement('image-menu-button'), { size: 'medium' });
    made.setAttribute('variant', 'danger');
    root.append(made);
    expect([look(it), !!it.querySelector('img')]).to.eql([['danger', 'small', '', 'Mine'], false]);
    expect(look(made)).to.eql(['danger', 'medium', 'Menu', 'Open <b>']);
  });

  it('gives way to what an element got before it was upgraded', async () => {
    const tag = newTag();
    const { it } = await mount(`<${tag} id="it" size="large"></${tag}>`);
    Object.assign(it, { variant: 'danger', disabled: false });
    variant(SashButton, tag, { props: { variant: 'primary', size: 'small', disabled: true } });
    expect([it.variant, it.size, it.disabled]).to.eql(['danger', 'large', false]);
  });

  it('comes back when a template takes away what it passed', async () => {
    const { root } = await mount('');
    const show = async (variant, size, text) => {
      render(
        html`<image-menu-button variant=${variant} .size=${size}>${text}</image-menu-button>`,
        root,
      );
      await settle();
      return look(root.firstElementChild);
    };
    for (const empty of ['', nothing]) {
      expect(await show(nothing, undefined, empty)).to.eql(DEFAULTS);
      expect(await show('danger', 'large', 'Mine')).to.eql(['danger', 'large', 'Menu', 'Mine']);
    }
    root.firstElementChild.textContent = '';
    await settle();
    expect([...root.firstElementChild.children].map(({ slot }) => slot)).to.eql(['start']);
  });

  it('keeps what it was given, and adds nothing twice, when it is moved', async () => {
    const { root, it } = await mount('<image-menu-button id="it"></image-menu-button>');
    it.size = 'large';
    root.append(it);
    await settle();
    expect([it.size, it.textContent, it.children.length]).to.eql(['large', 'Open <b>', 1]);
  });

  it('builds on another variant, also through a subclass', async () => {
    class Middle extends MenuButton {}
    const { it } = await mountVariant(Middle, {
      props: { size: 'large', name: 'ignored' },
      slots: { default: (host) => `I am ${host.size}`, start: null },
      styles: ':host { --level: 2 }',
    });
    const style = getComputedStyle(it);
    expect([look(it), it.name, it.children.length, it instanceof MenuButton]).to.eql([
      ['primary', 'large', 'Menu', 'I am large'],
      'n',
      0,
      true,
    ]);
    expect(['--level', '--first'].map((name) => style.getPropertyValue(name))).to.eql(['2', '1']);
  });

  it('makes a preset value the default, under the attribute and the edits', async () => {
    const { it, form } = await mountVariant(SashInput, { props: { value: 'a', required: true } });
    it.focus();
    it.select();
    await type('b');
    expect(data(form)).to.equal('n=b');
    form.reset();
    expect([data(form), it.required]).to.eql(['n=a', true]);

    const CASES = [
      [SashInput, { value: 'a' }, 'value="mine"', '', 'n=mine'],
      [SashInput, { value: 'a' }, 'value=""', '', 'n='],
      [sash.SashTextarea, { value: 'a' }, '', 'mine', 'n=mine'],
      [sash.SashTextarea, { value: 'a' }, '', '', 'n=a'],
      [sash.SashCheckbox, { checked: true, value: 'yes' }, '', '', 'n=yes'],
      [sash.SashSlider, { value: 150, max: 200 }, '', '', 'n=150'],
      [
        SashSelect,
        { multiple: true, value: ['b'], options: [{ value: 'a' }, { value: 'b' }] },
        '',
        '',
        'n=b',
      ],
    ];
    for (const [Base, props, attributes, content, expected] of CASES) {
      const page = await mountVariant(Base, { props }, attributes, content);
      expect(data(page.form), Base.tagName).to.equal(expected);
    }
  });

  it('returns to a preset list of values on reset', async () => {
    const props = { multiple: true, value: ['b'], options: [{ value: 'a' }, { value: 'b' }] };
    const { it, form } = await mountVariant(SashSelect, { props });
    it.value = ['a'];
    form.reset();
    expect(data(form)).to.equal('n=b');
  });

  it('presets an attribute that has no property of its name', async () => {
    const props = { 'aria-label': 'Close', 'data-kind': 'preset', class: 'round' };
    const { it } = await mountVariant(SashButton, { props }, 'aria-label="Mine" data-kind="own"');
    expect([it.ariaLabel, it.dataset.kind, it.className]).to.eql(['Mine', 'own', 'round']);
    it.removeAttribute('aria-label');
    expect(part(it, 'button').ariaLabel).to.equal('Close');
  });

  it("has options that a select sees, unless it is given its user's", async () => {
    const preset = {
      slots: { default: html`<sash-option>S</sash-option><sash-option>M</sash-option>` },
    };
    expect(data((await mountVariant(SashSelect, preset)).form)).to.equal('n=S');
    const { it } = await mountVariant(SashSelect, preset, '', '<sash-option>XL</sash-option>');
    expect([it.value, it.length]).to.eql(['XL', 1]);
  });

  it('lets an attribute win over preset content of its name, and copies a node', async () => {
    const node = Object.assign(document.createElement('b'), { textContent: 'Preset' });
    const { it } = await mountVariant(SashInput, { slots: { label: node, hint: 'Hint' } });
    const shown = (name) => it.querySelector(`[slot=${name}]`)?.textContent;
    expect([shown('label'), shown('hint'), node.isConnected]).to.eql(['Preset', 'Hint', false]);
    it.label = 'Mine';
    await settle();
    expect([shown('label'), part(it, 'label').textContent.trim()]).to.eql([undefined, 'Mine']);
  });

  it("takes an application's Lit element, and a plain one, as its base", async () => {
    class Badge extends LitElement {
      static properties = { count: { type: Number, attribute: 'data-n', reflect: true }, tone: {} };
      constructor() {
        super();
        Object.assign(this, { count: 0, tone: 'grey' });
      }
      render = () => html`${this.count} ${this.tone}`;
    }
    const tag = unsafeStatic(
      variant(Badge, newTag(), { props: { count: 1, tone: 'red' } }).tagName,
    );
    const { root } = await mount('');
    render(withTags`<${tag}></${tag}><${tag} data-n="2" .tone=${'blue'}></${tag}>`, root);
    await settle();
    expect([...root.children].map((each) => each.shadowRoot.textContent)).to.eql([
      '1 red',
      '2 blue',
    ]);

    class Plain extends HTMLElement {
      word = 'base';
    }
    const { it } = await mountVariant(Plain, {
      props: { word: 'preset' },
      slots: { default: 'x' },
    });
    expect([it.word, it.textContent]).to.eql(['preset', 'x']);
    expect(() => variant(Plain, newTag(), { styles: 'a{}' })).to.throw('only if its base is a Lit');
  });

  it('works on an overlay', async () => {
    const { it } = await mountVariant(sash.SashDialog, {
      props: { label: 'About', open: true },
      slots: { footer: html`<sash-button>Done</sash-button>` },
    });
    await settle();
    expect(it.querySelector('sash-button').checkVisibility()).to.equal(true);
  });

  it('logs a preset that the base refuses, and applies the rest', async () => {
    let page;
    const props = { options: 'none', label: 'Size' };
    const errors = await loggedErrors(
      async () => (page = await mountVariant(SashSelect, { props })),
    );
    expect(errors[0]).to.contain('options must be an array');
    expect(part(page.it, 'label').textContent.trim()).to.equal('Size');
  });

  it('refuses bad input', () => {
    expect(() => variant(SashButton, 'menu')).to.throw('"menu" is not a tag');
    expect(() => variant('sash-button', newTag())).to.throw('needs an element class');
    expect(() => variant(SashInput, newTag(), { props: { validity: 1 } })).to.throw('read-only');
  });
});
