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
  shadow,
  surface,
  until,
} from '../support/page.js';
import { click, nowhere, press, type } from '../support/user.js';

async function tabbed(key, times) {
  const stops = [];
  while (times--) {
    await press(key);
    stops.push(focused());
  }
  return stops;
}

describe('sash-dialog focus', () => {
  const FIRST = {
    'the autofocus element': ['<input><sash-input id="b" autofocus></sash-input>', 'b'],
    'the first control': ['<p>Text</p><sash-checkbox id="a">A</sash-checkbox><input>', 'a'],
    'the first control that can take it': [
      '<input disabled autofocus><input hidden><a>x</a><div inert><input></div><sash-input disabled></sash-input><input tabindex="-1"><input id="a">',
      'a',
    ],
    'the body ahead of the footer': ['<button slot="footer">F</button><input id="a">', 'a'],
    'the footer if the body has no control': [
      'Text<sash-button id="a" slot="footer">F</sash-button>',
      'a',
    ],
    'the checked radio button': [
      '<input type="radio" name="r"><input type="radio" name="r" id="a" checked>',
      'a',
    ],
    'the close button if there is nothing else': ['Text', 'it:close-button'],
  };
  for (const [name, [content, expected]] of Object.entries(FIRST)) {
    it(`starts on ${name}`, async () => {
      const { it } = await mount(`<sash-dialog id="it">${content}</sash-dialog>`);
      it.show();
      expect(focused()).to.equal(expected);
      await settle();
      expect(focused()).to.equal(expected);
    });
  }

  it('starts on content that arrives just after it opens', async () => {
    const { it } = await mount('<sash-dialog id="it"></sash-dialog>');
    it.show();
    it.innerHTML = '<input id="late">';
    await frames();
    expect(focused()).to.equal('late');
  });

  it('wraps both ways, through slots and shadow roots', async () => {
    const { it, host } = await mount(`<button>Outside</button><sash-dialog id="it">
      <sash-input id="a"></sash-input><div id="host" slot="footer"><button id="c">C</button></div></sash-dialog><button>Outside</button>`);
    shadow(
      host,
      '<button id="b">B</button><slot></slot><button id="d">D</button><button disabled>E</button>',
    );
    it.show();
    expect(await tabbed('Tab', 5)).to.eql(['b', 'c', 'd', 'it:close-button', 'a']);
    expect(await tabbed('Shift+Tab', 5)).to.eql(['it:close-button', 'd', 'c', 'b', 'a']);
  });

  it('wraps after a frame at its end', async () => {
    const { frame } = await mount(
      '<sash-dialog id="it" open><input id="a"><iframe id="frame" srcdoc="<button>A</button>"></iframe></sash-dialog>',
    );
    await until(() => frame.contentDocument.querySelector('button'));
    frame.contentDocument.querySelector('button').focus();
    expect(await tabbed('Tab', 2)).to.eql(['it:close-button', 'a']);
  });

  it('stays inside after a click on plain text', async () => {
    const { it } = await mount(
      '<sash-dialog id="it" label="Title" closedby="none" open><input id="a"><input id="b"></sash-dialog>',
    );
    await click(part(it, 'label'));
    expect(await tabbed('Shift+Tab', 2)).to.eql(['b', 'a']);
  });

  it('stays on the dialog when it has no control', async () => {
    await mount(
      '<button>Outside</button><sash-dialog id="it" closedby="none" open>Text</sash-dialog>',
    );
    expect([...(await tabbed('Tab', 2)), ...(await tabbed('Shift+Tab', 2))]).to.eql(
      Array(4).fill('it:panel'),
    );
  });

  it('goes back to the dialog below if the opener has gone', async () => {
    const { upper, opener } = await mount(
      '<sash-dialog id="lower" open><button id="opener">A</button></sash-dialog><sash-dialog id="upper">B</sash-dialog>',
    );
    upper.show();
    opener.remove();
    upper.close();
    expect(focused()).to.equal('lower:panel');
  });
});

describe('sash-dialog closing', () => {
  it('fires what a native dialog fires, and lets a script set returnValue as it does', async () => {
    const { ours, native } = await mount(
      '<sash-dialog id="ours"><input></sash-dialog><dialog id="native"><input></dialog>',
    );
    const run = async (dialog) => {
      const log = record(dialog, 'cancel close', (event) =>
        [event.type, event.bubbles, event.cancelable, dialog.open, dialog.returnValue].join(),
      );
      for (const end of [
        () => dialog.close('a'),
        () => dialog.close(),
        () => dialog.requestClose('b'),
        () => dialog.requestClose(),
        () => ((dialog.returnValue = ''), press('Escape')),
      ]) {
        await press('x');
        dialog.showModal();
        await end();
        await settle();
      }
      dialog.close('ignored');
      return [...log, dialog.returnValue];
    };
    expect(await run(ours)).to.eql(await run(native));
  });

  const CLOSED_BY = {
    any: [false, false],
    closerequest: [true, false],
    none: [true, true],
    bogus: [true, false],
  };
  for (const [closedby, expected] of Object.entries(CLOSED_BY)) {
    it(`obeys closedby="${closedby}"`, async () => {
      const { it } = await mount(
        `<sash-dialog id="it" closedby="${closedby}" open>Text</sash-dialog>`,
      );
      await click(nowhere());
      const afterPress = it.open;
      it.show();
      await press('Escape', 'Escape');
      expect([afterPress, it.open]).to.eql(expected);
      expect(part(it, 'close-button').hidden).to.equal(closedby === 'none');
    });
  }

  it('has a close button that asks first', async () => {
    const { it } = await mount('<sash-dialog id="it" open>Text</sash-dialog>');
    it.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    await click(part(it, 'close-button'));
    expect(it.open).to.equal(true);
    await click(part(it, 'close-button'));
    expect(it.open).to.equal(false);
  });

  it('does not wait for an endless animation', async () => {
    const { it } = await mount('<sash-dialog id="it" open>Text</sash-dialog>');
    surface(it).animate({ color: 'red' }, { duration: 100, iterations: Infinity });
    it.close();
    await until(() => !surface(it).checkVisibility());
    expect(it.matches(':state(shown)')).to.equal(false);
  });

  it('leaves the page usable from the instant that it closes', async () => {
    const { it, behind } = await mount(
      '<button id="behind">A</button><sash-dialog id="it" open>Text</sash-dialog>',
    );
    await settle();
    it.close();
    expect([surface(it).checkVisibility(), isOnTop(behind)]).to.eql([true, true]);
  });
});

describe('sash-dialog with a form', () => {
  const page = (method = 'dialog') =>
    mount(`<sash-dialog id="it" open>
      <form id="form" method="${method}"><input id="field" name="method" required><button id="native" value="n" formmethod="dialog">N</button></form>
      <sash-button id="save" slot="footer" type="submit" form="form" value="save">Save</sash-button></sash-dialog>`);

  it('closes with the value of the submitter, once the form is valid', async () => {
    const { it, save } = await page();
    await click(save);
    expect([it.open, focused()]).to.eql([true, 'field']);
    await type('a');
    save.click();
    expect([it.open, it.returnValue]).to.eql([false, 'save']);
  });

  it('takes formmethod from the submitter', async () => {
    const { it } = await page('post');
    await type('a');
    await press('Enter');
    expect([it.open, it.returnValue]).to.eql([false, 'n']);
  });

  it('stays open if a listener anywhere cancels the submit', async () => {
    const { it, form, field } = await page();
    field.value = 'a';
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    form.requestSubmit();
    expect(it.open).to.equal(true);
    form.addEventListener('submit', (event) => event.stopPropagation());
    form.requestSubmit();
    expect(it.open).to.equal(false);
  });

  it('closes only the nearest dialog', async () => {
    const { outer, native, inner, form } = await mount(
      '<sash-dialog id="outer" open><dialog id="native"><sash-dialog id="inner"><form id="form" method="dialog"></form></sash-dialog></dialog></sash-dialog>',
    );
    native.showModal();
    inner.show();
    form.requestSubmit();
    expect([outer.open, native.open, inner.open]).to.eql([true, true, false]);
    native.append(form);
    form.requestSubmit();
    expect([outer.open, native.open]).to.eql([true, false]);
  });
});

for (const tag of ['button', 'sash-button']) {
  describe(`commands from ${tag}`, () => {
    const button = (id, command, more = '') =>
      `<${tag} id="${id}" commandfor="it" command="${command}" ${more}><b>${id}</b></${tag}>`;

    it('open and close a dialog', async () => {
      const { it, show, close, ask } = await mount(
        `${button('show', 'show-modal')}<sash-dialog id="it">${button('close', 'close', 'value="a"')}${button('ask', 'request-close', 'value="b"')}</sash-dialog>`,
      );
      const log = record(it, 'command cancel', (event) =>
        event.command ? `${event.command} ${event.source.id}` : event.type,
      );
      await click(show);
      await click(close);
      expect([it.open, it.returnValue, focused()]).to.eql([false, 'a', 'show']);
      await press('Enter');
      await click(ask);
      expect([it.open, it.returnValue]).to.eql([false, 'b']);
      expect(log).to.eql([
        'show-modal show',
        'close close',
        'show-modal show',
        'request-close ask',
        'cancel',
      ]);
    });

    it('toggle a popover, and anchor it', async () => {
      const { it, a } = await mount(
        `${button('a', 'toggle-popover')}<sash-popover id="it">Text</sash-popover>`,
      );
      await click(a);
      await settle();
      expect([it.open, a.ariaExpanded]).to.eql([true, 'true']);
      expect(box(surface(it)).top).to.be.closeTo(box(a).bottom + 8, 1);
      await click(a);
      expect([it.open, a.ariaExpanded]).to.eql([false, 'false']);
    });

    it('can be cancelled, on the click or on the command', async () => {
      const { it, a } = await mount(
        `${button('a', 'show-modal')}<sash-dialog id="it"></sash-dialog>`,
      );
      for (const [target, name] of [
        [document, 'click'],
        [it, 'command'],
      ]) {
        target.addEventListener(name, (event) => event.preventDefault(), { once: true });
        await click(a);
        expect(it.open, name).to.equal(false);
      }
    });

    it('are sent once if custom, and not at all if unknown or disabled', async () => {
      const page = await mount(
        `${button('a', '--mine')}${button('b', 'remove')}${button('c', 'toggle-popover')}${button('d', 'show-modal', 'disabled')}<sash-dialog id="it"></sash-dialog>`,
      );
      const log = record(page.it, 'command', (event) => event.command);
      for (const id of 'abcd') await click(page[id]);
      expect([log, page.it.open]).to.eql([['--mine'], false]);
    });
  });
}

describe('sash-dialog content', () => {
  it('scrolls a long body between a fixed header and footer, by keyboard too', async () => {
    const { it, ok } = await mount(
      '<sash-dialog id="it" label="Terms" open><div style="height: 3000px">Long</div><button id="ok" slot="footer">OK</button></sash-dialog>',
    );
    await settle();
    const fixed = () => JSON.stringify([box(part(it, 'header')), box(ok)]);
    const before = fixed();
    expect([focused(), isOnTop(ok)]).to.eql(['ok', true]);
    await press('Shift+Tab', 'End');
    await until(() => part(it, 'body').scrollTop > 2000);
    expect(fixed()).to.equal(before);
  });

  it('is named by its label, its label slot or its aria-label', async () => {
    const { a, b, c } = await mount(`<sash-dialog id="a" label="<b>A</b>" open></sash-dialog>
      <sash-dialog id="b" open><i slot="label">B</i></sash-dialog><sash-dialog id="c" aria-label="C" aria-describedby="d" open><p id="d">D</p></sash-dialog>`);
    expect(surface(a).ariaLabelledByElements[0].textContent.trim()).to.equal('<b>A</b>');
    expect(surface(b).ariaLabelledByElements[0].hidden).to.equal(false);
    expect([surface(c).ariaLabel, surface(c).ariaDescribedByElements[0].id]).to.eql(['C', 'd']);
  });

  it('shows the footer only while it has content', async () => {
    const { it } = await mount('<sash-dialog id="it" open></sash-dialog>');
    expect(part(it, 'footer').hidden).to.equal(true);
    it.innerHTML = '<button slot="footer">A</button>';
    await frames();
    expect(part(it, 'footer').hidden).to.equal(false);
  });
});

describe('sash-drawer', () => {
  const EDGES = [
    ['', 'ltr', 'right'],
    ['bogus', 'ltr', 'right'],
    ['start', 'ltr', 'left'],
    ['start', 'rtl', 'right'],
    ['end', 'rtl', 'left'],
    ['left', 'rtl', 'left'],
    ['right', 'rtl', 'right'],
    ['top', 'ltr', 'top'],
    ['bottom', 'ltr', 'bottom'],
  ];
  for (const [placement, dir, edge] of EDGES) {
    it(`with placement="${placement}" in ${dir} fills the ${edge} edge`, async () => {
      const { it } = await mount(
        `<div dir="${dir}"><sash-drawer id="it" placement="${placement}" open>Text</sash-drawer></div>`,
      );
      await settle();
      const { left, top, right, bottom } = box(surface(it));
      const gaps = { left, top, right: innerWidth - right, bottom: innerHeight - bottom };
      const opposite = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' }[edge];
      expect(Object.keys(gaps).filter((side) => Math.abs(gaps[side]) > 1)).to.eql([opposite]);
    });
  }
});

describe('a dialog whose focused element is removed', () => {
  it('takes focus back', async () => {
    const { it, a } = await mount('<sash-dialog id="it" label="A"><input id="a"></sash-dialog>');
    it.show();
    await settle();
    a.remove();
    await until(() => focused() === 'it:panel');
    expect(it.open).to.equal(true);
  });
});
