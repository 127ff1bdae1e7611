/** Which values of an app the model of `sash-form` takes, over many orders of edits and writes. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ModelForm } from '../support/form-model.js';

const START = { text: '', box: false };

/** `edit` does what the form does for the user, and returns what reads the value of its event. */
function setUp() {
  const form = new ModelForm([{ name: 'text' }, { name: 'box', type: 'checkbox' }]);
  const { model, controls } = form;
  const draft = {
    read: () => model.read(),
    offer: () => model.offer(),
    /** As the controls show them, since the model notes what the app has read. */
    get values() {
      return { text: controls.get('text').value, box: controls.get('box').value };
    },
    get start() {
      return model.saved;
    },
    get isChanged() {
      return model.isChanged;
    },
  };
  const set = (value, isEditing = true) => {
    form.hasFocus = isEditing;
    if (!isEditing) model.commandGiven();
    form.assign(value);
  };
  const edit = (name, value) => form.type(name, value);
  const ACTS = {
    type: () => edit('text', `${draft.values.text}a`),
    erase: () => edit('text', draft.values.text.slice(0, -1)),
    click: () => edit('box', !draft.values.box),
  };
  model.reset(START);
  return { draft, set, edit, act: (name) => ACTS[name]() };
}

const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 500 });
const steps = (...names) => fc.array(fc.constantFrom(...names), { maxLength: 30, size: 'max' });
const values = fc.record(
  { text: fc.constantFrom('', 'a', 'aa'), box: fc.boolean() },
  { noNullPrototype: true },
);

function expectToFollow({ draft, set }, sequence) {
  for (const value of sequence) {
    set({ ...value });
    expect(draft.read()).to.eql(value);
  }
}

describe('a write-back', () => {
  const WAYS = [
    ['itself', (value) => value, ['type', 'erase', 'click']],
    ['a copy', (value) => structuredClone(value), ['type', 'erase']],
  ];
  for (const [way, pass, acts] of WAYS) {
    it(`changes nothing when it comes as ${way}, in order and with any lag`, () => {
      holds(steps(...acts, 'write', 'write'), (sequence) => {
        const { draft, set, act } = setUp();
        const queue = [];
        for (const step of sequence) {
          const before = { ...draft.values };
          if (step !== 'write') queue.push(pass(act(step)()));
          else if (queue.length) {
            set(queue.shift());
            expect([draft.values, draft.start]).to.eql([before, START]);
          }
        }
      });
    });

    it(`changes nothing when a debounced store skips some, and sends it as ${way}`, () => {
      holds(steps(...acts, 'send', 'write'), (sequence) => {
        const { draft, set, act } = setUp();
        const queue = [];
        let unsent;
        set(pass(act('type')()));
        for (const step of sequence) {
          const before = { ...draft.values };
          if (step === 'send') {
            if (unsent) queue.push(unsent);
            unsent = undefined;
          } else if (step !== 'write') unsent = pass(act(step)());
          else if (queue.length) {
            set(queue.shift(), false);
            expect([draft.values, draft.start]).to.eql([before, START]);
          }
        }
      });
    });
  }

  it('leaves typing alone, and the last choice in the end, when it is a copy of a choice', () => {
    const { draft, set, act } = setUp();
    const queue = ['click', 'click', 'click'].map((name) => ({ ...act(name)() }));
    set(queue.shift());
    queue.push({ ...act('type')() });
    for (const value of queue) {
      set(value);
      expect([draft.values, draft.start]).to.eql([{ text: 'a', box: true }, START]);
    }
  });

  it('leaves the last choice alone as a copy too, once the app has been seen to lag', () => {
    const { draft, set, act } = setUp();
    const queue = ['type', 'type', 'click', 'click'].map((name) => ({ ...act(name)() }));
    for (const value of queue.splice(0, 3)) set(value);
    queue.push({ ...act('type')() });
    for (const value of queue) set(value);
    expect(draft.values).to.eql({ text: 'aaa', box: false });
  });

  it('may come twice for one edit, from input and from change', () => {
    const { draft, set, act } = setUp();
    set({ ...act('type')() });
    const fromChange = { ...draft.offer()() };
    act('type');
    set(fromChange);
    expect(draft.values.text).to.equal('aa');
  });

  it('may be of a value that the app has read outside an event', () => {
    const { draft, set, act } = setUp();
    act('type');
    act('type');
    const saved = structuredClone(draft.read());
    act('type');
    set(saved);
    expect(draft.values.text).to.equal('aaa');
  });

  it('is ignored once, so that setting the value again applies', () => {
    const { draft, set, act } = setUp();
    const first = act('type')();
    act('type');
    expect([first, first].map((value) => (set(value), draft.values.text))).to.eql(['aa', 'a']);
  });
});

describe("an app's own values", () => {
  it('all apply after any edits that it has not read', () => {
    holds(steps('type', 'erase', 'click'), fc.array(values), (edits, sequence) => {
      const form = setUp();
      for (const name of edits) form.act(name);
      expectToFollow(form, sequence);
    });
  });

  it('all apply after any edits, once it has written back the last or set another', () => {
    const rounds = fc.array(fc.tuple(steps('type', 'click'), fc.boolean(), fc.array(values)));
    holds(rounds, (all) => {
      const form = setUp();
      for (const [edits, writesBack, sequence] of all) {
        // Both `input` and `change` are read.
        for (const name of edits) (form.act(name)(), form.draft.offer()());
        form.set(writesBack ? form.draft.read() : { text: 'other', box: false });
        expectToFollow(form, sequence);
      }
    });
  });

  it('all apply to a checkbox, however clicks and writes alternate', () => {
    holds(steps('click', true, false), (sequence) => {
      const form = setUp();
      for (const step of sequence) {
        if (step === 'click') (form.act(step)(), form.draft.offer()());
        else expectToFollow(form, [{ text: '', box: step }]);
      }
    });
  });

  it('all apply when they walk through a history, after a click on a button', () => {
    holds(fc.array(fc.nat(4)), (places) => {
      const { draft, set, act } = setUp();
      const history = Array.from({ length: 5 }, () => act('type')());
      for (const place of places) {
        set(history[place], false);
        expect([draft.values, draft.isChanged]).to.eql([history[place], true]);
      }
    });
  });
});
