/** Checkedness, radio button groups and the selectedness of options. */
import { data, expect, mount, part, queuedTasks, record } from '../../support/page.js';
import { click, press } from '../../support/user.js';
import { OURS, events, flags, idOf, same, stateOf, trace } from './twins.js';

const boxOf = (control) => (control.shadowRoot ? part(control, 'box') : control);

for (const kind of ['checkbox', 'switch', 'radio']) {
  describe(`${kind}: checkedness`, () => {
    const page = (kit) => `<form id="form">${kit[kind]('id="it" name="n"')}</form>`;

    same('follows its default until it is set, and after a reset', page, ({ form, it }) =>
      trace(
        () => [it.checked, it.defaultChecked, it.value, data(form)],
        () => (it.defaultChecked = true),
        () => (it.value = 'v'),
        () => (it.checked = false),
        () => it.setAttribute('checked', 'x'),
        () => form.reset(),
        () => (it.defaultChecked = false),
        () => it.click(),
        () => (it.defaultChecked = true),
        () => (it.defaultChecked = false),
        () => form.reset(),
      ),
    );

    same('takes anything as a value or checkedness', page, ({ form, it }) =>
      [null, undefined, 0, 1, '', 'false'].map((value) => {
        it.value = it.checked = value;
        return [it.value, it.checked, data(form)];
      }),
    );

    // No event follows a real click that is cancelled, so the form's value goes back in a task.
    const WAYS = {
      'the pointer': (it) => click(boxOf(it)).then(queuedTasks),
      'click()': (it) => it.click(),
      Space: (it) => (it.focus(), press('Space').then(queuedTasks)),
    };
    for (const [way, activate] of Object.entries(WAYS)) {
      same(`changes before the click of ${way}, and back if it is cancelled`, page, async (all) => {
        const { it, form, root } = all;
        const log = record(root, 'click input change', ({ type }) => [
          type,
          it.checked,
          data(form),
        ]);
        it.addEventListener('click', (event) => event.preventDefault(), { once: true });
        await activate(it);
        log.push([it.checked, data(form)]);
        await activate(it);
        await activate(it);
        return log;
      });
    }
  });
}

same(
  'a click ends indeterminate, and a reset does not',
  ({ checkbox }) => `<form id="form">${checkbox('id="it" name="n"')}</form>`,
  ({ it, form }) =>
    trace(
      () => [it.indeterminate, it.checked, data(form)],
      () => (it.indeterminate = true),
      () => form.reset(),
      () => (it.checked = true),
      () => it.addEventListener('click', (event) => event.preventDefault(), { once: true }),
      () => it.click(),
      () => it.click(),
    ),
);

describe('radio buttons of one name', () => {
  const page =
    (extra = {}) =>
    ({ radio }) =>
      `<form id="form"><input id="before">${['a', 'b', 'c'].map((id) => radio(`id="${id}" name="n" value="${id}" ${extra[id] ?? ''}`)).join('')}<input id="after"></form>
       <form id="other">${radio('id="d" name="n" value="d" checked')}</form>`;
  const look = (all) => () => [
    ...[...'abcd'].map((id) => [all[id].checked, flags(all[id])]),
    data(all.form),
    data(all.other),
  ];

  same('have one checked at most', page({ a: 'checked', b: 'checked' }), (all) => {
    const { a, b, c, d, form } = all;
    return trace(
      look(all),
      () => (c.checked = true),
      () => a.click(),
      () => form.reset(),
      () => (b.name = 'm'),
      () => (a.checked = true),
      () => (b.name = 'n'),
      () => form.append(d),
      () => d.setAttribute('form', 'other'),
      () => ((c.defaultChecked = true), form.reset()),
      () => (c.checked = false),
    );
  });

  same('are required together', page({ b: 'required' }), (all) => {
    const { a, b, c, form } = all;
    return trace(
      () => [look(all)(), stateOf(a)],
      () => (c.checked = true),
      () => (c.name = 'm'),
      () => (b.required = false),
      () => (a.required = true),
      () => b.click(),
      () => form.reset(),
    );
  });

  same('go back to the former one if a click is cancelled', page({ a: 'checked' }), async (all) => {
    const during = record(all.form, 'click', (event) => (event.preventDefault(), look(all)()));
    await click(boxOf(all.b));
    return [during, look(all)()];
  });

  for (const [name, extra] of Object.entries({
    'none checked': {},
    'one checked': { b: 'checked' },
    'one disabled': { b: 'disabled' },
    'one hidden': { a: 'hidden' },
  })) {
    same(`are one tab stop, and the arrows choose, with ${name}`, page(extra), async (all) => {
      const log = events(all.root, 'click input change');
      const stops = [];
      all.before.focus();
      for (const key of ['Tab', 'ArrowDown', 'Tab', 'Shift+Tab', 'ArrowLeft', 'Shift+Tab']) {
        await press(key);
        stops.push([idOf(document.activeElement), data(all.form)]);
      }
      return [stops, log];
    });
  }
});

describe('select', () => {
  const page =
    (attributes, ...list) =>
    (kit) =>
      `<form id="form">${kit.select(
        `id="it" name="n" ${attributes}`,
        list.map((each) => (each.call ? each(kit) : kit.option(...each))).join(''),
      )}</form>`;
  const look = (it) => () => ({
    value: it.multiple ? undefined : it.value,
    index: it.selectedIndex,
    length: it.length,
    options: [...it.options].map((each) => [each.index, each.value, each.label, each.selected]),
    selected: [...it.selectedOptions].map(({ value }) => value),
    ...stateOf(it),
  });
  const [A, B, C] = [...'abc'].map((text) => ['', text]);

  const LISTS = {
    'no options': [],
    'plain options': [A, B, C],
    'a disabled first option': [['disabled', 'a'], B],
    'only disabled options': [['disabled', 'a']],
    'a selected option that is disabled': [A, ['selected disabled', 'b']],
    'two selected options': [['selected', 'a'], ['selected', 'b'], C],
    'a placeholder option': [['value=""', 'Choose'], B],
    'an empty value that is not first': [A, ['value="" selected', 'None']],
    'an empty value in a group': [
      (kit) => kit.optgroup('label="G"', kit.option('value=""', 'x')),
      B,
    ],
    'a disabled group': [(kit) => kit.optgroup('disabled', kit.option('', 'a')), B],
    'equal values': [A, ['value="b"', 'one'], ['value="b" selected', 'two']],
    'white space and labels': [
      ['', ' a \n  a&nbsp; '],
      ['label="Bee" value=" b "', 'b'],
    ],
  };
  for (const [name, list] of Object.entries(LISTS)) {
    for (const attributes of ['required', 'required multiple']) {
      same(
        `${attributes}, with ${name}`,
        page(attributes, ...list),
        ({ it, form }) =>
          // WebKit's parser selects a first option that is disabled, though its reset does not.
          (
            form.reset(),
            trace(
              look(it),
              () => (it.value = 'b'),
              () => (it.selectedIndex = 0),
              () => (it.selectedIndex = 9),
              () => form.reset(),
            )
          ),
      );
    }
  }

  same(
    'takes anything as a value',
    page('', A, ['', '1'], ['value=""', 'None'], ['', 'null']),
    ({ it }) =>
      [1, 'no such', undefined, 'a', null, 'a', '', 0, {}].map((value) => {
        it.value = value;
        return look(it)();
      }),
  );

  same('follows its options', page('', A, B, C), async ({ it, form, root }, kit) => {
    const [a, b, c] = it.options;
    const log = events(root, 'input change');
    const seen = trace(
      look(it),
      () => (b.defaultSelected = true),
      () => (c.selected = true),
      () => (c.selected = false),
      () => form.reset(),
      () => (b.disabled = true),
      () => b.remove(),
      () => it.insertAdjacentHTML('beforeend', kit.option('selected', 'd')),
      () => (a.text = 'new'),
      () => it.replaceChildren(),
      () => it.append(c),
    );
    await queuedTasks();
    return [seen, log, c.form.id];
  });

  same('has the methods of a list', page('', A, B), ({ it }) => {
    const make = (text) => Object.assign(it.options[0].cloneNode(), { text, id: text });
    return trace(
      () => [look(it)(), it.item(1)?.value, it.item(9), it.namedItem('x')?.value],
      () => it.add(make('x')),
      () => it.add(make('y'), 1),
      () => it.add(make('z'), it.options[0]),
      () => it.remove(1),
      () => it.remove(9),
      () => it.remove(),
    );
  });
});

describe('a template that reuses its elements', () => {
  const RENDERS = [
    ['abc', 'b'],
    ['xyz', 'y'],
    ['ab', 'a'],
    ['ab', 'b'],
    ['ba', 'a'],
    ['cab', 'c'],
  ];
  const LISTS = {
    select: (kit) => kit.select('name="n"', kit.option().repeat(3)),
    multiple: (kit) => kit.multiple('name="n"', kit.option().repeat(3)),
    ...Object.fromEntries(
      ['radio', 'checkbox'].map((kind) => [
        kind,
        (kit) =>
          kit === OURS
            ? kit[`${kind}Group`]('name="n"', kit[kind]().repeat(3))
            : kit[kind]('name="n"').repeat(3),
      ]),
    ),
  };
  for (const [kind, list] of Object.entries(LISTS)) {
    same(
      `and sets the state of each ${kind} choice when that changes`,
      (kit) => `<form id="form">${list(kit)}</form>`,
      ({ form }) => {
        const choices = form.querySelectorAll(
          'option, input, sash-option, sash-radio, sash-checkbox',
        );
        const last = [];
        return RENDERS.map(([values, chosen]) => {
          choices.forEach((choice, index) => {
            const on = values[index] === chosen;
            choice.value = values[index] ?? 'spare';
            if (on !== last[index]) choice['selected' in choice ? 'selected' : 'checked'] = on;
            last[index] = on;
          });
          return data(form);
        });
      },
    );
  }
});

describe('a control in the label of a checkbox', () => {
  const AROUND = {
    ours: (inner) => `<sash-checkbox id="outer">Text ${inner}</sash-checkbox>`,
    native: (inner) => `<label><input id="outer" type="checkbox">Text ${inner}</label>`,
  };
  const INNER = {
    native: '<input id="it">',
    ...Object.fromEntries(
      ['input', 'select', 'slider'].map((kind) => [kind, OURS[kind]('id="it"')]),
    ),
  };
  for (const [outerKind, around] of Object.entries(AROUND)) {
    for (const [kind, inner] of Object.entries(INNER)) {
      if (kind === outerKind) continue;
      it(`takes its own click: ${kind} in ${outerKind}`, async () => {
        const { it, outer } = await mount(around(inner));
        await click(it);
        expect([outer.checked, document.activeElement.id, it.open]).to.eql([
          false,
          'it',
          kind === 'select' || undefined,
        ]);
      });
    }
  }
});
