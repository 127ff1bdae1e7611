/** Which fields an edit visits, and that visiting only those gives what visiting all would. */
import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ModelForm } from '../support/form-model.js';

const microtasks = () => new Promise((resolve) => setImmediate(resolve));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('an edit', () => {
  const SHAPES = {
    flat: [(index) => `f${index}`, (values, index) => values[`f${index}`]],
    nested: [(index) => `all.f${index}`, (values, index) => values.all[`f${index}`]],
    listed: [(index) => `rows.${index}.x`, (values, index) => values.rows[index]?.x],
  };
  for (const [shape, [nameOf, read]] of Object.entries(SHAPES)) {
    for (const key of ['visible', 'required', 'disabled', 'options', 'validate']) {
      it(`asks only the ${key} of those that read it, with ${shape} names`, () => {
        const asked = [];
        const rule = (index) => (first, second) => {
          asked.push(index);
          read(key === 'validate' ? second : first, Math.max(index - 1, 0));
          return { visible: true, options: [] }[key];
        };
        const form = new ModelForm(many(200, (at) => ({ name: nameOf(at), [key]: rule(at) })));
        asked.length = form.visited.length = 0;
        form.type(nameOf(50), 'x');
        expect(asked).to.have.members(key === 'visible' ? [51] : [50, 51]);
        expect(form.visited).to.have.members((key === 'visible' ? [50] : [50, 51]).map(nameOf));
      });
    }
  }

  it('asks only the async checks that read it, after an await too', async () => {
    const asked = [];
    const validate = (index) => async (value, values) => {
      asked.push(index);
      await undefined;
      return values[`f${index - 1}`] === 'bad' ? 'No' : '';
    };
    const form = new ModelForm(many(300, (at) => ({ name: `f${at}`, validate: validate(at) })));
    await microtasks();
    asked.length = 0;
    form.type('f50', 'bad');
    await microtasks();
    expect([asked, form.controls.get('f51').problem]).to.eql([[50, 51], 'No']);
  });

  it('reaches such a check among more than can be told apart', async () => {
    const validate = (index) => async (value, values) => {
      await undefined;
      return values[`f${index - 1}`] === 'bad' ? 'No' : '';
    };
    const form = new ModelForm(many(1000, (at) => ({ name: `f${at}`, validate: validate(at) })));
    await microtasks();
    form.type('f50', 'bad');
    await microtasks();
    expect(form.shown.filter((name) => form.controls.get(name).problem)).to.eql(['f51']);
  });

  it('visits only its own field when the app writes the value back', () => {
    const form = new ModelForm(many(200, (at) => ({ name: `f${at}` })));
    form.visited.length = 0;
    form.assign(structuredClone(form.type('f1', 'x')()));
    expect(form.visited).to.eql(['f1']);
  });

  it('gives an event the values of its own moment, however late it is read', () => {
    const form = new ModelForm([{ name: 'a.b' }, { name: 'a.c' }]);
    const events = [form.type('a.b', '1'), form.type('a.c', '2'), form.type('a.b', '3')];
    form.assign({ a: { b: 'other' } });
    form.type('a.c', '4');
    expect(events.map((read) => Object.values(read().a).join())).to.eql(['1,', '1,2', '3,2']);
  });

  it('leaves the same fields visible as a form that starts with those values', () => {
    const COUNT = 8;
    const condition = fc.tuple(fc.nat(), fc.boolean());
    const edits = fc.array(fc.tuple(fc.nat(COUNT - 1), fc.boolean()));
    const property = fc.property(
      fc.array(fc.array(condition, { maxLength: 2 }), { minLength: COUNT, maxLength: COUNT }),
      edits,
      (rules, sequence) => {
        // Each reads earlier fields only, so there is one right answer.
        const fields = rules.map((conditions, index) => {
          const all = (index ? conditions : []).map(([other, isOn]) => ({
            field: `f${other % index}`,
            equals: isOn,
          }));
          return { name: `f${index}`, type: 'checkbox', visible: { all } };
        });
        const form = new ModelForm(fields);
        const values = {};
        for (const [index, isOn] of sequence) {
          form.model.setValue(`f${index}`, (values[`f${index}`] = isOn));
          form.update();
          const seen = {};
          const visible = fields.filter(({ name, visible: { all } }) => {
            const isVisible = all.every(({ field, equals }) => seen[field] === equals);
            seen[name] = isVisible && !!values[name];
            return isVisible;
          });
          expect(form.shown).to.have.members(visible.map(({ name }) => name));
        }
      },
    );
    fc.assert(property, { numRuns: 500 });
  });
});

describe('the values that a rule or a check is given', () => {
  it('can be cloned, listed and sorted, and changing them changes nothing else', () => {
    const seen = [];
    const look = (values) => {
      seen.push(structuredClone(values));
      values.tags?.sort();
      values.rows.reverse();
      return true;
    };
    const form = new ModelForm([
      { name: 'rows.0', visible: look },
      { name: 'rows.1', validate: (value, values) => look(values) && '' },
    ]);
    const record = { rows: ['x', 'y'], tags: ['b', 'a'], 'rows.0': 'other' };
    seen.length = 0;
    form.assign(record);
    expect([seen, form.model.read(), form.model.isDirty]).to.eql([[record, record], record, false]);
  });
});
