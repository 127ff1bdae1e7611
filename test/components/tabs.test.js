import '../../src/locales/de.ts';
import { trail } from '../support/focus-trail.js';
import { growthOf } from '../support/growth.js';
import {
  box,
  byId,
  control,
  data,
  expect,
  focused,
  frames,
  mount,
  part,
  queuedTasks,
  record,
  settle,
  shadow,
  submissions,
  until,
} from '../support/page.js';
import { mountTabs, pairs, panel, showing, tab } from '../support/tabs.js';
import { click, press, type } from '../support/user.js';

const changesOf = (tabs) => record(tabs, 'tabchange', ({ detail }) => detail.value);

describe('sash-tabs', () => {
  describe('selection', () => {
    it('starts at the first tab that is not disabled, and adds no attribute', async () => {
      const { tabs, b } = await mountTabs(pairs('a', 'disabled') + pairs('bc'));
      expect([await showing(tabs), tabs.value]).to.eql(['b / b', 'b']);
      expect([tabs.hasAttribute('value'), b.matches(':state(selected)')]).to.eql([false, true]);
    });

    it('follows a click, and tells of it once', async () => {
      const { tabs, b, c } = await mountTabs(pairs('ab') + pairs('c', 'disabled'));
      const changes = changesOf(tabs);
      for (const each of [b, b, c]) await click(each);
      expect([await showing(tabs), tabs.getAttribute('value'), changes]).to.eql([
        'b / b',
        'b',
        ['b'],
      ]);
    });

    it('follows a script at once, with no event', async () => {
      const { tabs, field } = await mountTabs(
        pairs('a') + tab('b') + panel('b', '<input id="field">'),
      );
      const changes = changesOf(tabs);
      tabs.value = 'b';
      field.focus();
      expect([focused(), await showing(tabs)]).to.eql(['field', 'b / b']);
      tabs.value = 'none';
      expect([await showing(tabs), tabs.value]).to.eql([' / ', 'none']);
      tabs.value = null;
      expect([await showing(tabs), tabs.value, changes]).to.eql(['a / a', 'a', []]);
    });

    it('takes focus to the tab when a script hides the panel that has it', async () => {
      const { tabs, next } = await mountTabs(
        tab('a') + panel('a', '<button id="next">Next</button>') + pairs('b'),
      );
      next.onclick = () => (tabs.value = 'b');
      next.focus();
      expect(await trail('Enter')).to.equal('b');
    });

    it('has the roles, names and relations of a tab list', async () => {
      const { tabs, a, aPanel } = await mountTabs(pairs('ab'));
      const [list, inside] = [part(tabs, 'list'), part(aPanel, 'panel')];
      expect([list.role, list.ariaLabel, control(a).role, inside.role]).to.eql([
        'tablist',
        'Sections',
        'tab',
        'tabpanel',
      ]);
      expect(control(a).ariaControlsElements[0] === aPanel).to.equal(true);
      expect(inside.ariaLabelledByElements[0] === a).to.equal(true);
    });
  });

  describe('keys', () => {
    const MIXED = pairs('a') + pairs('x', 'disabled') + pairs('y', 'hidden') + pairs('bc');

    for (const [attributes, onward, back, across] of [
      ['', 'ArrowRight', 'ArrowLeft', 'ArrowDown'],
      ['dir="rtl"', 'ArrowLeft', 'ArrowRight', 'ArrowUp'],
      ['orientation="vertical"', 'ArrowDown', 'ArrowUp', 'ArrowRight'],
    ]) {
      it(`go round and select, past what is disabled or hidden: ${attributes}`, async () => {
        const { tabs, before } = await mountTabs(MIXED, attributes);
        const changes = changesOf(tabs);
        before.focus();
        expect(await trail('Tab', onward, across, onward, onward, back, 'Home', 'End')).to.equal(
          'a b b c a c a c',
        );
        expect([changes.join(''), await showing(tabs)]).to.eql(['bcacac', 'c / c']);
      });
    }

    it('only move focus with manual activation, until Enter or Space', async () => {
      const { tabs } = await mountTabs(MIXED, 'activation="manual"');
      tabs.focus();
      expect([await trail('ArrowRight'), await showing(tabs)]).to.eql(['b', 'a / a']);
      await press('Enter');
      expect(await showing(tabs)).to.equal('b / b');
      await press('ArrowRight', 'Space');
      expect(await showing(tabs)).to.equal('c / c');
    });

    it('stop once in the list, at the selected tab, and then at its panel', async () => {
      const { tabs } = await mountTabs(MIXED, 'activation="manual" value="b"');
      tabs.focus();
      expect(
        await trail('ArrowLeft', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab'),
      ).to.equal('a bPanel:panel after bPanel:panel b before');
    });

    for (const state of ['disabled', 'hidden']) {
      it(`go on from the next tab when the one with focus becomes ${state}`, async () => {
        const { b } = await mountTabs(pairs('abc'));
        await click(b);
        b[state] = true;
        await until(() => focused() === 'c');
        expect(await trail('ArrowLeft')).to.equal('a');
      });
    }

    it('are left to a field among the tabs or in a panel', async () => {
      const { tabs, filter, field } = await mountTabs(
        `${tab('a', 'closable')}<input id="filter" slot="tab">${panel('a', '<input id="field">')}${pairs('b')}`,
      );
      for (const each of [filter, field]) {
        each.focus();
        await type('xy');
        await press('Home', 'ArrowRight', 'Delete');
        expect([each.value, focused(), await showing(tabs)]).to.eql(['x', each.id, 'a / a']);
      }
    });
  });

  describe('pairs', () => {
    const PIECES = { tab: tab('z'), panel: panel('z') };
    for (const order of [
      'value tab panel',
      'value panel tab',
      'tab value panel',
      'panel value tab',
      'panel tab value',
    ]) {
      it(`in the order: ${order}`, async () => {
        const { tabs } = await mountTabs(pairs('a'));
        for (const piece of order.split(' ')) {
          if (piece === 'value') tabs.value = 'z';
          else tabs.insertAdjacentHTML('afterbegin', PIECES[piece]);
          await queuedTasks();
        }
        expect(await showing(tabs)).to.equal('z / z');
      });
    }

    it('with a value that was set before the upgrade', async () => {
      const { root } = await mount('');
      const template = document.createElement('template');
      template.innerHTML = `<sash-tabs>${pairs('ab')}</sash-tabs>`;
      template.content.firstChild.value = 'b';
      root.append(template.content);
      expect(await showing(root)).to.equal('b / b');
    });

    it('by their order where they have no values', async () => {
      const { one, two, second } =
        await mountTabs(`<sash-tab>A</sash-tab><sash-tab id="second">B</sash-tab>
        <sash-tab-panel id="one">1</sash-tab-panel><sash-tab-panel id="two">2</sash-tab-panel>`);
      await click(second);
      expect([one.checkVisibility(), two.checkVisibility()]).to.eql([false, true]);
    });

    it('only its own: inner tabs leave the outer ones alone', async () => {
      const inner = `<sash-tabs id="inner">${pairs('x')}<sash-tab id="twin" value="b">B</sash-tab>
        <sash-tab-panel value="b">Inner</sash-tab-panel></sash-tabs>`;
      const { tabs, twin } = await mountTabs(tab('a') + panel('a', inner) + pairs('b'));
      const changes = changesOf(tabs);
      await click(twin);
      expect(await showing(tabs)).to.equal('a,b / a,b');
      await press('ArrowRight');
      expect([await showing(tabs), tabs.value, changes]).to.eql(['a,x / a,x', 'a', []]);
    });

    it('through wrappers and slots', async () => {
      const { host, b } = await mount(`<div id="host"><div slot="tab">${tab('a')}${tab('b')}</div>
        <form>${panel('a')}${panel('b')}</form></div>`);
      shadow(host, '<sash-tabs><slot name="tab" slot="tab"></slot><slot></slot></sash-tabs>');
      expect(await showing(host)).to.equal('a / a');
      await click(b);
      expect(await showing(host)).to.equal('b / b');
    });

    it('again when all are replaced, now or later', async () => {
      const { tabs } = await mountTabs(pairs('abc'), 'value="b"');
      tabs.innerHTML = pairs('cb');
      expect(await showing(tabs)).to.equal('b / b');
      tabs.replaceChildren();
      await queuedTasks();
      tabs.innerHTML = pairs('ab');
      expect(await showing(tabs)).to.equal('b / b');
      tabs.innerHTML = pairs('xy');
      expect([await showing(tabs), tabs.getAttribute('value')]).to.eql(['x / x', 'x']);
    });

    it('again when a list without keys gives its elements other values', async () => {
      const { tabs, b, bPanel, c, cPanel } = await mountTabs(pairs('abc'), 'value="b"');
      b.value = bPanel.value = 'c';
      for (const each of [c, cPanel]) each.remove();
      expect(await showing(tabs)).to.equal('c / c');
    });

    it('again when a tab moves to other tabs, or the whole is moved', async () => {
      const { root, tabs, b, bPanel, c } = await mountTabs(pairs('abc'), 'value="b"');
      root.insertAdjacentHTML('beforeend', '<sash-tabs id="other"></sash-tabs>');
      byId(root).other.append(b, bPanel);
      root.append(tabs);
      expect(await showing(root)).to.equal('b,c / b,c');
      c.focus();
      expect(await trail('ArrowRight')).to.equal('a');
    });

    it('after a morpher has stripped the attributes that the markup lacks', async () => {
      const { tabs, b } = await mountTabs(pairs('abc'));
      await click(b);
      const places = () => [...tabs.children].map((each) => box(each).toJSON());
      const before = places();
      for (const each of [tabs, ...tabs.children]) {
        const kept = each === tabs ? ['id', 'label'] : ['id', 'value'];
        for (const name of each.getAttributeNames())
          if (!kept.includes(name)) each.removeAttribute(name);
      }
      await frames(1);
      expect([await showing(tabs), places(), focused()]).to.eql(['b / b', before, 'b']);
      expect(await trail('ArrowRight')).to.equal('c');
    });
  });

  describe('in a form', () => {
    const FIELDS = {
      native: (id) => `<input id="${id}" name="${id}" aria-label="Field" required>`,
      Sash: (id) => `<sash-input id="${id}" name="${id}" label="Field" required></sash-input>`,
    };
    const inForm = (...contents) =>
      mount(`<form id="form"><sash-tabs id="tabs">
        ${contents.map((content, index) => tab('abc'[index]) + panel('abc'[index], content)).join('')}
        </sash-tabs><button id="send">Send</button><sash-button id="ours" type="submit">Send</sash-button></form>`);

    it('keeps what was typed, and submits hidden fields', async () => {
      const { form, one, b } = await inForm(FIELDS.Sash('one'), '<input name="two" value="2">');
      await click(control(one));
      await type('1');
      await click(b);
      expect(data(form)).to.equal('one=1&two=2');
    });

    for (const [firstKind, first] of Object.entries(FIELDS)) {
      for (const [secondKind, second] of Object.entries(FIELDS)) {
        for (const button of ['send', 'ours']) {
          it(`shows the first invalid field: ${firstKind}, then ${secondKind}, by ${button}`, async () => {
            const page = await inForm('Text', first('one'), second('two'));
            const { form, tabs, one } = page;
            const [sent, changes] = [submissions(form), changesOf(tabs)];
            for (let attempt = 0; attempt < 2; attempt++) {
              await click(page[button]);
              await frames();
              expect([await showing(tabs), focused()]).to.eql(['b / b', 'one']);
            }
            one.value = '1';
            await click(page[button]);
            await frames();
            expect([await showing(tabs), focused(), sent, changes]).to.eql([
              'c / c',
              'two',
              [],
              [],
            ]);
          });
        }
      }

      it(`stays where it is for a mere check of a ${firstKind} field`, async () => {
        const { form, tabs, one } = await inForm('Text', first('one'));
        expect([form.checkValidity(), one.checkValidity()]).to.eql([false, false]);
        await frames();
        expect(await showing(tabs)).to.equal('a / a');
      });

      it(`opens inner and outer tabs for a report of a ${firstKind} field`, async () => {
        const inner = `<sash-tabs>${pairs('x')}${tab('y')}${panel('y', first('one'))}</sash-tabs>`;
        const { form, tabs } = await inForm('Text', inner);
        form.reportValidity();
        await frames();
        expect([await showing(tabs), focused()]).to.eql(['b,y / b,y', 'one']);
      });
    }
  });

  describe('closing', () => {
    const left = (tabs) => [...tabs.children].map(({ value }) => value).join('');

    it('by Delete hands focus and selection to the next tab, or else the one before', async () => {
      const { tabs } = await mountTabs(pairs('a') + pairs('bc', 'closable'), 'value="b"');
      const events = record(
        tabs,
        'tabclose tabchange',
        ({ type, detail }) => `${type} ${detail.value}`,
      );
      tabs.focus();
      expect(await trail('Delete', 'Delete', 'Delete')).to.equal('c a a');
      expect([left(tabs), await showing(tabs)]).to.eql(['aa', 'a / a']);
      expect(events).to.eql(['tabclose b', 'tabchange c', 'tabclose c', 'tabchange a']);
    });

    it('by its button leaves another tab selected', async () => {
      const { tabs, b } = await mountTabs(pairs('abc', 'closable'), 'lang="de"');
      const changes = changesOf(tabs);
      expect([part(b, 'close-button').title, control(b).ariaKeyShortcuts]).to.eql([
        'Schließen',
        'Delete',
      ]);
      await click(part(b, 'close-button'));
      expect([left(tabs), await showing(tabs), focused(), changes]).to.eql([
        'aacc',
        'a / a',
        'c',
        [],
      ]);
    });

    it('another tab by its button leaves focus in the panel', async () => {
      const { b, field } = await mountTabs(
        tab('a') + panel('a', '<input id="field">') + pairs('bc', 'closable'),
      );
      await click(field);
      await click(part(b, 'close-button'));
      expect([b.isConnected, focused()]).to.eql([false, 'field']);
    });

    it('the last tab leaves no value', async () => {
      const { tabs } = await mountTabs(pairs('a', 'closable'), 'value="a"');
      tabs.focus();
      await press('Delete');
      expect([left(tabs), tabs.value]).to.eql(['', '']);
    });

    it('can be cancelled, and done later by the application', async () => {
      const { tabs, b, bPanel } = await mountTabs(pairs('abc', 'closable'), 'value="b"');
      const changes = changesOf(tabs);
      const next = record(
        tabs,
        'tabclose',
        (event) => (event.preventDefault(), event.detail.nextValue),
      );
      await click(part(b, 'close-button'));
      expect([await showing(tabs), next]).to.eql(['b / b', ['c']]);
      for (const each of [b, bPanel]) each.remove();
      expect([tabs.value, await showing(tabs), focused(), changes]).to.eql(['c', 'c / c', 'c', []]);
    });

    it('by a script takes no focus from elsewhere', async () => {
      const { tabs, a } = await mountTabs(pairs('ab'));
      await click(a);
      a.blur();
      await queuedTasks();
      a.remove();
      expect([await showing(tabs), focused()]).to.eql(['b / b', 'body']);
    });
  });

  describe('that overflow', () => {
    const MANY = pairs('abcdefghijklmnop');
    const buttons = (tabs) =>
      [...tabs.shadowRoot.querySelectorAll('[part=scroll-button]')]
        .map(({ classList }) => classList[1])
        .join();
    const isInView = (each) => {
      const [inner, outer] = [each, part(each.parentElement, 'bar')].map(box);
      return (
        inner.left > outer.left - 1 &&
        inner.right < outer.right + 1 &&
        inner.top > outer.top - 1 &&
        inner.bottom < outer.bottom + 1
      );
    };

    for (const attributes of [
      'style="width: 300px"',
      'style="width: 300px" dir="rtl"',
      'style="height: 200px" orientation="vertical"',
    ]) {
      it(`keep the selected tab in view, and the page where it is: ${attributes}`, async () => {
        const { tabs, a, h, p } = await mount(
          `<div style="height: 2000px"></div><sash-tabs id="tabs" value="p" ${attributes}>${MANY}</sash-tabs>`,
        );
        await until(() => isInView(p) && buttons(tabs) === 'start');
        tabs.value = 'h';
        await until(() => isInView(h) && buttons(tabs) === 'start,end');
        expect([isInView(a), isInView(p), scrollY]).to.eql([false, false, 0]);
      });

      it(`scroll by their buttons, and by the keys: ${attributes}`, async () => {
        const { tabs, a, p } = await mountTabs(MANY, `activation="manual" ${attributes}`);
        await until(() => buttons(tabs) === 'end');
        await click(part(tabs, 'scroll-button'));
        await until(() => !isInView(a) && buttons(tabs) === 'start,end');
        expect([tabs.value, focused()]).to.eql(['a', 'body']);
        tabs.focus();
        await press('End');
        await until(() => isInView(p) && buttons(tabs) === 'start');
      });
    }

    it('stay where the user has scrolled to when a label changes', async () => {
      const { tabs, a, p } = await mountTabs(MANY, 'style="width: 300px"');
      await until(() => buttons(tabs) === 'end');
      tabs.shadowRoot.getElementById('viewport').scrollTo({ left: 400, behavior: 'instant' });
      await until(() => buttons(tabs) === 'start,end');
      p.append(' (12)');
      await frames(3);
      expect(isInView(a)).to.equal(false);
    });

    it('keep a button under the pointer at the end, so that one more click closes nothing', async () => {
      const { tabs, before, d } = await mountTabs(pairs('abcd', 'closable'));
      tabs.style.width = `${box(part(tabs, 'list')).width - 40}px`;
      await until(() => buttons(tabs) === 'end');
      const button = part(tabs, 'scroll-button');
      await click(button);
      await until(() => button.matches('.spent'));
      await click(button);
      expect([d.isConnected, tabs.value]).to.eql([true, 'a']);
      await click(before);
      await until(() => buttons(tabs) === 'start');
    });

    it('find the selected tab while they are scaled, as in a dialog that opens', async () => {
      const { tabs, m } = await mountTabs(MANY, 'value="m" style="width: 300px; scale: 0.5"');
      await until(() => isInView(m) && buttons(tabs) === 'start,end');
    });

    it('show the start of a tab that is wider than they are', async () => {
      const { tabs, a } = await mountTabs(
        `<sash-tab id="a">${'Long '.repeat(30)}</sash-tab>`,
        'style="width: 300px"',
      );
      await until(() => buttons(tabs) !== '');
      expect(box(a).left).to.be.closeTo(box(tabs).left, 1);
    });

    it('do not widen a fieldset', async () => {
      const { tabs } = await mount(
        `<div style="width: 300px"><fieldset><sash-tabs id="tabs">${MANY}</sash-tabs></fieldset></div>`,
      );
      await until(() => buttons(tabs) === 'end');
      expect(box(tabs).width).to.be.below(300);
    });

    it('find the selected tab once they are shown, and lose their buttons when they fit', async () => {
      const { tabs, p } = await mountTabs(MANY, 'value="p" style="width: 300px" hidden');
      tabs.hidden = false;
      await until(() => isInView(p) && buttons(tabs) === 'start');
      tabs.style.width = '3000px';
      await until(() => buttons(tabs) === '');
    });
  });

  describe('take ten times the steps for ten times the tabs', () => {
    const range = (count) => Array.from({ length: count }, (_, index) => `t${index}`);
    const add = (tabs, value) => tabs.insertAdjacentHTML('beforeend', pairs([value]));
    const LOOPS = {
      appends: [false, add],
      'appends and selects': [false, (tabs, value) => (add(tabs, value), (tabs.value = value))],
      'appends with microtasks between, as the parser': [
        false,
        async (tabs, value) => add(tabs, value),
      ],
      'selects and reads': [true, (tabs, value) => ((tabs.value = value), tabs.value)],
      clicks: [true, (tabs, value) => document.getElementById(value).click()],
      disables: [true, (tabs, value) => (document.getElementById(value).disabled = true)],
      removes: [true, (tabs, value) => document.getElementById(value).remove()],
    };

    for (const [name, [isFilled, step]] of Object.entries(LOOPS)) {
      it(`in a loop that ${name}`, async () => {
        const growth = await growthOf(async (count) => {
          document.querySelector('sash-tabs')?.remove();
          const { tabs } = await mountTabs(isFilled ? pairs(range(count)) : '');
          await settle();
          return async () => {
            for (const value of range(count)) {
              const result = step(tabs, value);
              if (result instanceof Promise) await result;
            }
          };
        }, 40);
        expect(growth).to.be.below(14);
      });
    }
  });
});
