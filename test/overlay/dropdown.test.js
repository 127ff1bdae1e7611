import { expect, focused, isShown, mount, record, settle } from '../support/page.js';

const states = (event) => `${event.type} ${event.oldState}>${event.newState} ${event.cancelable}`;

const CONTENT = {
  select: '<sash-option>A</sash-option>',
  combobox: '<sash-option>A</sash-option>',
  'date-picker': '',
};

for (const [tag, content] of Object.entries(CONTENT)) {
  describe(`the dropdown of sash-${tag}`, () => {
    const page = () =>
      mount(`<sash-${tag} id="it" label="Field">${content}</sash-${tag}>
        <div id="native" popover="manual"></div>`);

    it('closes when it is moved, and opens again', async () => {
      const { it, root } = await page();
      it.show();
      root.append(it);
      await settle();
      expect([it.open, isShown(it)]).to.eql([false, false]);
      it.show();
      expect([it.open, isShown(it)]).to.eql([true, true]);
    });

    it('fires toggle events as a native popover does', async () => {
      const { it, native } = await page();
      const run = async (element, setOpen) => {
        const log = record(element, 'beforetoggle toggle', states);
        for (const task of [[true, true], [false], [true, false], [true, false, true], [false]]) {
          task.forEach(setOpen);
          log.push('end of task');
          await settle();
        }
        return log;
      };
      expect(await run(it, (open) => (it.open = open))).to.eql(
        await run(native, (open) => native.togglePopover(open)),
      );
    });

    it('can reopen during its exit animation', async () => {
      const { it } = await page();
      it.show();
      await settle();
      it.close();
      it.show();
      await settle();
      expect([it.open, isShown(it)]).to.eql([true, true]);
    });

    it('fires nothing while it is disabled', async () => {
      const { it } = await page();
      const log = record(it, 'beforetoggle toggle');
      it.disabled = true;
      it.open = true;
      await settle();
      expect([it.open, log]).to.eql([false, []]);
    });

    for (const kind of ['sash-dialog', 'dialog']) {
      it(`opens inside a modal ${kind}, and not behind it`, async () => {
        const field = (id) => `<sash-${tag} id="${id}" label="Field">${content}</sash-${tag}>`;
        const { behind, inside, modal } = await mount(
          `${field('behind')}<${kind} id="modal"><button id="first">A</button>${field('inside')}</${kind}>`,
        );
        const log = record(behind, 'beforetoggle toggle');
        modal.showModal();
        behind.show();
        behind.open = true;
        await settle();
        expect([behind.open, log, focused()]).to.eql([false, [], 'first']);
        inside.open = true;
        expect(isShown(inside)).to.equal(true);
      });
    }

    for (const [what, interfere] of Object.entries({
      removes: (it) => it.remove(),
      disables: (it) => (it.disabled = true),
    })) {
      it(`stays closed if a beforetoggle listener ${what} it`, async () => {
        const { it } = await page();
        const toggles = record(it, 'toggle');
        it.addEventListener('beforetoggle', () => interfere(it));
        it.show();
        await settle();
        expect([it.open, isShown(it), toggles]).to.eql([false, false, []]);
      });
    }
  });
}
