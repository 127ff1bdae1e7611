/** Each scenario runs on native elements and on ours, and must observe the same. */
import { expect, focused, mount, part, record, settle, submissions } from '../support/page.js';
import { click, press, type } from '../support/user.js';

const NATIVE = {
  input: (attributes = '') => `<input ${attributes}>`,
  checkbox: (attributes = '') => `<input type="checkbox" ${attributes}>`,
  submit: (attributes = '') => `<button ${attributes}>Go</button>`,
};

const OURS = {
  input: (attributes = '') => `<sash-input ${attributes}></sash-input>`,
  checkbox: (attributes = '') => `<sash-checkbox ${attributes}></sash-checkbox>`,
  submit: (attributes = '') => `<sash-button type="submit" ${attributes}>Go</sash-button>`,
};

function same(name, markup, observe) {
  it(name, async () => {
    const results = [];
    for (const kit of [NATIVE, OURS]) {
      const page = await mount(markup(kit));
      results.push(await observe(page));
      page.root.remove();
    }
    expect(results[1]).to.eql(results[0]);
  });
}

const data = (form) => new URLSearchParams(new FormData(form)).toString();

function validity(control) {
  const flags = Object.keys(ValidityState.prototype).filter((flag) => control.validity[flag]);
  return [flags, control.validationMessage, control.willValidate, control.form.checkValidity()];
}

describe('values, as native', () => {
  same(
    'the attribute is a default, until the value is set or the form reset',
    ({ input }) => `<form id="form">${input('id="it" name="a" value="1"')}</form>`,
    ({ form, it }) =>
      [
        () => it.setAttribute('value', '2'),
        () => (it.value = '3\n'),
        () => (it.defaultValue = '4'),
        () => form.reset(),
        () => it.removeAttribute('value'),
        () => (it.name = 'b'),
      ].map((step) => (step(), [it.value, it.defaultValue, data(form)])),
  );

  same(
    'so is checked',
    ({ checkbox }) => `<form id="form">${checkbox('id="it" name="a"')}</form>`,
    ({ form, it }) =>
      [
        () => (it.defaultChecked = true),
        () => (it.value = 'v'),
        () => (it.checked = false),
        () => it.setAttribute('checked', 'x'),
        () => form.reset(),
        () => it.click(),
        () => form.reset(),
        () => (it.defaultChecked = false),
      ].map((step) => (step(), [it.checked, it.value, data(form)])),
  );

  same(
    'disabled, by attribute and by fieldset',
    ({ input, checkbox }) =>
      `<form id="form"><fieldset id="set">${input('id="it" name="a" required')}${checkbox('name="b" checked')}</fieldset></form>`,
    ({ form, it, set }) =>
      [
        () => (it.disabled = true),
        () => (it.disabled = false),
        () => (set.disabled = true),
        () => (set.disabled = false),
      ].map(
        (step) => (
          step(),
          it.blur(),
          it.focus(),
          [data(form), validity(it), it.matches(':disabled'), it.matches(':focus')]
        ),
      ),
  );

  same(
    'form="id"',
    ({ input }) => `<form id="form"></form>${input('id="it" name="a" value="1" form="form"')}`,
    ({ form, it }) => [data(form), it.form.id, form.elements.a === it],
  );

  same(
    'events come from the user alone, once each',
    ({ input }) => `${input('id="it"')}<input>`,
    async ({ it, root }) => {
      const log = record(root, 'input change', (event) => [
        event.type,
        event.target.value,
        event.inputType,
        event.composed,
      ]);
      it.value = 'a';
      it.focus();
      await press('End', 'b', 'Enter', 'c', 'Tab');
      it.focus();
      await press('End', 'd', 'Backspace', 'Tab');
      return log;
    },
  );
});

describe('typing, as native', () => {
  same(
    'focus() keeps the caret and the text',
    ({ input }) => `${input('id="it"')}<input>`,
    async ({ it }) => {
      it.focus();
      await press('a', 'b');
      it.nextSibling.focus();
      it.focus();
      await press('c');
      return it.value;
    },
  );

  for (const [attributes, keys] of [
    ['type="date" min="2000-01-01"', '12252026'],
    ['type="time" step="60" value="01:00"', '1145'],
  ]) {
    same(
      attributes,
      ({ input }) => input(`id="it" ${attributes}`),
      async ({ it }) => {
        it.focus();
        await press(...keys);
        return it.value;
      },
    );
  }

  same(
    'a mask that rewrites the text',
    ({ input }) => `${input('id="it"')}<input>`,
    async ({ it }) => {
      it.addEventListener('input', () => (it.value = it.value.toUpperCase()));
      const changes = record(it, 'change', () => it.value);
      it.focus();
      await press('a', 'b', 'Tab');
      return changes;
    },
  );
});

describe('submitters, as native', () => {
  same(
    'a listener may rewrite the button’s text',
    ({ submit }) =>
      `<form id="form">${submit('id="go" name="do" value="it" data-kind="draft"')}</form>`,
    ({ form, go }) => {
      const kinds = record(
        form,
        'submit',
        ({ submitter }) => ((go.textContent = 'Saving'), submitter.dataset.kind),
      );
      const sent = submissions(form);
      go.click();
      return [kinds, sent];
    },
  );
});

describe('validity, as native', () => {
  same(
    'a hidden invalid control is passed over',
    ({ input }) =>
      `<form id="form"><input hidden required>${input('hidden required')}${input('id="it" required')}</form>`,
    ({ form }) => [form.reportValidity(), focused()],
  );

  for (const attributes of [
    'required',
    'required readonly',
    'type="email" value="x"',
    'pattern="\\d+" value="x"',
    'type="number" min="5" step="2" value="2"',
    'type="url" value="x" disabled',
  ]) {
    same(
      attributes,
      ({ input }) => `<form>${input(`id="it" ${attributes}`)}</form>`,
      ({ it }) => {
        const before = validity(it);
        it.value = '8';
        return [before, validity(it)];
      },
    );
  }

  same(
    'minlength counts only for the user’s edits',
    ({ input }) => `<form>${input('id="it" minlength="4" value="a"')}</form>`,
    async ({ it }) => {
      const before = validity(it);
      it.focus();
      await press('End', 'b');
      return [before, validity(it)];
    },
  );

  same(
    'a required checkbox and a custom error',
    ({ checkbox }) => `<form>${checkbox('id="it" required')}</form>`,
    ({ it }) =>
      [
        () => {},
        () => (it.checked = true),
        () => it.setCustomValidity('No'),
        () => it.setCustomValidity(''),
      ].map((step) => (step(), validity(it))),
  );

  const MIXED = ({ input, submit }) =>
    `<form id="form">${input('id="a" required')}<input id="b" required>${input('id="c" required')}${submit('id="go"')}</form>`;

  same(
    'the first invalid control gets focus, native or not',
    MIXED,
    async ({ form, go, a, b, c }) => {
      const sent = submissions(form);
      const stops = [];
      for (const field of [a, b, c]) {
        go.focus();
        go.click();
        await settle();
        stops.push(focused());
        field.value = 'x';
      }
      return [stops, sent];
    },
  );

  same('a check moves no focus, and a report does', MIXED, ({ form, go, c }) => {
    go.focus();
    const log = record(c, 'invalid');
    return [
      [form.checkValidity(), focused()],
      [c.checkValidity(), focused()],
      [c.reportValidity(), focused()],
      [form.reportValidity(), focused()],
      log,
    ];
  });

  same(
    'a cancelled invalid event is not reported',
    ({ input }) => `<form id="form">${input('id="it" required')}</form>`,
    ({ form, it }) => {
      it.addEventListener('invalid', (event) => event.preventDefault());
      return [form.reportValidity(), focused()];
    },
  );
});

describe('Enter, as native', () => {
  const FORMS = {
    'in our field, with our button': ({ input, submit }) =>
      `${input('id="it" name="a"')}${input()}${submit('id="go" name="b" value="1"')}`,
    'in our field, with a native button': ({ input }) =>
      `${input('id="it" name="a"')}<button id="go" name="b">Go</button>`,
    'in a native field, with our button': ({ submit }) =>
      `<input id="it" name="a"><input>${submit('id="go" name="b" value="1"')}<button name="c">Later</button>`,
    'with a native button first': ({ submit }) =>
      `<input id="it" name="a"><button id="go" name="c">First</button>${submit('name="b"')}`,
    'with a disabled button': ({ input, submit }) =>
      `${input('id="it"')}${submit('disabled')}${submit()}`,
    'in a native field, with a disabled button': ({ submit }) =>
      `<input id="it">${submit('disabled')}`,
    'in the only field, with no button': ({ input, checkbox }) =>
      `${input('id="it" name="a"')}${checkbox()}`,
    'in one of two fields, with no button': ({ input }) => `${input('id="it"')}<input>`,
    'in a native field beside ours, with no button': ({ input }) => `<input id="it">${input()}`,
  };
  for (const [name, fields] of Object.entries(FORMS)) {
    same(
      name,
      (kit) => `<form id="form">${fields(kit)}</form>`,
      async ({ form, it }) => {
        const sent = submissions(form);
        const log = record(
          form,
          'change click submit',
          (event) => `${event.type} ${event.target.id}`,
        );
        it.focus();
        await type('x');
        await press('Enter');
        await settle();
        return [sent, log, form.elements.length];
      },
    );
  }

  same(
    'unless the key is cancelled',
    ({ input, submit }) => `<form id="form">${input('id="it"')}${submit()}</form>`,
    async ({ form, it }) => {
      const sent = submissions(form);
      form.addEventListener('keydown', (event) => event.preventDefault());
      it.focus();
      await press('Enter');
      return sent;
    },
  );
});

describe('labels, as native', () => {
  const LABELS = {
    beside: (control) =>
      `<label id="label" for="it"><span id="text">Label</span></label>${control}`,
    around: (control) => `<label id="label"><span id="text">Label</span>${control}</label>`,
  };
  for (const [where, label] of Object.entries(LABELS)) {
    for (const kind of ['input', 'checkbox']) {
      same(
        `${where} a ${kind}`,
        (kit) => label(kit[kind]('id="it"')),
        async ({ it, text, root }) => {
          const log = record(root, 'click change', (event) => `${event.type} ${event.target.id}`);
          await click(text);
          const after = focused();
          await click(it.shadowRoot ? part(it, 'box') : it);
          return [log, after, !!it.checked, [...it.labels].map((each) => each.id)];
        },
      );
    }
  }
});
