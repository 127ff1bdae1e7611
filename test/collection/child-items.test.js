import * as fc from 'fast-check';
import { ChildItems } from '../../src/collection/child-items.ts';
import { expect, mount, shadow, until } from '../support/page.js';
import { holds } from '../support/random.js';

const KIND = {
  key: Symbol('items'),
  isItem: (element) => element.localName === 'i',
  isBoundary: (element) => element.localName === 'section',
};

/** A collection on `host`, and the items that its reports add up to. */
function collect(host, kind = KIND) {
  const reported = new Set();
  const children = new ChildItems(host, kind, ({ added, removed }) => {
    for (const item of removed) expect(reported.delete(item)).to.equal(true);
    for (const item of added) expect(reported.size).to.be.below(reported.add(item).size);
  });
  return { children, reported, text: () => children.all.map((each) => each.textContent).join('') };
}

describe('ChildItems', () => {
  it('has the items of its own host in tree order, whatever is done to the tree', () => {
    const edit = fc.record({
      node: fc.nat(),
      parent: fc.nat(),
      place: fc.nat(),
      reads: fc.boolean(),
    });
    holds(300, fc.array(edit, { maxLength: 60, size: 'max' }), (edits) => {
      const host = document.createElement('section');
      const nodes = [...'iiiiiiii', 'div', 'div', 'form', 'slot', 'section'].map((tag) =>
        document.createElement(tag),
      );
      const { children, reported } = collect(host);
      const check = () => {
        const own = [...host.querySelectorAll('i')].filter((i) => i.closest('section') === host);
        const indexes = (list) => list.map((each) => nodes.indexOf(each));
        expect(indexes(children.all)).to.eql(indexes(own));
        expect(indexes([...reported])).to.have.members(indexes(own));
      };
      check();
      for (const { node, parent, place, reads } of edits) {
        const moved = nodes[node % nodes.length];
        const into = [...Array(6).fill(host), ...nodes.slice(6), null, null][parent % 15];
        if (!into || moved.contains(into)) moved.remove();
        else into.insertBefore(moved, into.children[place % (into.children.length + 1)] ?? null);
        if (reads) check();
      }
      check();
    });
  });

  it('follows what a slot passes in, also inside a wrapper', async () => {
    const { outer } = await mount('<div id="outer"><i>b</i><p><i>c</i></p></div>');
    const { host } = shadow(outer, '<section id="host"><i>a</i><slot></slot><i>z</i></section>');
    const { text, reported } = collect(host);
    expect(text()).to.equal('abcz');
    outer.lastChild.insertAdjacentHTML('beforeend', '<i>d</i>');
    expect(text()).to.equal('abcdz');
    outer.append(outer.firstChild);
    await until(() => text() === 'acdbz');
    host.querySelector('slot').remove();
    expect([text(), reported.size]).to.eql(['az', 2]);
  });

  it("finds items in a wrapper's shadow root only if their kind says so", async () => {
    const { one, two, root } = await mount(
      '<section id="one"><p></p><i>b</i></section><section id="two"><p></p><i>b</i></section>',
    );
    for (const wrapper of root.querySelectorAll('p')) shadow(wrapper, '<i>a</i>');
    const entering = collect(two, { ...KIND, entersShadowRoots: true });
    expect([collect(one).text(), entering.text()]).to.eql(['b', 'ab']);
  });
});
