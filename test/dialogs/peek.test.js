import { html } from 'lit';
import { asTooltip, dialogs } from '../../src/dialogs/index.ts';
import { closeDialogsAfterEach, frameOf } from '../support/dialogs.js';
import { expect, isShown, mount, until } from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const DISMISSED = { ok: false, reason: 'dismiss' };
const NEVER = 1e6;

describe('a peek with a delay', () => {
  closeDialogsAfterEach();

  /** Returns the link, and the refs that its listeners have opened. */
  async function linkWithPeek(delay) {
    const page = await mount('<input id="before"> <button id="link">Issue</button> <input>');
    const refs = [];
    const peek = ({ currentTarget: anchor }) =>
      refs.push(dialogs.open(html`More`, { host: asTooltip({ anchor, delay }) }));
    for (const type of ['pointerenter', 'focus']) page.link.addEventListener(type, peek);
    page.before.focus();
    return { ...page, refs };
  }

  it('shows once the pointer has rested, and goes when it leaves', async () => {
    const { link, refs } = await linkWithPeek(30);
    await hover(link);
    await until(() => isShown(frameOf(refs[0])));
    await hover(nowhere());
    expect(await refs[0].closed).to.eql(DISMISSED);
  });

  it('shows for the keyboard, and only once if the pointer comes too', async () => {
    const { link, refs } = await linkWithPeek(30);
    await press('Tab');
    await until(() => isShown(frameOf(refs[0])));
    await hover(link);
    expect([await refs[1].closed, dialogs.active.length]).to.eql([DISMISSED, 1]);
    await hover(nowhere());
    await press('Tab');
    expect(await refs[0].closed).to.eql(DISMISSED);
  });

  it('goes on waiting for the keyboard while the pointer passes by', async () => {
    const { link, refs } = await linkWithPeek(NEVER);
    await press('Tab');
    await hover(link);
    await hover(nowhere());
    expect(refs[0].signal.aborted).to.equal(false);
  });

  it('goes on waiting for the pointer while focus passes by', async () => {
    const { link, refs } = await linkWithPeek(NEVER);
    await hover(link);
    await press('Tab');
    await press('Tab');
    expect(refs[0].signal.aborted).to.equal(false);
    await hover(nowhere());
    expect(await refs[0].closed).to.eql(DISMISSED);
  });

  it('never shows if the user is not at the anchor', async () => {
    const { link } = await linkWithPeek(NEVER);
    const ref = dialogs.open(html`More`, { host: asTooltip({ anchor: link, delay: 1 }) });
    expect(await ref.closed).to.eql(DISMISSED);
  });

  const WAYS_OUT = {
    'the pointer leaves': [hover, () => hover(nowhere())],
    'the anchor is pressed': [hover, click],
    'focus leaves': [() => press('Tab'), () => press('Tab')],
  };
  for (const [way, [come, leave]] of Object.entries(WAYS_OUT)) {
    it(`never shows if ${way} first`, async () => {
      const { link, refs } = await linkWithPeek(NEVER);
      await come(link);
      expect([refs[0].signal.aborted, frameOf(refs[0]).open]).to.eql([false, false]);
      await leave(link);
      for (const { closed } of refs) expect(await closed).to.eql(DISMISSED);
    });
  }
});
