import { SashButton, define } from '../../src/index.ts';
import { box, control, expect, isShown, mount, settle } from '../support/page.js';

describe('attributes', () => {
  const TAGS = [
    'button',
    'calendar',
    'checkbox',
    'checkbox-group',
    'combobox',
    'date-picker',
    'dialog',
    'drawer',
    'file-input',
    'focus-trap',
    'form',
    'input',
    'menu',
    'menu-item',
    'number-input',
    'option',
    'option-group',
    'outlet',
    'popover',
    'radio',
    'radio-group',
    'select',
    'slider',
    'switch',
    'tab',
    'tab-panel',
    'tabs',
    'textarea',
    'time-input',
    'toast',
    'tooltip',
    'window',
  ];
  for (const tag of TAGS) {
    it(`sash-${tag} adds none for its defaults`, async () => {
      const { it } = await mount(`<sash-${tag} id="it"></sash-${tag}>`);
      expect(it.getAttributeNames()).to.eql(['id']);
    });

    it(`sash-${tag} obeys hidden`, async () => {
      const { it } = await mount(`<sash-${tag} id="it" hidden>Text</sash-${tag}>`);
      expect(box(it).height).to.equal(0);
    });
  }

  it('reflect both ways at once', async () => {
    const { it } = await mount('<sash-input id="it"></sash-input>');
    it.required = true;
    it.label = 'Name';
    expect([it.getAttribute('required'), it.getAttribute('label')]).to.eql(['', 'Name']);
    it.removeAttribute('required');
    it.setAttribute('maxlength', '4');
    expect([it.required, it.maxLength]).to.eql([false, 4]);
  });

  it('reflect before the element is connected', () => {
    const button = Object.assign(document.createElement('sash-button'), { variant: 'primary' });
    expect(button.cloneNode().outerHTML).to.equal('<sash-button variant="primary"></sash-button>');
  });

  it('are removed by null and undefined', async () => {
    const { it } = await mount(
      '<sash-button id="it" variant="primary" name="a" disabled></sash-button>',
    );
    Object.assign(it, { variant: undefined, name: null, disabled: undefined });
    expect([it.getAttributeNames(), it.variant, it.name]).to.eql([['id'], 'default', '']);
  });

  it('read keywords in any case, and anything unknown as the default', async () => {
    const { a, b } = await mount(
      '<sash-tooltip id="a" placement="LEFT" delay="0"></sash-tooltip><sash-tooltip id="b" placement="up" delay="soon"></sash-tooltip>',
    );
    expect([a.placement, a.delay, b.placement, b.delay]).to.eql(['left', 0, 'top', 500]);
    expect(b.getAttribute('placement')).to.equal('up');
  });
});

describe('early properties', () => {
  it('hold when set before the upgrade', async () => {
    const { root, form } = await mount('<form id="form"></form>');
    const inert = document.implementation.createHTMLDocument();
    const input = Object.assign(inert.createElement('sash-input'), {
      name: 'a',
      value: 'early',
      required: true,
    });
    const dialog = Object.assign(inert.createElement('sash-dialog'), {
      label: 'Early',
      open: true,
    });
    form.append(input);
    expect([new FormData(form).get('a'), input.hasAttribute('required')]).to.eql(['early', true]);
    root.append(dialog);
    await settle();
    expect(isShown(dialog)).to.equal(true);
  });

  it('hold in a form that is not in the document', () => {
    const form = document.createElement('form');
    form.append(Object.assign(document.createElement('sash-input'), { name: 'a', value: 'b' }));
    expect(new FormData(form).get('a')).to.equal('b');
  });

  it('can be set by the constructor of a subclass, and yield to attributes', async () => {
    define(
      class extends SashButton {
        constructor() {
          super();
          this.variant = 'primary';
        }
      },
      'my-button',
    );
    const { a, b } = await mount(
      '<my-button id="a"></my-button><my-button id="b" variant="danger"></my-button>',
    );
    expect([a.variant, b.variant]).to.eql(['primary', 'danger']);
    expect(control(a).className).to.equal('primary');
    expect(document.createElement('my-button').variant).to.equal('primary');
  });
});
