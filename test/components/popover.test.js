import {
  control,
  expect,
  focused,
  frames,
  mount,
  settle,
  surface,
  until,
} from '../support/page.js';
import { click, hover, nowhere, press } from '../support/user.js';

const page = (attributes = '', trigger = '<button id="trigger">Open</button>') =>
  mount(`<div style="margin: 100px">${trigger}<button id="next">Next</button></div><input id="last">
    <sash-popover id="it" for="trigger" ${attributes}><button id="a">A</button><button id="b">B</button></sash-popover>`);

it('sash-popover takes togglePopover(null) as a native popover does', async () => {
  const { it } = await page();
  expect([it.togglePopover(null), it.togglePopover(null)]).to.eql([true, false]);
});

describe('sash-popover on click', () => {
  for (const tag of ['button', 'sash-button']) {
    const markup = `<${tag} id="trigger">Open</${tag}>`;

    it(`toggles from a ${tag}, which tells its state`, async () => {
      const { it, trigger } = await page('', markup);
      const button = trigger.shadowRoot ? control(trigger) : trigger;
      expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['dialog', 'false']);
      await click(trigger);
      expect([it.open, button.ariaExpanded]).to.eql([true, 'true']);
      await click(trigger);
      expect([it.open, button.ariaExpanded]).to.eql([false, 'false']);
      it.remove();
      expect(trigger.getAttributeNames()).to.eql(['id']);
    });

    it(`comes after a ${tag} in the tab order, wherever it is in the markup`, async () => {
      const { trigger } = await page('', markup);
      trigger.focus();
      await press('Enter');
      const stops = [focused()];
      for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
        await press(key);
        stops.push(focused());
      }
      expect(stops).to.eql(['trigger', 'a', 'b', 'next', 'b', 'a', 'trigger']);
    });
  }

  it('focuses autofocus content, and returns focus on Escape', async () => {
    const { trigger, b } = await page();
    b.autofocus = true;
    await click(trigger);
    expect(focused()).to.equal('b');
    await press('Escape');
    expect(focused()).to.equal('trigger');
  });

  it('leaves focus on what an outside press chose', async () => {
    const { it, trigger, a, last } = await page();
    await click(trigger);
    await click(a);
    await click(last);
    expect([it.open, focused()]).to.eql([false, 'last']);
  });

  it('gives way to the next popover, but not to one inside it', async () => {
    const { it, trigger, next, root, a } = await page();
    root.insertAdjacentHTML(
      'beforeend',
      '<sash-popover for="next">Second</sash-popover><sash-popover for="a">Inner</sash-popover>',
    );
    const [, second, inner] = root.querySelectorAll('sash-popover');
    await click(trigger);
    await click(a);
    expect([it.open, inner.open]).to.eql([true, true]);
    next.focus();
    await press('Enter');
    expect([it.open, inner.open, second.open]).to.eql([false, false, true]);
  });

  it('traps focus if asked to', async () => {
    const { trigger, last } = await page('trap');
    await click(trigger);
    const stops = [focused()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focused());
    }
    last.focus();
    stops.push(focused());
    await press('Escape');
    expect([...stops, focused()]).to.eql(['a', 'b', 'a', 'b', 'b', 'trigger']);
  });

  it('closes from a second toggle button', async () => {
    const { it, trigger, next } = await page();
    next.setAttribute('commandfor', 'it');
    next.setAttribute('command', 'toggle-popover');
    await click(trigger);
    await click(next);
    expect(it.open).to.equal(false);
  });

  it('obeys closedby', async () => {
    const { it } = await page('closedby="none" open');
    await press('Escape');
    it.closedBy = 'closerequest';
    await click(nowhere());
    expect(it.open).to.equal(true);
    await press('Escape');
    expect(it.open).to.equal(false);
  });

  it('is a dialog named by its label, or else by its trigger', async () => {
    const { it } = await page('open');
    expect([surface(it).role, surface(it).ariaLabelledByElements[0].id]).to.eql([
      'dialog',
      'trigger',
    ]);
    it.label = 'Share';
    await frames();
    expect([surface(it).ariaLabel, surface(it).hasAttribute('aria-labelledby')]).to.eql([
      'Share',
      false,
    ]);
  });
});

describe('sash-popover triggers', () => {
  it('hover stays open while the pointer is on the popover', async () => {
    const { it, trigger, a } = await page('trigger="hover"');
    await hover(trigger);
    await until(() => it.open);
    await hover(a);
    await frames(20);
    expect(it.open).to.equal(true);
    await hover(nowhere());
    await until(() => !it.open);
  });

  it('focus stays open while focus is inside, and Escape does not reopen it', async () => {
    const { it, trigger, last } = await page('trigger="focus"');
    trigger.focus();
    await press('Tab');
    expect([it.open, focused()]).to.eql([true, 'a']);
    await press('Escape');
    expect([it.open, focused()]).to.eql([false, 'trigger']);
    await click(trigger);
    expect(it.open).to.equal(true);
    last.focus();
    await until(() => !it.open);
  });

  for (const tag of ['button', 'input', 'sash-input']) {
    it(`focus lets Tab pass through it from a ${tag}`, async () => {
      const { it, trigger } = await page('trigger="focus"', `<${tag} id="trigger"></${tag}>`);
      trigger.focus();
      await press('Tab', 'Tab');
      expect(focused()).to.equal('b');
      await press('Tab');
      expect([focused(), it.open]).to.eql(['next', false]);
    });
  }

  it('closes from a trigger that was replaced while it was open', async () => {
    const { it, trigger } = await page('open');
    const fresh = Object.assign(document.createElement('button'), {
      id: 'trigger',
      textContent: 'New',
    });
    trigger.replaceWith(fresh);
    await click(fresh);
    expect(it.open).to.equal(false);
  });

  it('focus stays open after a press on its text', async () => {
    const { it, trigger } = await page('trigger="focus"');
    it.innerHTML = '<p>Only text</p>';
    trigger.focus();
    await click(it.firstChild);
    await settle();
    expect(it.open).to.equal(true);
  });

  it('manual is opened by script alone, and the trigger can change', async () => {
    const { it, trigger } = await page('trigger="manual"');
    await click(trigger);
    expect(it.open).to.equal(false);
    it.trigger = 'click';
    await click(trigger);
    expect(it.open).to.equal(true);
  });

  it('takes its trigger in the task that inserts it', async () => {
    const { root, a } = await mount('<button id="a">A</button>');
    const it = root.appendChild(document.createElement('sash-popover'));
    it.for = 'a';
    a.click();
    expect(it.open).to.equal(true);
  });

  it('waits for its trigger, and follows the id to another element', async () => {
    const { it, next, last } = await page('', '');
    next.id = 'trigger';
    await click(next);
    expect(it.open).to.equal(true);
    it.close();
    it.for = 'last';
    await click(next);
    expect([it.open, next.ariaExpanded]).to.eql([false, null]);
    await click(last);
    expect(it.open).to.equal(true);
  });
});
