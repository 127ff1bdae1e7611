/** Groups and sets that are large enough to put off their passes over all members. */
import { control, data, expect, mount, queuedTasks, shadow, until } from '../support/page.js';
import { click, press } from '../support/user.js';

const MANY = 40;

const range = (count) => Array.from({ length: count }, (_, index) => String(index));

const markup = (kind, count, attributes = '') =>
  range(count)
    .map((value) => `<sash-${kind} value="${value}" ${attributes}>x</sash-${kind}>`)
    .join('');

function make(kind, count, attributes) {
  const template = document.createElement('template');
  template.innerHTML = markup(kind, count, attributes);
  return [...document.importNode(template.content, true).children];
}

/** Each gives the form's content, and the attributes of a member. `#list` holds the members. */
const PLACES = {
  'in a group': (kind, members) => [
    `<sash-${kind}-group id="list" name="n" required>${members}</sash-${kind}-group>`,
    '',
  ],
  'by name': (_, members) => [`<div id="list">${members}</div>`, 'name="n" required'],
};

/** Counts the reads and calls that a pass over all members cannot do without. */
async function stepsOf(job) {
  const bases = ['sash-radio', 'sash-checkbox'].map((tag) => customElements.get(tag).prototype);
  const Checkable = Object.getPrototypeOf(bases[0]);
  let steps = 0;
  const one = () => 1;
  const COUNTED = [
    [Checkable, 'value', one],
    [Checkable, 'checked', one],
    [Checkable, 'update', one],
    ...bases.map((each) => [each, 'type', one]),
    [Element.prototype, 'getAttribute', one],
    [Element.prototype, 'matches', one],
    [Map.prototype, 'has', one],
    [Set.prototype, 'has', one],
    [Array.prototype, 'includes', (array) => array.length],
    // The browser goes through the siblings or the children for these.
    [Element.prototype, 'assignedSlot', (node) => node.parentNode?.childElementCount ?? 1],
    [Node.prototype, 'compareDocumentPosition', (node) => node.parentNode?.childElementCount ?? 1],
    [Element.prototype, 'querySelector', (node) => node.childElementCount],
    [Element.prototype, 'querySelectorAll', (node) => node.childElementCount],
  ];
  const originals = COUNTED.map(([owner, name, cost]) => {
    const original = Object.getOwnPropertyDescriptor(owner, name);
    const key = original.get ? 'get' : 'value';
    function counted(...args) {
      steps += cost(this);
      return original[key].apply(this, args);
    }
    Object.defineProperty(owner, name, { ...original, [key]: counted });
    return [owner, name, original];
  });
  try {
    await job();
    await queuedTasks();
  } finally {
    for (const each of originals) Object.defineProperty(...each);
  }
  return steps;
}

/** `prepare` gets the number of members, and returns the job. */
function isLinear(name, prepare) {
  it(name, async function () {
    this.timeout(60_000);
    const few = await stepsOf(await prepare(MANY));
    const many = await stepsOf(await prepare(MANY * 10));
    expect(many / few).to.be.below(12);
  });
}

for (const kind of ['checkbox', 'radio']) {
  for (const [place, around] of Object.entries(PLACES)) {
    describe(`ten times the ${kind} elements ${place} take ten times the steps`, () => {
      const [, own] = around(kind, '');
      const page = async (count, attributes = '') => {
        const [content] = around(kind, markup(kind, count, `${own} ${attributes}`));
        const { list } = await mount(`<form>${content}</form>`);
        await queuedTasks();
        return list;
      };
      const forEachOld = (name, attributes, change) =>
        isLinear(name, async (count) => {
          const members = [...(await page(count, attributes)).children];
          return () => members.forEach(change);
        });
      const forEachNew = (name, insert) =>
        isLinear(name, async (count) => {
          const [list, members] = [await page(0), make(kind, count, `${own} checked`)];
          return async () => {
            for (const member of members) {
              const pause = insert(list, member);
              if (pause) await pause;
            }
          };
        });

      forEachOld('to check', '', (each) => (each.checked = true));
      forEachOld('to uncheck', 'checked', (each) => (each.checked = false));
      forEachOld('to click', '', (each) => each.click());
      forEachOld('to remove', 'checked', (each) => each.remove());
      forEachNew('to append', (list, each) => list.append(each));
      forEachNew('to prepend', (list, each) => list.prepend(each));
      forEachNew('to append with microtasks between, as the parser does', async (list, each) =>
        list.append(each),
      );

      isLinear('to make by innerHTML', async (count) => {
        const list = await page(0);
        return () => (list.innerHTML = markup(kind, count, `${own} checked`));
      });

      isLinear('to check outside a document', async (count) => {
        const list = await page(count);
        list.remove();
        return () => [...list.children].forEach((each) => (each.checked = true));
      });
    });
  }
}

describe('ten times the members take ten times the steps', () => {
  isLinear('to assign all their values', async (count) => {
    const { it } = await mount(
      `<sash-checkbox-group id="it" name="n">${markup('checkbox', count)}</sash-checkbox-group>`,
    );
    return () => (it.value = range(count));
  });

  isLinear('to append through a slot', async (count) => {
    const { host } = await mount('<div id="host"></div>');
    shadow(host, '<sash-checkbox-group name="n"><slot></slot></sash-checkbox-group>');
    const members = make('checkbox', count, 'checked');
    return () => members.forEach((each) => host.append(each));
  });
});

describe('a large group', () => {
  const page = (kind, attributes = '') =>
    mount(`<form id="form"><input name="a" value="1">
      <sash-${kind}-group id="it" name="n" ${attributes}>${markup(kind, MANY)}</sash-${kind}-group>
      <input name="z" value="1"></form>`);

  for (const kind of ['checkbox', 'radio']) {
    it(`of ${kind} elements has its entries and validity right after each change`, async () => {
      const { form, it } = await page(kind, 'required');
      const [a, b, c] = it.children;
      const CHANGES = [
        () => (c.checked = true),
        () => (a.checked = true),
        () => b.click(),
        () => it.prepend(c),
        () => (b.value = 'new'),
        () => a.remove(),
        () => (c.checked = false),
        () => b.remove(),
        () => it.append(a),
        () => form.reset(),
      ];
      for (const change of CHANGES) {
        change();
        const values = [...it.children].filter((each) => each.checked).map(({ value }) => value);
        const entries = ['a=1', ...values.map((value) => `n=${value}`), 'z=1'].join('&');
        expect(
          [it.matches(':invalid'), [it.value || []].flat(), data(form), form.checkValidity()],
          String(change),
        ).to.eql([!values.length, values, entries, values.length > 0]);
      }
    });
  }

  it('asks its validator after each change', async () => {
    const { it } = await page('checkbox');
    it.validator = (values) => values.length < 4;
    const invalid = [...it.children]
      .slice(0, 5)
      .map((each) => ((each.checked = true), it.matches(':invalid')));
    expect(invalid).to.eql([false, false, false, true, true]);
  });

  it('gives what the user chose to members that take the place of others', async () => {
    const { it } = await page('checkbox');
    it.value = ['1', '2'];
    await click(it.children[2]);
    await click(it.children[3]);
    it.innerHTML = markup('checkbox', MANY);
    expect(it.value).to.eql(['1', '3']);
  });

  it('has its value back as soon as a click is cancelled', async () => {
    const { it } = await page('checkbox');
    it.value = ['0'];
    it.addEventListener('click', (event) => event.preventDefault());
    control(it.firstElementChild).click();
    expect(it.value).to.eql(['0']);
  });

  it('takes in a member at once that a slot passes on', async () => {
    const { host } = await mount(`<div id="host">${markup('checkbox', MANY)}</div>`);
    const { it } = shadow(host, '<sash-checkbox-group id="it"><slot></slot></sash-checkbox-group>');
    it.value = ['late', '1'];
    host.insertAdjacentHTML('afterbegin', '<sash-checkbox value="late"></sash-checkbox>');
    expect([host.firstChild.checked, it.value]).to.eql([true, ['late', '1']]);
  });
});

for (const [place, around] of Object.entries(PLACES)) {
  describe(`many radio buttons ${place}`, () => {
    const [content, own] = around('radio', '');

    it('are in tree order for the keys and for assistive technology', async () => {
      const { list } = await mount(content);
      const members = make('radio', MANY, own);
      for (const member of members) list.prepend(member);
      await until(() => control(members[0]).ariaPosInSet === String(MANY));
      members[1].focus();
      await press('ArrowDown', 'ArrowDown');
      expect(members.at(-1).checked).to.equal(true);
    });

    it('have only the last of the markup checked', async () => {
      const { list } = await mount(content);
      list.innerHTML = markup('radio', MANY, `${own} checked`);
      const checked = [...list.children].filter((each) => each.checked);
      expect(checked.map(({ value }) => value)).to.eql([String(MANY - 1)]);
    });
  });
}

describe('a radio group whose members are replaced', () => {
  it('checks the last that is checked or chosen, and not none', async () => {
    const { it } = await mount(`<sash-radio-group id="it">
      <sash-radio value="a" checked></sash-radio></sash-radio-group>`);
    it.innerHTML = `<sash-radio value="b" checked></sash-radio>
      <sash-radio value="c" checked></sash-radio>`;
    expect([it.value, ...[...it.children].map(({ checked }) => checked)]).to.eql([
      'c',
      false,
      true,
    ]);
  });
});
