import { hasBrand, OUTLET, TOAST } from '../../src/dom/brands.ts';
import { define, Overlay, SashOutlet, toast } from '../../src/index.ts';
import { html } from 'lit';
import { expect, mount, settle, surface } from '../support/page.js';

describe('brands', () => {
  it('hold for a subclass with a tag of its own, and for no form', async () => {
    define(class extends SashOutlet {
      static tagName = 'app-outlet';
    });
    const { outlet, form } = await mount(
      '<app-outlet id="outlet"></app-outlet><form id="form"><input name="constructor"></form>',
    );
    const nodes = [outlet, form, null];
    expect(nodes.map((each) => hasBrand(each, OUTLET))).to.eql([true, false, false]);
    expect(hasBrand(outlet, TOAST)).to.equal(false);
  });

  it("keep an application's overlay that follows modals out of the pile of toasts", async () => {
    class Banner extends Overlay {
      layer() {
        return { closedBy: () => 'none', modalChanged() {} };
      }
      present() {
        this.surface.showPopover();
        return () => {};
      }
      renderSurface() {
        return html`<div id="surface" popover="manual">Offline</div>`;
      }
    }
    define(Banner, 'app-banner');
    const { banner } = await mount('<app-banner id="banner"></app-banner>');
    banner.show();
    toast('Saved');
    await settle();
    expect([banner.open, surface(banner).style.translate]).to.eql([true, '']);
  });
});
