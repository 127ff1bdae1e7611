import { expect, focused, mount, settle } from '../support/page.js';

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
