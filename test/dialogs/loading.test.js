import {
  asDrawer,
  asModal,
  asPopover,
  asToast,
  asWindow,
  dialogs,
} from '../../src/dialogs/index.ts';
import { violationsIn } from '../support/axe.js';
import { EditName, closeDialogsAfterEach, deferred, frameOf } from '../support/dialogs.js';
import {
  box,
  expect,
  focused,
  frames,
  isScrollLocked,
  mount,
  part,
  queuedTasks,
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, doubleClick, press } from '../support/user.js';

const notice = () => [...document.querySelectorAll('sash-toast')].find(({ open }) => open);
const isAtRest = () => !surface(notice()).getAnimations().length;
const pressCancel = () => {
  const { x, y } = box(part(notice(), 'action-button'));
  return click([x + 8, y + 8]);
};
const frameCount = () =>
  document.querySelectorAll('sash-dialog,sash-drawer,sash-window,sash-popover,sash-toast').length;

describe('a service dialog that loads', () => {
  closeDialogsAfterEach();

  let anchor, loading, refs;
  const open = (options) => refs.push(dialogs.open(() => loading, options));
  beforeEach(async () => {
    ({ anchor } = await mount('<button id="anchor">Open</button>'));
    [loading, refs] = [deferred(), []];
  });

  for (const [name, as] of Object.entries({ asModal, asDrawer, asWindow, asPopover })) {
    it(`${name}: opens once on a double click, tells of the wait, and gives focus back`, async () => {
      anchor.onclick = () => open({ host: as({ anchor }), label: 'Edit' });
      anchor.focus();
      await doubleClick(anchor);
      await until(notice);
      loading.resolve(EditName);
      await until(() => refs[0].content);
      expect([frameCount(), dialogs.active.length, notice()]).to.eql([1, 1, undefined]);
      await until(() => refs[0].content.field?.matches(':focus-within'));
      await press('Escape');
      await refs[0].closed;
      expect(focused()).to.equal('anchor');
    });
  }

  for (const [reason, giveUp] of Object.entries({
    dismiss: () => press('Escape'),
    cancel: pressCancel,
  })) {
    it(`can be given up with the reason ${reason}, and then never opens`, async () => {
      open();
      await until(notice);
      await until(isAtRest);
      expect(await violationsIn(notice())).to.eql([]);
      expect([notice().textContent, part(notice(), 'message').role]).to.eql(['Loading', 'status']);
      await giveUp();
      expect(await refs[0].closed).to.eql({ ok: false, reason });
      loading.resolve(EditName);
      await frames();
      expect([frameCount(), isScrollLocked()]).to.eql([0, false]);
    });
  }

  it('leaves nothing behind when the import fails', async () => {
    open();
    await until(notice);
    loading.reject(new Error('Offline'));
    expect((await refs[0].closed.catch((error) => error)).message).to.equal('Offline');
    expect([frameCount(), isScrollLocked()]).to.eql([0, false]);
  });

  it('gives Escape to the load, and not to the dialog that has asked for it', async () => {
    const below = dialogs.open(EditName);
    open();
    await until(notice);
    await press('Escape');
    expect([(await refs[0].closed).reason, dialogs.active]).to.eql(['dismiss', [below]]);
  });

  it('opens once when Enter is pressed twice', async () => {
    anchor.onclick = () => open();
    anchor.focus();
    await press('Enter', 'Enter');
    expect([refs.length, dialogs.active.length]).to.eql([2, 1]);
  });

  it('shows nothing for a toast', async () => {
    open({ host: asToast() });
    await frames();
    expect(notice()).to.equal(undefined);
  });

  it('answers the repeated call as cancelled, also in a shadow root', async () => {
    const { host } = await mount('<div id="host"></div>');
    shadow(host, '<button>Open</button>');
    const inner = host.shadowRoot.firstChild;
    inner.onclick = () => open({ model: {} });
    inner.click();
    inner.click();
    expect(await refs[1].closed).to.eql({ ok: false, reason: 'duplicate' });
    loading.resolve(EditName);
    await until(() => refs[0].content && frameOf(refs[0]).open);
  });

  it('opens once for a listener that awaits something first', async () => {
    const records = [];
    anchor.onclick = async () => open({ model: await records[records.push(deferred()) - 1] });
    await doubleClick(anchor);
    for (const record of records) {
      record.resolve({});
      await queuedTasks();
    }
    expect([refs.length, dialogs.active.length]).to.eql([2, 1]);
  });

  it('opens each that a program or another button asks for', async () => {
    const { other } = await mount('<button id="other">Other</button>');
    anchor.onclick = () => [open(), open()];
    other.onclick = () => open();
    anchor.click();
    other.click();
    await queuedTasks();
    open();
    loading.resolve(EditName);
    await until(() => refs.every(({ content }) => content));
    expect(frameCount()).to.equal(4);
  });
});
