import { dialogs } from '../../src/dialogs/index.ts';
import { button, closeDialogsAfterEach, frameOf, latest } from '../support/dialogs.js';
import {
  box,
  expect,
  focused,
  frames,
  isOnTop,
  mount,
  part,
  record,
  settle,
  surface,
  until,
} from '../support/page.js';
import { press } from '../support/user.js';

const LONG =
  '<p id="first">First</p><p style="height: 3000px"></p><a id="link" href="#end">End</a>';

describe('long content', () => {
  closeDialogsAfterEach();

  for (const [tag, attributes, scroller] of [
    ['dialog', '', 'body'],
    ['dialog', 'closedby="none"', 'body'],
    ['drawer', '', 'body'],
    ['window', '', 'body'],
    ['popover', 'for="opener" trap', 'panel'],
  ]) {
    it(`opens at its start each time, and keys scroll it: ${tag} ${attributes}`, async () => {
      const { it, first } = await mount(
        `<button id="opener">Open</button><sash-${tag} id="it" label="A" ${attributes}>${LONG}</sash-${tag}>`,
      );
      for (let time = 0; time < 2; time++) {
        it.show();
        await settle();
        await frames();
        const area = part(it, scroller);
        expect([area.scrollTop, isOnTop(first), area.matches(':focus')]).to.eql([0, true, true]);
        await press('End');
        await until(() => area.scrollTop + area.clientHeight >= area.scrollHeight - 1);
        it.close();
        await settle();
      }
    });
  }

  for (const tag of ['dialog', 'drawer', 'window']) {
    it(`opens at the start of a box of its own that scrolls: ${tag}`, async () => {
      const { it, terms, link, opener } = await mount(`<button id="opener">Open</button>
        <sash-${tag} id="it"><div id="terms" style="height: 100px; overflow: auto">${LONG}</div></sash-${tag}>`);
      const focuses = record(link, 'focus');
      opener.focus();
      it.show();
      await settle();
      await frames();
      expect([terms.scrollTop, focuses]).to.eql([0, []]);
    });
  }

  it('scrolls by keys from the footer of a window, and leaves the page where it is', async () => {
    const { it, ok } = await mount(`<p style="height: 5000px"></p><sash-window id="it" open>
      ${LONG}<button id="ok" slot="footer">OK</button></sash-window>`);
    await settle();
    ok.focus();
    const keys = record(window, 'keydown', (event) => event);
    await press('PageDown');
    expect([part(it, 'body').scrollTop > 0, keys[0].defaultPrevented, scrollY]).to.eql([
      true,
      true,
      0,
    ]);
  });

  it('scrolls to an autofocus element', async () => {
    const { link } = await mount(
      `<sash-dialog open>${LONG.replace('href', 'autofocus href')}</sash-dialog>`,
    );
    await until(() => focused() === 'link' && isOnTop(link));
  });

  it('focuses a field that starts in sight, without scrolling', async () => {
    const { it } = await mount(
      '<sash-dialog id="it" open><p>Text</p><textarea id="a" style="height: 3000px"></textarea></sash-dialog>',
    );
    await settle();
    expect([focused(), part(it, 'body').scrollTop]).to.eql(['a', 0]);
  });

  it('scrolls by keys from a button of the footer, and not from a field there', async () => {
    const { it, field } = await mount(`<sash-dialog id="it" open><p style="height: 3000px"></p>
      <sash-button slot="footer">OK</sash-button><input id="field" slot="footer"></sash-dialog>`);
    await settle();
    await press('ArrowDown');
    expect(part(it, 'body').scrollTop).to.equal(40);
    field.focus();
    await press('ArrowDown');
    expect(part(it, 'body').scrollTop).to.equal(40);
  });

  for (const tag of ['dialog', 'drawer', 'window']) {
    it(`scrolls a ${tag}'s footer with the body for as long as room is short`, async () => {
      const { it, last } = await mount(`<style>#it::part(panel) { height: 220px }</style>
        <sash-${tag} id="it" label="A" open>${LONG}
        <p slot="footer" style="height: 200px"></p><button id="last" slot="footer" style="align-self: end">OK</button></sash-${tag}>`);
      await settle();
      expect(box(part(it, 'body')).height).to.be.above(3000);
      last.focus();
      await until(() => isOnTop(last));
      last.previousElementSibling.remove();
      last.style.height = '10px';
      await until(() => box(part(it, 'body')).height < 220 && isOnTop(last));
    });
  }

  it('opens a cramped message at its start, and shows an error when it comes', async () => {
    await mount('<style>.short::part(panel) { height: 200px }</style>');
    void dialogs.confirm('Line\n'.repeat(60), { label: 'Title', className: 'short' });
    await until(() => latest()?.content);
    await settle();
    await frames();
    const panel = surface(frameOf(latest()));
    expect([panel.scrollTop, panel.matches(':focus'), isOnTop(button(latest(), 'OK'))]).to.eql([
      0,
      true,
      false,
    ]);
    latest().error = 'It failed.';
    const footer = frameOf(latest()).querySelector('[slot=footer]');
    await until(() => panel.scrollTop > 0 && box(footer).top < box(panel).bottom);
  });
});

describe('role on a dialog', () => {
  it('passes alertdialog on for as long as it is set, described by the body', async () => {
    const { it } = await mount(
      '<sash-dialog id="it" role="alertdialog" label="A" open>Text</sash-dialog>',
    );
    const state = () => [surface(it).role, surface(it).getAttribute('aria-describedby')];
    expect(state()).to.eql(['alertdialog', 'body']);
    it.removeAttribute('role');
    await settle();
    expect(state()).to.eql([null, null]);
    Object.assign(it, { role: 'alertdialog', ariaDescription: 'Mine' });
    await settle();
    expect(state()).to.eql(['alertdialog', null]);
  });
});
