/** The value, selection and picker of inputs, textareas and sliders. */
import { data, queuedTasks, record, until } from '../../support/page.js';
import { press } from '../../support/user.js';
import { attempt, compare, same, trace } from './twins.js';

const alone =
  (kind, attributes = '', content = undefined) =>
  (kit) =>
    `<form id="form">${kit[kind](`id="it" name="n" ${attributes}`, content)}<input id="next"></form>`;

for (const kind of ['input', 'textarea']) {
  describe(`${kind}: text`, () => {
    same(
      'the default holds until the value is set, and after a reset',
      alone(kind),
      ({ it, form }) =>
        trace(
          () => [it.value, it.defaultValue, data(form)],
          () => (it.defaultValue = '1'),
          () => (it.value = '1'),
          () => (it.defaultValue = '2'),
          () => (it.value = '3\r\n4'),
          () => form.reset(),
          () => (it.defaultValue = '5'),
          () => it.setRangeText('6', 0, 0),
          () => (it.defaultValue = ''),
        ),
    );

    same('takes anything as a value', alone(kind), ({ it, form }) =>
      [null, undefined, 0, 1.5, false, {}, '<b>'].map((value) => {
        it.value = value;
        return [it.value, data(form)];
      }),
    );

    same('has the selection API', alone(kind), ({ it, form }) =>
      trace(
        () => [it.value, it.selectionStart, it.selectionEnd, it.selectionDirection, data(form)],
        () => (it.value = 'one two'),
        () => it.setSelectionRange(1, 3, 'backward'),
        () => (it.value = 'one two'),
        () => (it.selectionStart = 5),
        () => (it.selectionEnd = 99),
        () => (it.selectionDirection = 'forward'),
        () => it.setRangeText('X'),
        () => it.setRangeText('YY', 0, 1, 'select'),
        () => it.setRangeText('', 1, 2, 'end'),
        () => it.setRangeText('Z', 3, 1),
        () => it.select(),
        () => (it.placeholder = 'Renders again'),
      ),
    );

    same('fires select', alone(kind), async ({ it, root }) => {
      it.value = 'text';
      it.focus();
      await press('End');
      const log = record(root, 'select', ({ target, bubbles }) => [target.id, bubbles]);
      it.setSelectionRange(1, 2);
      await until(() => log.length);
      return log[0];
    });

    same('fires change only for an edit that stands', alone(kind), async ({ it, root }) => {
      const log = record(root, 'beforeinput input change', (event) => [
        event.type,
        event.target.value,
        event.inputType,
        event.data,
      ]);
      it.value = 'a';
      it.focus();
      await press('End', 'b', 'Enter', 'c', 'Tab');
      it.focus();
      await press('End', 'd', 'Backspace', 'Tab');
      // In an input, Enter's own `beforeinput` comes after our `change`. See docs/forms.md.
      return log.filter(([, , inputType]) => kind !== 'input' || inputType !== 'insertLineBreak');
    });

    same('keeps the caret and the text on focus()', alone(kind), async ({ it, next }) => {
      it.focus();
      await press('a', 'b');
      next.focus();
      it.focus();
      await press('c');
      return it.value;
    });

    const WRITERS = { 'a mask': (text) => text.toUpperCase(), 'a framework': (text) => text };
    for (const [who, rewrite] of Object.entries(WRITERS)) {
      same(`lets ${who} write the text back`, alone(kind), async ({ it }) => {
        it.addEventListener('input', () => (it.value = rewrite(it.value)));
        const changes = record(it, 'change', () => it.value);
        it.focus();
        await press('a', 'b', 'ArrowLeft', 'c', 'd', 'Tab');
        return changes;
      });
    }

    same('keeps its undo history through a render', alone(kind), async ({ it }) => {
      it.focus();
      await press('a');
      it.setAttribute('hint', 'New');
      await press('Control+z');
      return it.value;
    });

    same('submits its direction', alone(kind, 'dirname="n.dir"'), ({ it, form }) =>
      trace(
        () => data(form),
        () => (it.dir = 'rtl'),
        () => (it.dir = 'auto'),
        () => (it.value = 'שלום'),
        () => (it.name = ''),
      ),
    );

    same('reflects its limits', alone(kind), ({ it }) =>
      trace(
        () => [it.minLength, it.maxLength, it.readOnly, it.placeholder, it.autocomplete],
        () => it.setAttribute('maxlength', '4px'),
        () => it.setAttribute('minlength', '-1'),
        () => (it.minLength = '2'),
        () => it.setAttribute('readonly', 'false'),
        () => (it.autocomplete = 'street-address'),
      ),
    );
  });
}

describe('textarea', () => {
  same('takes its default from its text', alone('textarea', '', '\n a\n&lt;b>\n'), async (page) => {
    const { it, form } = page;
    const seen = trace(
      () => [it.value, it.defaultValue, it.textLength],
      () => (it.textContent = 'new'),
      () => (it.firstChild.data = 'newer'),
      () => it.append('!'),
      () => (it.value = 'dirty'),
      () => (it.textContent = 'ignored'),
      () => form.reset(),
    );
    it.textContent = 'last';
    await queuedTasks();
    return [seen, data(form)];
  });

  same(
    'submits hard wraps',
    alone(
      'textarea',
      'wrap="hard" cols="5" style="width: 80px; font: 16px monospace"',
      'aaaaa bbbbb',
    ),
    ({ form }) => data(form),
  );
});

describe('input', () => {
  for (const type of ['text', 'email', 'number', 'date', 'time', 'month']) {
    same(`type="${type}" has the API of its type`, alone('input', `type="${type}"`), (page) => {
      const { it, form } = page;
      return trace(
        () => [it.value, it.valueAsNumber, it.valueAsDate, it.selectionStart, data(form)],
        () => (it.valueAsNumber = 60_000),
        () => it.stepUp(),
        () => it.stepDown(3),
        () => (it.defaultValue = '1'),
        () => (it.valueAsDate = new Date(Date.UTC(2026, 2, 4))),
        () => (it.valueAsNumber = Infinity),
        () => it.setSelectionRange(0, 1),
        () => (it.valueAsNumber = NaN),
      );
    });
  }

  same('cleans its value for a new type', alone('input', 'value=" 12 "'), ({ it, form }) =>
    trace(
      () => [it.type, it.value, data(form)],
      () => (it.type = 'EMAIL'),
      () => (it.type = 'number'),
      () => (it.type = 'date'),
      () => (it.type = 'nonsense'),
      () => form.reset(),
    ),
  );

  for (const [attributes, keys] of [
    ['type="date" min="2000-01-01"', '12252026'],
    ['type="time" step="60" value="01:00"', '1145'],
    ['type="number" value="1"', ['ArrowUp', 'ArrowUp']],
  ]) {
    same(`${attributes} takes keys`, alone('input', attributes), async ({ it, root }) => {
      const log = record(root, 'input change', ({ type }) => `${type} ${it.value}`);
      it.focus();
      await press(...keys);
      it.blur();
      return [it.value, log];
    });
  }

  same(
    'finds its datalist',
    ({ input }) => `${input('id="it" list="list"')}<datalist id="list"></datalist><p id="p"></p>`,
    ({ it }) =>
      trace(
        () => it.list?.id,
        () => it.setAttribute('list', 'p'),
      ),
  );
});

describe('showPicker()', () => {
  for (const [kind, attributes] of [
    ['input', 'type="date" disabled'],
    ['input', 'type="date" readonly'],
    ['select', 'disabled'],
  ]) {
    it(`is refused by ${kind} ${attributes}`, async function () {
      // WebKit has no HTMLSelectElement.showPicker.
      if (kind === 'select' && !HTMLSelectElement.prototype.showPicker) this.skip();
      await compare(alone(kind, attributes), ({ it }) => attempt(() => it.showPicker()));
    });
  }

  same('is accepted from a key', alone('input'), async ({ it }) => {
    const results = record(it, 'keydown', () => attempt(() => it.showPicker()) ?? 'accepted');
    it.focus();
    await press('a');
    return results;
  });
});

describe('slider', () => {
  for (const attributes of [
    '',
    'value="7.4"',
    'value="x"',
    'min="10" max="20" step="3"',
    'min="20" max="10"',
    'min="0" max="1" step="0.1"',
    'step="any"',
    'step="0" min="x"',
    'step="10" value="3"',
    'min="-5" max="-1"',
  ]) {
    same(
      `corrects values with ${attributes || 'no attributes'}`,
      alone('slider', attributes),
      (page) => {
        const { it, form } = page;
        const values = [0.35, '15', 1e9, -1e9, '', 'x', null, undefined, ' 3'];
        return trace(
          () => [it.value, it.valueAsNumber, it.validity.valid, data(form)],
          () => (it.defaultValue = '12'),
          ...values.map((value) => () => (it.value = value)),
          () => (it.valueAsNumber = 11),
          () => it.stepUp(2),
          () => it.stepDown(),
          () => (it.max = '5'),
          () => (it.max = '50'),
          () => form.reset(),
        );
      },
    );
  }

  same('corrects a default anew that is set again', alone('slider', 'value="x"'), ({ it }) =>
    trace(
      () => it.value,
      () => (it.max = '10'),
      () => (it.defaultValue = 'x'),
    ),
  );

  same('takes keys', alone('slider', 'min="0" max="40" step="2"'), async ({ it, root }) => {
    const log = record(root, 'input change', ({ type }) => `${type} ${it.value}`);
    it.focus();
    await press('ArrowRight', 'ArrowDown', 'PageUp', 'End', 'ArrowUp', 'PageDown', 'Home', 'Tab');
    return log;
  });
});

describe('a step that ends where it began', () => {
  for (const [kind, attributes] of [
    ['number', 'value="5" max="5"'],
    ['number', 'value="5" min="9" max="1"'],
    ['scriptedTime', 'value="13:05:30" max="13:05:30"'],
    ['scriptedCalendar', 'value="2026-03-04" max="2026-03-04"'],
  ]) {
    same(
      `decides whether ${kind} ${attributes} follows its default`,
      alone(kind, attributes),
      ({ it }) =>
        trace(
          () => it.value,
          () => it.stepUp(),
          () => it.removeAttribute('value'),
        ),
    );
  }
});
