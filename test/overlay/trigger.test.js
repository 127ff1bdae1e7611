import { expect, mount, queuedTasks, shadow } from '../support/page.js';

/** With few ids to watch, any change checks them all. These make it read the changes. */
const CROWD = Array.from(
  { length: 20 },
  (_, index) => `<sash-popover for="absent-${index}"></sash-popover>`,
).join('');

const PLACES = {
  'on its own': (markup) => mount(markup),
  'among many': (markup) => mount(CROWD + markup),
  'among many in a shadow root': async (markup) =>
    shadow((await mount('<div id="host"></div>')).host, CROWD + markup),
};

for (const [place, mountThere] of Object.entries(PLACES)) {
  describe(`the trigger of an overlay ${place}`, () => {
    async function page(content) {
      const found = await mountThere(
        `<div id="area">${content}</div><sash-popover id="it" for="wanted"></sash-popover>`,
      );
      const buttons = [...found.area.querySelectorAll('button')];
      await queuedTasks();
      return { ...found, buttons };
    }

    /** Which of the buttons are bound, once the change has been noticed. */
    async function bound(buttons) {
      await queuedTasks();
      return buttons.map((each) => each.hasAttribute('aria-expanded'));
    }

    it('may arrive deep inside new content', async () => {
      const { area } = await page('');
      area.innerHTML = '<p><span><button id="wanted"></button></span></p>';
      expect(await bound([area.querySelector('button')])).to.eql([true]);
    });

    it('may arrive in a form whose fields shadow its members', async () => {
      const { area } = await page('');
      area.innerHTML = `<form><input name="nodeType"><input name="matches"><input name="querySelectorAll">
        <button id="wanted"></button></form>`;
      expect(await bound([area.querySelector('button')])).to.eql([true]);
    });

    it('is let go when what is around it is removed', async () => {
      const { area, buttons } = await page('<p><button id="wanted"></button></p>');
      area.firstChild.remove();
      expect(await bound(buttons)).to.eql([false]);
    });

    it('is let go when it is taken out of content that has just been removed', async () => {
      const { area, buttons } = await page('<p><button id="wanted"></button></p>');
      area.firstChild.remove();
      buttons[0].remove();
      expect(await bound(buttons)).to.eql([false]);
    });

    it('is whichever element has the id now', async () => {
      const { buttons } = await page('<button id="wanted"></button><button></button>');
      buttons[0].id = 'former';
      expect(await bound(buttons)).to.eql([false, false]);
      buttons[1].id = 'wanted';
      expect(await bound(buttons)).to.eql([false, true]);
    });

    it('is the first of two elements with the id', async () => {
      const { area, buttons } = await page('<button id="wanted"></button>'.repeat(2));
      expect(await bound(buttons)).to.eql([true, false]);
      area.append(buttons[0]);
      expect(await bound(buttons)).to.eql([false, true]);
    });

    it('is awaited under its new id once `for` has changed', async () => {
      const { it, buttons } = await page('<button id="wanted"></button><button></button>');
      it.for = 'other';
      buttons[1].id = 'other';
      expect(await bound(buttons)).to.eql([false, true]);
    });

    it('is awaited again once `anchor` is cleared', async () => {
      const { it, buttons } = await page('<button></button><button></button>');
      it.anchor = buttons[0];
      expect(await bound(buttons)).to.eql([true, false]);
      it.anchor = null;
      buttons[1].id = 'wanted';
      expect(await bound(buttons)).to.eql([false, true]);
    });

    it('is still awaited when another overlay for the same id has gone', async () => {
      const { area, buttons } = await page(
        '<sash-tooltip for="wanted">Tip</sash-tooltip><button></button>',
      );
      area.firstChild.remove();
      buttons[0].id = 'wanted';
      expect(await bound(buttons)).to.eql([true]);
    });
  });
}
