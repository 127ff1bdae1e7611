/** A subclass may give its members ordinary names. `members.node.test.js` shows that all are free. */
import { define } from '../../src/index.ts';
import { data, expect, mount, record, settle } from '../support/page.js';
import { CONTROLS } from '../support/samples.js';
import { newTag } from '../support/tags.js';
import { press } from '../support/user.js';

const FIELDS = `count values rules locale notation fault expectation isBad isTyping isEditable
  nativeDate group query runner used`.split(/\s+/);

const METHODS = `write hold enter sanitize toText fromText handleKey renderButtons languageChanged
  choose edit pick place`.split(/\s+/);

/** The keys that change the value of each sample, once Tab has reached it. */
const EDITS = {
  input: ['a', 'Enter'],
  textarea: ['a', 'Tab'],
  checkbox: ['Space'],
  switch: ['Space'],
  select: ['Space', 'ArrowDown', 'Enter'],
  combobox: ['b', 'ArrowDown', 'Enter'],
  slider: ['ArrowUp'],
  'number-input': ['ArrowUp'],
  'time-input': ['ArrowUp'],
  'date-picker': ['ArrowDown', 'ArrowRight', 'Enter'],
  calendar: ['Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'Enter'],
};

/** Returns the tag of a subclass whose own members note each call in `calls`. */
function defineSubclass(name, calls) {
  class Own extends customElements.get(`sash-${name}`) {
    constructor() {
      super();
      for (const field of FIELDS) Object.defineProperty(this, field, { value: 3, writable: true });
    }
  }
  for (const method of METHODS) Own.prototype[method] = () => void calls.push(method);
  const tag = newTag(`own-${name}`);
  define(Own, tag);
  return tag;
}

/** What the form has at first, after the user's edit, after a script's, and after a reset. */
async function use(name, tag) {
  const markup = CONTROLS[name].replaceAll(`sash-${name}`, tag);
  const { root, form, before } = await mount(
    `<input id="before"><form id="form">${markup}<input></form>`,
  );
  form.addEventListener('submit', (event) => event.preventDefault());
  const element = form.firstElementChild;
  const events = record(form, 'input change');
  const state = element.type === 'checkbox' ? 'checked' : 'value';
  const initial = element[state];
  const steps = [data(form)];
  before.focus();
  for (const key of ['Tab', ...EDITS[name]]) {
    await press(key);
    await settle(root);
  }
  steps.push(data(form));
  element[state] = initial;
  steps.push(data(form));
  form.reset();
  steps.push(data(form));
  root.remove();
  return { element, steps, events };
}

describe('a subclass with members of everyday names', () => {
  for (const name of Object.keys(EDITS)) {
    it(`keeps its value and its members, on sash-${name}`, async () => {
      const calls = [];
      const base = await use(name, `sash-${name}`);
      const own = await use(name, defineSubclass(name, calls));
      expect(base.steps[1]).not.to.equal(base.steps[0]);
      expect([own.steps, own.events]).to.eql([base.steps, base.events]);
      expect(calls).to.eql([]);
      expect(FIELDS.filter((field) => own.element[field] !== 3)).to.eql([]);
    });
  }
});
