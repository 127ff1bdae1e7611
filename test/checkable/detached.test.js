/** Radio buttons and groups in a tree that is not in a document. */
import { OURS, same, trace } from '../form/contract/twins.js';
import { expect, until } from '../support/page.js';

/** Makes an element as a script does, with these properties. */
function make(markup, properties) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return Object.assign(document.importNode(template.content.firstChild, true), properties);
}

const radios = (kit, ...properties) =>
  properties.map((each) => make(kit.radio(), { name: 'n', ...each }));

const checked = (all) => () => all.map((each) => each.checked);
const missing = (all) => all.map(({ validity }) => validity.valueMissing);

const TREES = {
  'an element': () => document.createElement('div'),
  'a fragment': () => document.createDocumentFragment(),
  'a shadow root': () => document.createElement('div').attachShadow({ mode: 'open' }),
  'a form': () => document.createElement('form'),
};

for (const [kind, makeTree] of Object.entries(TREES)) {
  describe(`radio buttons in ${kind} outside a document`, () => {
    const inTree = (name, properties, scenario) =>
      same(
        name,
        () => '',
        ({ root }, kit) => {
          const [tree, all] = [makeTree(), radios(kit, ...properties)];
          tree.append(...all);
          return scenario(all, tree, root);
        },
      );

    inTree('uncheck the others of their name', [{}, {}, { name: 'm' }], (all) => {
      const [a, b, other] = all;
      return trace(
        checked(all),
        () => (other.checked = true),
        () => (b.checked = true),
        () => (a.checked = true),
        () => b.click(),
      );
    });

    // Native radio buttons depart from the HTML Standard in these three: Firefox's in the first,
    // and Chromium's in the others.
    it('do so when one is checked by its default', () => {
      const all = radios(OURS, {}, {});
      makeTree().append(...all);
      all[1].checked = true;
      all[0].defaultChecked = true;
      expect(checked(all)()).to.eql([true, false]);
    });

    it('do so when a checked one gets that name', () => {
      const all = radios(OURS, { checked: true }, { checked: true, name: 'm' });
      makeTree().append(...all);
      all[1].name = 'n';
      expect(checked(all)()).to.eql([false, true]);
    });

    it('do so when a checked one is checked again', () => {
      const all = radios(OURS, { checked: true }, { checked: true });
      makeTree().append(...all);
      all[0].checked = true;
      expect(checked(all)()).to.eql([true, false]);
    });

    inTree('do so before anything has been read', [{ defaultChecked: true }, {}, {}], (all) => {
      all[2].checked = true;
      all[1].checked = true;
      return checked(all)();
    });

    inTree('leave alone one that has been taken out', [{ checked: true }, {}], (all) => {
      const [a, b] = all;
      return trace(
        checked(all),
        () => a.remove(),
        () => (b.checked = true),
        () => (a.checked = true),
      );
    });

    inTree('go back if a click is cancelled', [{ checked: true }, {}], (all) => {
      all[1].addEventListener('click', (event) => event.preventDefault());
      all[1].click();
      return checked(all)();
    });

    inTree('are required together', [{}, { required: true }, {}], (all, tree) => {
      const [a, b, c] = all;
      return trace(
        () => missing(all),
        () => (c.checked = true),
        () => c.remove(),
        () => tree.append(c),
        () => (c.name = 'm'),
        () => b.remove(),
        () => (a.required = true),
      );
    });

    // In a shadow root, the engines disagree on this.
    if (kind === 'a shadow root') return;
    inTree('may be inserted checked', [{ checked: true }], (all, tree, root) => {
      const more = [0, 1].map(() => Object.assign(all[0].cloneNode(), { checked: true }));
      return trace(
        checked([...all, ...more]),
        () => tree.append(more[0]),
        () => tree.append(more[1]),
        () => root.append(tree.host ?? tree),
      );
    });
  });
}

describe('radio buttons outside a document', () => {
  same(
    'stay together when their tree is removed, and part from the others',
    ({ radio }) =>
      `<div id="box">${radio('id="a" name="n"')}${radio('id="b" name="n" checked')}</div>${radio('id="c" name="n"')}`,
    ({ root, box, a, b, c }) =>
      trace(
        checked([a, b, c]),
        () => box.remove(),
        () => (c.checked = true),
        () => (a.checked = true),
        () => root.append(box),
      ),
  );

  same(
    'follow their tree into another, and out again',
    () => '',
    (_, kit) => {
      const all = radios(kit, {}, {}, {});
      const [inner, outer] = [0, 1].map(() => document.createElement('div'));
      inner.append(all[0], all[1]);
      outer.append(all[2]);
      return trace(
        checked(all),
        () => (all[0].checked = true),
        () => outer.append(inner),
        () => (all[2].checked = true),
        () => (all[1].checked = true),
        () => inner.remove(),
        () => (all[2].checked = true),
        () => (all[0].checked = true),
      );
    },
  );

  same(
    'keep apart by their form',
    () => '',
    (_, { radio }) => {
      const tree = make(`<div><form>${radio('name="n"')}</form>${radio('name="n"')}</div>`);
      const all = [...tree.querySelectorAll('[name]')];
      return trace(
        checked(all),
        () => (all[0].checked = true),
        () => (all[1].checked = true),
        () => tree.firstChild.append(all[1]),
      );
    },
  );

  same(
    'have the last of the markup checked once they are in one',
    () => '',
    ({ root }, { radio }) => {
      const tree = document.createElement('div');
      tree.innerHTML = radio('name="n" checked').repeat(3);
      root.append(tree);
      return checked([...tree.children])();
    },
  );

  it('match :invalid when a required one has been inserted', async () => {
    const tree = make('<div><sash-radio name="n"></sash-radio></div>');
    const first = tree.firstChild;
    expect(first.checkValidity()).to.equal(true);
    tree.append(make('<sash-radio name="n" required></sash-radio>'));
    await until(() => first.matches(':invalid'));
  });
});

describe('a group outside a document', () => {
  it('has the value of the radio button that was checked last', () => {
    const group = make('<sash-radio-group required></sash-radio-group>');
    const [a, b, c] = [...'abc'].map((value) => make('<sash-radio></sash-radio>', { value }));
    c.defaultChecked = true;
    group.append(a, b, c);
    b.checked = true;
    a.checked = true;
    expect([group.value, b.checked, c.checked]).to.eql(['a', false, false]);
    a.remove();
    expect([group.validity.valueMissing, group.value]).to.eql([true, '']);
    group.append(a);
    expect([group.validity.valueMissing, group.value]).to.eql([false, 'a']);
  });
});
