import { activeElement } from '../../src/dom/composed-tree.ts';
import { expect, focused, frames, mount, settle, surface, until } from '../support/page.js';

describe('a modal under another', () => {
  const modal = (tag, id, more = '') =>
    `<${tag} id="${id}"><button id="in-${id}">${id}</button>${more}</${tag}>`;

  for (const [below, above] of [
    ['sash-dialog', 'sash-dialog'],
    ['sash-drawer', 'dialog'],
    ['dialog', 'sash-dialog'],
  ]) {
    for (const [where, markup] of Object.entries({
      beside: modal(below, 'lower') + modal(above, 'upper'),
      inside: modal(below, 'lower', modal(above, 'upper')),
    })) {
      it(`takes no focus until that has closed: ${above} ${where} ${below}`, async () => {
        const { lower, upper, 'in-lower': button } = await mount(markup);
        lower.showModal();
        await settle();
        upper.showModal();
        button.focus();
        expect(focused()).to.equal('in-upper');
        await settle();
        button.focus();
        expect(focused()).to.equal('in-upper');
        upper.close();
        expect(focused()).to.equal('in-lower');
      });
    }
  }
});

describe('a modal takes focus back from a button that', () => {
  const LOSSES = {
    'is removed': (button) => button.remove(),
    'is hidden': (button) => (button.hidden = true),
    'is in a box that is hidden': (button) => (button.parentNode.style.display = 'none'),
    'is made invisible': (button) => (button.style.visibility = 'hidden'),
    'is in a box that is made inert': (button) => (button.parentNode.inert = true),
  };

  for (const [title, lose] of Object.entries(LOSSES)) {
    for (const isInShadow of [false, true]) {
      it(`${title}${isInShadow ? ', in a shadow root' : ''}`, async () => {
        const { dialog, place } = await mount(
          '<sash-dialog id="dialog" label="Title"><div id="place"></div></sash-dialog>',
        );
        const root = isInShadow ? place.attachShadow({ mode: 'open' }) : place;
        root.innerHTML = '<p><button>Go</button></p>';
        dialog.showModal();
        await settle();
        const button = root.querySelector('button');
        button.focus();
        // Until nothing is left of what the move of focus has set off.
        await frames(3);
        lose(button);
        await until(() => activeElement() === surface(dialog));
      });
    }
  }
});
