/** Where the user closes without a value, a native dialog keeps its last answer, and ours does not. */
import { expect, mount, part, record, settle, until } from '../../support/page.js';
import { click, press } from '../../support/user.js';
import { expectSame, same } from './twins.js';

const buttons = (tag, prefix) => `
  <${tag} id="${prefix}Close" type="button" commandfor="it" command="close">A</${tag}>
  <${tag} id="${prefix}Request" type="button" commandfor="it" command="request-close">B</${tag}>
  <${tag} id="${prefix}Submit" type="submit" form="form">C</${tag}>`;

/** It has been answered with "yes" before, and is open again. */
async function askedAgain(tag) {
  const page = await mount(`<${tag} id="it" label="Delete?" closedby="any">
    <form id="form" method="dialog"></form><form method="dialog"><input id="field"></form>
    ${buttons('button', 'native')}${buttons('sash-button', 'our')}</${tag}>`);
  const answers = record(page.it, 'close', ({ target }) => target.returnValue);
  page.it.showModal();
  page.it.close('yes');
  await until(() => answers.length);
  page.it.showModal();
  await settle();
  return { ...page, answers };
}

const ASKING = {
  Escape: () => press('Escape'),
  'an outside press': () => click([6, 6]),
  'the close button': ({ it }) => click(part(it, 'close-button')),
  "a native button's request-close": ({ nativeRequest }) => click(nativeRequest),
  "our button's request-close": ({ ourRequest }) => click(ourRequest),
};

const DIRECT = {
  "a native button's close": ({ nativeClose }) => click(nativeClose),
  "our button's close": ({ ourClose }) => click(ourClose),
  'a native submit button': ({ nativeSubmit }) => click(nativeSubmit),
  'our submit button': ({ ourSubmit }) => click(ourSubmit),
  'Enter in a form with no button': ({ field }) => (field.focus(), press('Enter')),
};

for (const tag of ['sash-dialog', 'sash-drawer', 'sash-window']) {
  describe(`the returnValue of a ${tag} that was answered before`, () => {
    for (const [name, close] of Object.entries({ ...ASKING, ...DIRECT })) {
      it(`is empty after ${name}`, async () => {
        const page = await askedAgain(tag);
        await close(page);
        await until(() => page.answers.length > 1);
        expect(page.answers).to.eql(['yes', '']);
      });
    }

    it('stays when the closing is vetoed', async () => {
      const page = await askedAgain(tag);
      const vetoes = record(page.it, 'cancel', (event) => event.preventDefault());
      for (const close of Object.values(ASKING)) await close(page);
      expect([vetoes.length, page.it.open, page.it.returnValue]).to.eql([5, true, 'yes']);
    });

    it('is what a cancel listener has set', async () => {
      const { it } = await askedAgain(tag);
      it.addEventListener('cancel', () => (it.returnValue = 'later'));
      await press('Escape');
      expect([it.open, it.returnValue]).to.eql([false, 'later']);
    });

    it('is empty when the dialog around it closes', async () => {
      const { outer, it } = await mount(
        `<sash-dialog id="outer" open><${tag} id="it"><button id="leave" commandfor="outer" command="close">Leave</button></${tag}></sash-dialog>`,
      );
      it.returnValue = 'yes';
      it.show();
      await click(it.firstElementChild);
      expect([outer.open, it.open, it.returnValue]).to.eql([false, false, '']);
    });

    it("stays after a script's close(), as on a native dialog", async () => {
      const seen = [];
      for (const each of ['dialog', tag]) {
        const { it, root } = await askedAgain(each);
        it.close();
        seen.push(it.returnValue);
        root.remove();
      }
      expectSame(...seen);
    });
  });
}

describe('the returnValue of a native dialog', () => {
  same(
    'follows its own rule for a submit button with no value',
    ({ button }) =>
      `<dialog id="dialog" open><form method="dialog">${button('id="go"')}</form></dialog>`,
    ({ dialog, go }) => {
      dialog.returnValue = 'yes';
      go.click();
      return [dialog.open, dialog.returnValue];
    },
  );

  it("stays after our button's close, as HTML has it", async () => {
    const { it, ourClose } = await askedAgain('dialog');
    await click(ourClose);
    expect([it.open, it.returnValue]).to.eql([false, 'yes']);
  });
});
