/** Toasts that change: by `id`, and with a promise. */
import { toast } from '../../src/index.ts';
import { deferred } from '../support/dialogs.js';
import {
  expect,
  focused,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const stays = (message, options) => toast(message, { duration: 0, ...options });
const isAnnounced = (element) => !part(element, 'message').querySelector('[aria-hidden]');
const open = () => [...document.querySelectorAll('sash-toast[open]')];
const shown = () => open().map((each) => `${each.variant}: ${each.textContent}`);
const fillScreen = () => [...'abcde'].map((text) => stays(text));

/** Resolves once a toast of that duration has come and gone. */
async function timePasses(duration) {
  const clock = toast('Clock', { duration });
  await until(() => !clock.isConnected);
}

describe('toast() with an id', () => {
  it('updates the same element with no new entrance, and announces it again', async () => {
    const element = stays('Saving', { id: 0 });
    await until(() => isAnnounced(element));
    await settle();
    const toggles = record(element, 'beforetoggle');
    expect(stays('Saved', { id: 0, variant: 'success' })).to.equal(element);
    await element.updateComplete;
    expect([shown(), toggles, surface(element).getAnimations(), isAnnounced(element)]).to.eql([
      ['success: Saved'],
      [],
      [],
      false,
    ]);
    await until(() => isAnnounced(element));
  });

  it('resets what is left out, but keeps its place', () => {
    const action = { label: 'Undo' };
    stays('A', { id: 'a', variant: 'danger', action, pending: true, placement: 'top' });
    const element = toast('B', { id: 'a' });
    expect(element).to.include({
      variant: 'neutral',
      duration: 5000,
      action: '',
      pending: false,
      placement: 'top',
    });
  });

  it('starts its time again', async () => {
    const element = toast('A', { id: 'a', duration: 20 });
    element.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    const cancels = record(element, 'cancel');
    await until(() => cancels.length);
    toast('B', { id: 'a', duration: 20 });
    await until(() => !element.open);
  });

  it('updates one that waits, in its place in the line', async () => {
    const [first] = fillScreen();
    const element = stays('Old', { id: 'a' });
    const later = stays('Later');
    expect(stays('New', { id: 'a' })).to.equal(element);
    first.close();
    await until(() => element.open);
    expect([element.textContent, later.open]).to.eql(['New', false]);
    later.close();
  });

  for (const end of ['close', 'remove']) {
    it(`shows a new one after ${end}()`, async () => {
      stays('Old', { id: 'a' })[end]();
      stays('New', { id: 'a' });
      await settle();
      expect(shown()).to.eql(['neutral: New']);
    });
  }

  it('updates an open toast in the markup, and keeps its icon', async () => {
    const { it } = await mount(
      '<sash-toast id="it" open duration="0"><b slot="icon"></b>Old</sash-toast>',
    );
    expect(stays('New', { id: 'it' })).to.equal(it);
    expect(it.innerHTML).to.equal('<b slot="icon"></b>New');
  });

  it('runs only the latest action, and stays if that updates it', async () => {
    const calls = [];
    const retry = () => calls.push('new') && stays('Trying', { id: 'a' });
    stays('A', { id: 'a', action: { label: 'Old', onClick: () => calls.push('old') } });
    const element = stays('B', { id: 'a', action: { label: 'Retry', onClick: retry } });
    await press('F8', 'Enter');
    expect([calls, shown(), focused()]).to.eql([['new'], ['neutral: Trying'], ':close-button']);
    element.close();
  });

  it('runs out after a click on the action that updated it', async () => {
    const onClick = () => toast('Done', { id: 'a', duration: 20 });
    const element = stays('A', { id: 'a', action: { label: 'Retry', onClick } });
    await click(part(element, 'action-button'));
    await hover(nowhere());
    await until(() => !element.open);
    expect(element.textContent).to.equal('Done');
  });
});

describe('a toast that waits', () => {
  it('is cancelled by remove()', async () => {
    const [first] = fillScreen();
    const [removed, next] = [stays('Removed'), stays('Next')];
    removed.remove();
    first.close();
    await until(() => next.open || removed.open);
    expect([removed.open, removed.isConnected]).to.eql([false, false]);
  });
});

describe('toast.promise()', () => {
  const TEXTS = {
    pending: 'Saving',
    done: (name) => `Saved ${name}`,
    failed: (error) => error.message,
  };

  it('stays while pending, and then tells of the result in the same element', async () => {
    const work = deferred();
    expect(toast.promise(work, { ...TEXTS, duration: 20 })).to.equal(work);
    const [element] = open();
    await timePasses(100);
    expect([shown(), !!surface(element).querySelector('.spinner')]).to.eql([
      ['neutral: Saving'],
      true,
    ]);
    work.resolve('Ada');
    await until(() => !element.open);
    expect([element.variant, element.textContent]).to.eql(['success', 'Saved Ada']);
  });

  it('tells of a failure, which still reaches whoever awaits it', async () => {
    const error = new Error('Offline');
    const promise = toast.promise(() => {
      throw error;
    }, TEXTS);
    await queuedTasks();
    expect([shown(), await promise.catch((reason) => reason)]).to.eql([['danger: Offline'], error]);
  });

  it('takes options for an outcome, also from an async function', async () => {
    const done = async () => ({ message: 'Deleted', action: { label: 'Undo' } });
    toast.promise(Promise.resolve(), { pending: 'Deleting', done });
    await queuedTasks();
    expect(open()[0]).to.include({ textContent: 'Deleted', action: 'Undo', duration: 10_000 });
  });

  it('closes if it has nothing to say', async () => {
    toast.promise(Promise.resolve(), { pending: 'A' });
    toast.promise(Promise.reject(new Error('No')), { pending: 'B' });
    await queuedTasks();
    expect(shown()).to.eql([]);
  });

  it('comes back after a dismissal only for a failure', async () => {
    const [good, bad] = [deferred(), deferred()];
    for (const work of [good, bad]) toast.promise(work, TEXTS);
    for (const each of open()) each.close();
    good.resolve('Ada');
    bad.reject(new Error('Offline'));
    await queuedTasks();
    expect(shown()).to.eql(['danger: Offline']);
  });

  it('survives updates by its id, and gives way to a later promise', async () => {
    const [early, late] = [deferred(), deferred()];
    for (const work of [early, late]) toast.promise(work, { ...TEXTS, id: 'a' });
    toast('Half way', { id: 'a', pending: true });
    late.resolve('late');
    await queuedTasks();
    early.resolve('early');
    await queuedTasks();
    expect(shown()).to.eql(['success: Saved late']);
  });

  it('logs a text function that throws, and closes', async () => {
    const { error } = console;
    const logged = [];
    console.error = (text) => logged.push(text);
    toast.promise(Promise.resolve(), { pending: 'A', done: (result) => result.name });
    await queuedTasks();
    console.error = error;
    expect([logged.length, shown()]).to.eql([1, []]);
  });
});
