import {
  control,
  expect,
  focused,
  mount,
  queuedTasks,
  record,
  settle,
  shadow,
  submissions,
  until,
} from '../support/page.js';
import { click, press } from '../support/user.js';

const HAS_COMMANDS = 'commandForElement' in HTMLButtonElement.prototype;
const HAS_SOURCE = 'source' in ToggleEvent.prototype;

const button = (tag, attributes) =>
  tag === 'input' ? `<input type="button" ${attributes}>` : `<${tag} ${attributes}>B</${tag}>`;
const POPOVERS = {
  native: '<div id="it" popover>Text</div>',
  'sash-popover': '<sash-popover id="it">Text</sash-popover>',
  'sash-menu': '<sash-menu id="it"><sash-menu-item>A</sash-menu-item></sash-menu>',
};
const isOpen = (target) => target.open ?? target.matches(':popover-open');
const events = (target) =>
  record(
    target,
    'command beforetoggle toggle',
    ({ type, command, newState, source }) => `${type} ${command ?? newState} ${source?.id}`,
  );

async function use(element) {
  await click(element);
  await queuedTasks();
  await settle();
}

describe('a button that points at a popover', () => {
  const WAYS = {
    popovertarget: (action) => `popovertarget="it" popovertargetaction="${action}"`,
    commandfor: (action) => `commandfor="it" command="${action}-popover"`,
  };
  for (const [kind, markup] of Object.entries(POPOVERS)) {
    for (const tag of ['button', 'input', 'sash-button']) {
      for (const [way, point] of Object.entries(WAYS)) {
        const isTwin = kind === 'native' && tag !== 'sash-button';
        const hasEvents = kind !== 'native' || (HAS_SOURCE && HAS_COMMANDS);
        if ((tag === 'input' && way === 'commandfor') || (isTwin && !hasEvents)) continue;

        it(`${tag} with ${way} works ${kind}`, async () => {
          const buttons = ['toggle', 'show', 'hide'].map((id) =>
            button(tag, `id="${id}" ${point(id)}`),
          );
          const { it, toggle, show, hide } = await mount(buttons.join('') + markup);
          const log = events(it);
          const expected = [];
          const states = () => [toggle, show, hide].map((each) => each.ariaExpanded);
          if (!isTwin) expect(states()).to.eql(['false', 'false', 'false']);
          for (const [source, open] of [
            [toggle, true],
            [show, true],
            [hide, false],
            [show, true],
            [toggle, false],
          ]) {
            const change = `${open ? 'open' : 'closed'} ${source.id}`;
            if (way === 'commandfor') expected.push(`command ${source.id}-popover ${source.id}`);
            if (open !== isOpen(it)) expected.push(`beforetoggle ${change}`, `toggle ${change}`);
            await use(source);
            expect(isOpen(it), change).to.equal(open);
            if (!isTwin) expect(states()).to.eql(Array(3).fill(String(open)));
          }
          if (hasEvents) expect(log).to.eql(expected);
        });
      }
    }
  }

  for (const tag of ['button', 'sash-button']) {
    for (const property of ['commandForElement', 'popoverTargetElement']) {
      it(`${tag} points out of a shadow root with ${property}`, async () => {
        const { it, host } = await mount(`<div id="host"></div>${POPOVERS['sash-popover']}`);
        const { a } = shadow(host, `${button(tag, 'id="a"')}<sash-popover></sash-popover>`);
        Object.assign(a, { [property]: it, command: 'toggle-popover' });
        const log = record(it, 'beforetoggle', ({ source }) => source.id);
        await use(a);
        expect([it.open, a.ariaExpanded]).to.eql([true, 'true']);
        await use(a);
        expect([it.open, a.ariaExpanded, log]).to.eql([false, 'false', ['host', 'host']]);
      });
    }

    it(`${tag} tells the state of a popover that comes late, and stops when it goes`, async () => {
      const { a, root } = await mount(button(tag, 'id="a" popovertarget="it"'));
      const state = () => (tag === 'button' ? a : control(a)).ariaExpanded;
      expect(state()).to.equal(null);
      root.insertAdjacentHTML('beforeend', POPOVERS['sash-popover']);
      await until(() => state() === 'false');
      root.lastChild.show();
      await until(() => state() === 'true');
      a.setAttribute('popovertarget', 'other');
      await until(() => state() === null);
      root.lastChild.id = 'other';
      await until(() => state() === 'true');
      root.lastChild.remove();
      await until(() => state() === null);
    });

    it(`${tag} only submits, if it is a form's submit button`, async () => {
      const { it, a, form } = await mount(
        `<form id="form">${button(tag, 'id="a" type="submit" popovertarget="it"')}</form>${POPOVERS['sash-popover']}`,
      );
      const sent = submissions(form);
      await use(a);
      expect([it.open, sent.length, a.ariaExpanded]).to.eql([false, 1, null]);
    });
  }

  it('toggles once if it is the trigger too, and has no state inside the popover', async () => {
    const { it, a, b } = await mount(`<button id="a" popovertarget="it">A</button>
      <sash-popover id="it" for="a"><button id="b" popovertarget="it">B</button></sash-popover>`);
    await use(a);
    expect([it.open, b.ariaExpanded]).to.eql([true, null]);
    await use(b);
    expect([it.open, focused()]).to.eql([false, 'a']);
  });

  it('closes another popover when a key presses it', async () => {
    const { a, b, one, two } =
      await mount(`<button id="a" popovertarget="one">A</button><button id="b" popovertarget="two">B</button>
      <sash-popover id="one">1</sash-popover><sash-popover id="two">2</sash-popover>`);
    await use(a);
    b.focus();
    await press('Enter');
    expect([one.open, two.open]).to.eql([false, true]);
  });

  it('is the source only of what it has caused', async () => {
    const { it, a, b } = await mount(
      '<button id="a">A</button><button id="b">B</button><sash-popover id="it" for="a">Text</sash-popover>',
    );
    const log = record(it, 'toggle', ({ source }) => source && source.id);
    for (const act of [
      () => click(a),
      () => press('Escape'),
      () => it.showPopover({ source: b }),
      () => it.hidePopover(),
    ]) {
      const count = log.length;
      await act();
      await until(() => log.length > count);
    }
    expect(log).to.eql(['a', null, 'b', null]);
  });
});

describe('a button that points at a dialog', () => {
  for (const kind of ['dialog', 'sash-dialog', 'sash-drawer', 'sash-window']) {
    for (const tag of ['button', 'sash-button']) {
      const hasEvents = kind !== 'dialog' || (HAS_SOURCE && HAS_COMMANDS);
      if (tag === 'button' && !hasEvents) continue;

      it(`${tag} opens and closes ${kind} from shadow roots`, async () => {
        const { it, outer, inner } = await mount(
          `<div id="outer"></div><${kind} id="it"><div id="inner"></div></${kind}>`,
        );
        const { a } = shadow(outer, button(tag, 'id="a" command="SHOW-MODAL"'));
        const { b } = shadow(inner, button(tag, 'id="b" command="close" value="yes"'));
        a.commandForElement = b.commandForElement = it;
        const log = events(it);
        await use(a);
        expect([it.open, a.ariaExpanded]).to.eql([true, null]);
        await use(b);
        expect([it.open, it.returnValue]).to.eql([false, 'yes']);
        if (!hasEvents) return;
        expect(log).to.eql([
          'command show-modal outer',
          'beforetoggle open outer',
          'toggle open outer',
          'command close inner',
          'beforetoggle closed inner',
          'toggle closed inner',
        ]);
      });
    }
  }

  it('may get its target from a click listener', async () => {
    const { it, a } = await mount(
      '<button id="a" command="show-modal">A</button><sash-dialog id="it"></sash-dialog>',
    );
    a.onclick = () => (a.commandForElement = it);
    const log = record(it, 'command', (event) => event.constructor.name);
    await use(a);
    expect([it.open, log]).to.eql([true, [HAS_COMMANDS ? 'CommandEvent' : 'Event']]);
  });
});
