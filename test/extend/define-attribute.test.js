import { defineAttribute, watchRoot } from '../../src/index.ts';
import { loggedErrors, warnings } from '../support/console.js';
import { expect, mount, queuedTasks, shadow } from '../support/page.js';

const undos = [];
afterEach(() => undos.splice(0).forEach((undo) => undo()));

/** Defines the attribute, and returns a function that gives the calls since it was last called. */
function logged(name = 'glow') {
  const log = [];
  undos.push(
    defineAttribute(name, {
      connected: ({ id }, value) => log.push(['connected', id, value]),
      changed: ({ id }, ...values) => log.push(['changed', id, ...values]),
      disconnected: ({ id }) => log.push(['disconnected', id]),
    }),
  );
  return () => queuedTasks().then(() => log.splice(0));
}

describe('defineAttribute', () => {
  it('connects what is there and what comes, with true for a bare attribute', async () => {
    const { root } = await mount('<p id="a" glow></p><p></p>');
    const calls = logged();
    root.insertAdjacentHTML('beforeend', '<div><svg id="b" glow="false"></svg></div>');
    expect(await calls()).to.eql([
      ['connected', 'a', true],
      ['connected', 'b', 'false'],
    ]);
  });

  it('follows the attribute', async () => {
    const calls = logged();
    const { a } = await mount('<sash-input id="a"></sash-input>');
    for (const value of ['red', 'red', '', null]) {
      if (value === null) a.removeAttribute('glow');
      else a.setAttribute('glow', value);
      await queuedTasks();
    }
    expect(await calls()).to.eql([
      ['connected', 'a', 'red'],
      ['changed', 'a', true, 'red'],
      ['disconnected', 'a'],
    ]);
  });

  it('follows a removal and a return, also of a host, and takes a move for neither', async () => {
    const { root, host, other } = await mount('<div id="host"></div><div id="other"></div>');
    const { a } = shadow(host, '<p id="a" glow></p>');
    const calls = logged();
    await calls();
    other.append(host);
    expect(await calls()).to.eql([]);
    other.remove();
    expect(await calls()).to.eql([['disconnected', 'a']]);
    a.setAttribute('glow', 'blue');
    expect(await calls()).to.eql([]);
    root.append(other);
    expect(await calls()).to.eql([['connected', 'a', 'blue']]);
  });

  it('has several at once, each also in roots that were known before it', async () => {
    const first = logged();
    const { host, closedHost } = await mount('<div id="host"></div><div id="closedHost"></div>');
    const closed = closedHost.attachShadow({ mode: 'closed' });
    closed.innerHTML = '<p id="b"></p>';
    undos.push(watchRoot(closed));
    const { a } = shadow(host, '<p id="a"></p>');
    const second = logged('data-Shine');
    for (const each of [a, closed.firstChild]) each.dataset.shine = '';
    expect([await first(), (await second()).map(([, id]) => id)]).to.eql([[], ['a', 'b']]);
  });

  it('aborts the signal on disconnection, which its undo also causes', async () => {
    const signals = [];
    const undo = defineAttribute('glow', { connected: (_, __, signal) => signals.push(signal) });
    const { a } = await mount('<p id="a" glow></p><p glow></p>');
    a.remove();
    await queuedTasks();
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, false]);
    undo();
    expect(signals[1].aborted).to.equal(true);
  });

  it('logs a call that throws, and goes on', async () => {
    const connected = ({ id }) => {
      throw new Error(id);
    };
    undos.push(defineAttribute('glow', { connected }));
    expect(await loggedErrors(() => mount('<p id="a" glow></p><p id="b" glow></p>'))).to.eql([
      'a',
      'b',
    ]);
  });

  it('keeps the first behaviour of a name, and refuses bad input', async () => {
    const calls = logged('twice');
    expect(warnings(() => logged('twice'))[0]).to.contain('"twice" is defined already');
    await mount('<p id="a" twice></p>');
    expect(await calls()).to.eql([['connected', 'a', true]]);
    expect(() => defineAttribute('a b', { connected() {} })).to.throw('"a b" is not the name');
    expect(() => defineAttribute('glow', () => {})).to.throw('needs an object with connected');
  });
});
