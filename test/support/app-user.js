/** For tests in Node: a person who uses a page by what it shows, with real keys and pointer. */
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { eventually } from './wait.js';

/** Runs in the page. A query is `selector`, or `selector|name` for the element with that name. */
function look(question, query) {
  if (!window.problems) {
    const problems = (window.problems = []);
    addEventListener('error', ({ message }) => problems.push(message));
    addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
    console.error = console.warn = (...parts) => problems.push(parts.join(' '));
  }
  const walk = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each.shadowRoot ? [each, ...walk(each.shadowRoot)] : each,
    );
  const nameOf = (element) =>
    (element.ariaLabel || element.getAttribute('label') || element.textContent)
      .replace(/\s+/g, ' ')
      .trim();
  const boxOf = (element) => element.shadowRoot?.querySelector('#control,#surface') ?? element;
  const find = () => {
    const [selector, name] = query.split('|');
    return walk(document).filter(
      (each) =>
        each.matches(selector) && (!name || nameOf(each) === name) && boxOf(each).checkVisibility(),
    );
  };
  const answers = {
    names: () => find().map(nameOf),
    count: () => find().length,
    value: () => find()[0]?.value ?? null,
    url: () => location.pathname + location.search,
    problems: () => window.problems,
    forFiles: () => void (window.fileInputToFill = boxOf(find()[0])),
    focus() {
      const chain = [document.activeElement];
      while (chain[0].shadowRoot?.activeElement) chain.unshift(chain[0].shadowRoot.activeElement);
      if (chain[0] === document.body) return '';
      return chain.map((each) => !each.matches('textarea') && nameOf(each)).find(Boolean) ?? '';
    },
    /** The middle of the last match, once nothing moves and a press would reach it. */
    point() {
      const target = find().at(-1);
      const roots = walk(document).flatMap(({ shadowRoot }) => shadowRoot ?? []);
      const isMoving = ({ effect, playState }) =>
        playState === 'running' && effect.getTiming().iterations !== Infinity;
      if (!target || roots.some((root) => root.getAnimations().some(isMoving))) return null;
      boxOf(target).scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = boxOf(target).getBoundingClientRect();
      const point = [x + width / 2, y + height / 2].map(Math.round);
      const hit = target.getRootNode().elementFromPoint(...point);
      return target.contains(hit) ? [...point, scrollY] : null;
    },
  };
  return answers[question]() ?? null;
}

const asking = (question, query = '') =>
  new Function(`return (${look})(${JSON.stringify(question)}, ${JSON.stringify(query)})`);

export function userOf(page, engine) {
  const ask = (...question) => page.evaluate(asking(...question));
  const expect = (question, query, expected) =>
    eventually(page, asking(question, query), expected, 20_000);

  async function pointAt(query) {
    const deadline = Date.now() + 20_000;
    for (let last; Date.now() < deadline;) {
      const point = await ask('point', query);
      if (point && String(point) === String(last)) return point.slice(0, 2);
      last = point;
      await page.evaluate(async () => void (await new Promise(requestAnimationFrame)));
    }
    throw new Error(`A pointer cannot reach ${query}`);
  }

  const user = {
    ask,
    pointAt,
    type: page.type,
    sees: (query, ...names) => expect('names', query, names),
    counts: (query, count) => expect('count', query, count),
    reads: (query, value) => expect('value', query, value),
    isAt: (url) => expect('url', '', url),
    isOn: (name) => expect('focus', '', name),
    back: () => page.evaluate(() => history.back()),
    forward: () => page.evaluate(() => history.forward()),

    async press(...chords) {
      for (const chord of chords) await page.press(chord);
    },

    /** Presses `key` until focus is on what has that name. */
    async tabTo(name, key = 'Tab') {
      const passed = [];
      while (passed.push(await ask('focus')) < 30) {
        if (passed.at(-1) === name) return;
        await page.press(key);
      }
      throw new Error(`${key} did not reach "${name}", but: ${passed.join(', ')}`);
    },

    async hover(query) {
      await page.move(...(await pointAt(query)));
    },

    async click(query) {
      await user.hover(query);
      await page.down();
      await page.up();
    },

    async rightClick(query) {
      const [x, y] = await pointAt(query);
      await page.move(x, y);
      if (engine.name !== 'webkit') return page.down('right').then(() => page.up('right'));
      // WebKit's driver cannot let go of the right button, so there the event is made up.
      await page.evaluate(
        (clientX, clientY) => {
          let hit = document.elementFromPoint(clientX, clientY);
          while (hit.shadowRoot) hit = hit.shadowRoot.elementFromPoint(clientX, clientY);
          const init = { clientX, clientY, bubbles: true, cancelable: true, composed: true };
          hit.dispatchEvent(new MouseEvent('contextmenu', init));
        },
        x,
        y,
      );
    },

    async chooseFiles(query, files) {
      await ask('forFiles', query);
      await page.chooseFiles(files);
    },

    /** Fails if the page has logged or thrown anything since it was first looked at. */
    async hasNoProblems() {
      deepStrictEqual(await ask('problems'), []);
    },

    async reload() {
      await user.hasNoProblems();
      await page.reload();
    },

    async passesAxe() {
      await page.evaluate(new Function(readFileSync('node_modules/axe-core/axe.min.js', 'utf8')));
      const violations = await page.evaluate(async () => {
        const result = await window.axe.run({ resultTypes: ['violations'] });
        return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      });
      deepStrictEqual(violations, []);
    },
  };
  return user;
}
