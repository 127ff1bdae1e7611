/** Constraints, and the checking and reporting of them. */
import { data, record, settle, submissions } from '../../support/page.js';
import { press } from '../../support/user.js';
import { forEachControl } from './controls.js';
import { NATIVE, freshen, focusedId, invalidEvents, same, stateOf, trace } from './twins.js';

forEachControl('validity', ({ kind, markup, write, edit }) => {
  const inForm =
    (attributes = '') =>
    (kit) =>
      `<form id="form"><input id="before">${markup(kit, `name="n" ${attributes}`)}<button id="go">Go</button></form>`;

  same('required', inForm(), ({ it, form }) =>
    trace(
      () => [stateOf(it), form.matches(':invalid')],
      () => it.setAttribute('required', ''),
      () => write(it),
      () => form.reset(),
      () => it.removeAttribute('required'),
    ),
  );

  // A combobox can be read-only, which the select that is its twin cannot.
  if (kind !== 'combobox') {
    same('readonly', inForm('required readonly'), ({ it, form }) =>
      trace(
        () => (
          freshen(it),
          [it.willValidate, it.checkValidity(), form.checkValidity(), stateOf(it).data]
        ),
        () => it.removeAttribute('readonly'),
        () => it.setAttribute('readonly', ''),
        () => write(it),
        () => it.setCustomValidity('No'),
      ),
    );
  }

  same('required, met by the user', inForm('required'), async ({ it, form }) => {
    submissions(form);
    it.focus();
    await edit(it);
    return stateOf(it);
  });

  same('setCustomValidity', inForm('required'), ({ it, form }) =>
    trace(
      () => stateOf(it),
      () => it.setCustomValidity('No'),
      () => write(it),
      () => form.reset(),
      () => (it.disabled = true),
      () => (it.disabled = false),
      () => it.setCustomValidity(null),
      () => it.setCustomValidity(undefined),
      () => it.setCustomValidity(0),
      () => it.setCustomValidity(''),
    ),
  );

  same('the validity object is live', inForm(), ({ it }) => {
    const { validity } = it;
    it.setCustomValidity('No');
    return [validity.valid, validity.customError, validity instanceof ValidityState];
  });

  same('a check moves no focus, and a report does', inForm(), ({ it, form, before, root }) => {
    const log = invalidEvents(root);
    const run = (action) => (before.focus(), [action(), focusedId(), log.splice(0)]);
    const all = () =>
      [it, form].flatMap((each) => [
        run(() => each.checkValidity()),
        run(() => each.reportValidity()),
      ]);
    const valid = all();
    it.setCustomValidity('No');
    const invalid = all();
    it.disabled = true;
    return [valid, invalid, all()];
  });

  same('a cancelled invalid event is not reported', inForm(), async ({ it, form, before }) => {
    const log = record(it, 'invalid', (event) => {
      event.preventDefault();
      return [event.bubbles, event.cancelable, event.composed];
    });
    it.setCustomValidity('No');
    before.focus();
    const results = [it.reportValidity(), form.reportValidity()];
    await settle();
    return [results, focusedId(), log];
  });

  same('stops a submit, except under novalidate', inForm(), async ({ it, form, go, root }) => {
    const log = invalidEvents(root);
    const sent = submissions(form);
    it.setCustomValidity('No');
    const seen = trace(
      () => [log.splice(0), sent.splice(0), focusedId()],
      () => go.click(),
      () => (go.focus(), form.requestSubmit()),
      () => (go.focus(), (go.formNoValidate = true), go.click()),
      () => ((form.noValidate = true), form.requestSubmit()),
      () => form.reportValidity(),
    );
    await settle();
    return [seen, focusedId()];
  });

  same(
    'gets focus only as the first invalid control that shows',
    (kit) =>
      `<form id="form"><input hidden required><input id="first" required>${markup(kit, 'name="n"')}<input id="last" required></form>`,
    async ({ it, form, first, last }) => {
      const stops = [];
      it.setCustomValidity('No');
      for (const step of [() => {}, () => (first.value = 'x'), () => (it.hidden = true)]) {
        step();
        form.requestSubmit();
        await settle();
        stops.push(focusedId());
      }
      return [stops, last.validationMessage];
    },
  );
});

describe('a member of a group that has readonly', () => {
  for (const kind of ['radio', 'checkbox']) {
    same(
      `is submitted as a ${kind}`,
      (kit) =>
        `<form id="form">${kit === NATIVE ? kit[kind]('name="n" value="a" checked readonly') : kit[`${kind}Group`]('name="n"', kit[kind]('value="a" checked readonly'))}</form>`,
      ({ form }) => data(form),
    );
  }
});

describe('the constraints of a text field', () => {
  const CASES = {
    'required readonly': ['x'],
    required: [' ', '\n'],
    'type="email"': ['x', ' a@b ', 'a@b,c@d', 'a@ü.example'],
    'type="email" multiple': ['a@b, c@d', 'a@b,'],
    'type="url"': ['x', ' https://example.com '],
    'pattern="\\d+"': ['x', '12', ''],
    'pattern="\\d+" title="Digits"': ['x'],
    'pattern="("': ['x'],
    'pattern="[a-z-]"': ['1'],
    'pattern=""': ['x'],
    'minlength="3" maxlength="4"': ['a', 'abcde'],
    'type="number" min="5" max="9" step="2"': ['2', '6', '7', '11', 'x', '1e1'],
    'type="number" min="9" max="5"': ['4', '7', '10'],
    'type="number" step="any" min="x"': ['-0.5'],
    'type="number" value="0.5"': ['1', '1.5'],
    'type="date" min="2026-01-02" max="2026-02-01" step="7" required': [
      '2026-01-01',
      '2026-01-03',
      '2026-01-09',
      '2026-02-30',
      '2026-03-06',
    ],
    'type="time" min="22:00" max="02:00"': ['12:00', '01:00:30'],
    'type="datetime-local" max="2026-01-01T00:00"': ['2026-01-01 00:01'],
    'type="month" min="2026-02"': ['2026-01'],
    'type="week" min="2026-W02"': ['2026-W01'],
    'type="password" required': [null, undefined, 0, false, NaN, ['a', 'b']],
  };
  for (const [attributes, values] of Object.entries(CASES)) {
    same(
      attributes,
      ({ input }) => `<form>${input(`id="it" name="n" ${attributes}`)}</form>`,
      ({ it }) =>
        trace(() => [it.value, stateOf(it)], ...values.map((value) => () => (it.value = value))),
    );
  }

  const TYPED = [
    ['input', 'minlength="4" value="a"', ['b']],
    ['input', 'maxlength="2"', ['a', 'b', 'c']],
    ['input', 'type="number"', ['1', 'e']],
    ['input', 'type="number" required', ['-']],
    ['input', 'type="date" required', ['1']],
    ['input', 'readonly value="a"', ['b']],
    ['textarea', 'minlength="4"', ['a', 'Enter']],
    ['textarea', 'maxlength="2"', ['a', 'Enter', 'c']],
    ['textarea', 'readonly required', ['b']],
  ];
  for (const [kind, attributes, keys] of TYPED) {
    same(
      `${kind} ${attributes}, typed into`,
      (kit) => `<form id="form">${kit[kind](`id="it" name="n" ${attributes}`)}</form>`,
      async ({ it, form }) => {
        it.focus();
        await press('End', ...keys);
        return trace(
          () => (freshen(it), [it.value, form.checkValidity(), stateOf(it)]),
          () => (it.maxLength = 100),
          () => it.setAttribute('maxlength', '1'),
          () => (it.value = '1'),
        );
      },
    );
  }
});
