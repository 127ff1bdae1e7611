/** A person at a page that `serveSite` serves. Selectors cross shadow roots with ` >>> `. */
import { eventually } from '../support/wait.js';

/** Runs in the page. It is ready once the target is at rest, with nothing on top of it. */
function aim(selector, text) {
  const labelOf = (element) => (element.textContent.trim() || element.label) ?? '';
  const target = window.probe
    .findAll(selector)
    .find((each) => each.getClientRects().length && (!text || labelOf(each) === text));
  if (!target) return `nothing shown matches ${selector} ${text}`;
  target.scrollIntoView({ block: 'nearest' });
  const centre = () => {
    const { x, y, width, height } = target.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  const point = centre();
  const frame = () => new Promise(requestAnimationFrame);
  return frame()
    .then(frame)
    .then(() => {
      if (String(centre()) !== String(point)) return `${selector} is moving`;
      const hit = target.getRootNode().elementFromPoint(...point);
      window.probe.point = point;
      return target.contains(hit) ? 'ready' : `${selector} is under ${hit?.localName}`;
    });
}

function read(selector, property) {
  const [element] = window.probe.findAll(selector);
  const value = property.split('.').reduce((object, key) => object?.[key], element);
  // Drivers differ in what they make of a proxy, and of `undefined`.
  return JSON.parse(JSON.stringify(value ?? null));
}

function readState(selector, keys) {
  const state = JSON.parse(document.querySelector(selector)?.textContent || '{}');
  return Object.fromEntries(keys.map((key) => [key, state[key] ?? null]));
}

function showsMessage(selector) {
  const [part] = window.probe.findAll(`${selector} >>> [part=error]`);
  return !!part?.textContent.trim() && part.getBoundingClientRect().height > 0;
}

export function userAt(page, origin) {
  const waitFor = (expected, script, ...args) =>
    eventually({ evaluate: () => page.evaluate(script, ...args) }, script, expected);

  const user = {
    ...page,
    waitFor,
    goto: (path) => page.goto(origin + path),
    async click(selector, text = '') {
      await waitFor('ready', aim, selector, text);
      await page.move(...(await page.evaluate(() => window.probe.point)));
      await page.down();
      await page.up();
    },
    /** Replaces the text of a field. */
    async fill(selector, text) {
      await user.click(`${selector} >>> #control`);
      await page.press('Control+a');
      await (text ? page.type(text) : page.press('Backspace'));
    },
    /** Picks from the open list of a select or combobox. */
    choose: (selector, label) => user.click(`${selector} >>> sash-option, [role=option]`, label),
    sees: (selector, property, expected) => waitFor(expected, read, selector, property),
    seesState: (expected, selector = '#state') =>
      waitFor(expected, readState, selector, Object.keys(expected)),
    seesMessage: (selector, expected = true) => waitFor(expected, showsMessage, selector),
  };
  return user;
}
