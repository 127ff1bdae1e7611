/** Buttons, submitters and implicit submission. */
import { data, record, settle, submissions, until } from '../../support/page.js';
import { click, press, type } from '../../support/user.js';
import { forEachControl } from './controls.js';
import { attempt, events, same, stateOf, trace } from './twins.js';

describe('a button', () => {
  const page =
    (attributes = '') =>
    ({ button }) =>
      `<form id="form"><input id="field" name="a">${button(`id="go" name="do" value="it" ${attributes}`)}<input name="z"></form><form id="other"></form>`;

  const WAYS = {
    'the pointer': click,
    'click()': (go) => go.click(),
    'a dispatched click': (go) => go.dispatchEvent(new MouseEvent('click', { bubbles: true })),
    Enter: (go) => (go.focus(), press('Enter')),
    Space: (go) => (go.focus(), press('Space')),
  };
  for (const [way, activate] of Object.entries(WAYS)) {
    for (const kind of ['submit', 'reset', 'button']) {
      same(`of type ${kind}, by ${way}`, page(`type="${kind}"`), async (all) => {
        const sent = submissions(all.form);
        const log = events(all.root, 'click submit reset');
        all.field.value = 'x';
        await activate(all.go);
        return [log, sent, all.field.value, data(all.form)];
      });
    }
  }

  const MEDDLING = {
    'cancels the click': (event) => event.preventDefault(),
    'stops the click': (event) => event.stopPropagation(),
    'disables it': ({ target }) => (target.disabled = true),
    'changes its type': ({ target }) => (target.type = 'button'),
    'changes its value': ({ target }) => (target.value = 'new'),
    'removes it': ({ target }) => target.remove(),
    'clicks it again': ({ target }) => target.click(),
  };
  for (const [what, listener] of Object.entries(MEDDLING)) {
    same(`whose listener ${what}`, page(), ({ form, go }) => {
      const sent = submissions(form);
      form.addEventListener('click', listener);
      go.click();
      return sent;
    });
  }

  same('is told of as the submitter', page('data-kind="draft"'), ({ form, go }) => {
    const seen = record(form, 'submit', ({ submitter }) => {
      go.textContent = 'Saving';
      const { id, name, value, type, dataset, form } = submitter;
      return [id, name, value, type, dataset.kind, form.id];
    });
    const sent = submissions(form);
    go.click();
    return [seen, sent, form.elements.length];
  });

  same('is a submitter for requestSubmit and FormData', page(), ({ form, other, go }) => {
    const sent = submissions(form);
    const clicks = record(go, 'click');
    const submit = (target) => attempt(() => target.requestSubmit(go));
    const results = [submit(form)];
    go.setAttribute('form', 'other');
    results.push(submit(form));
    submissions(other);
    go.type = 'reset';
    results.push(submit(other));
    return [results, sent, clicks];
  });

  same('reflects its overrides', page(), ({ go }) =>
    trace(
      () => [go.formAction, go.formMethod, go.formEnctype, go.formTarget, go.formNoValidate],
      () => (go.formAction = 'save?a b'),
      () => (go.formMethod = 'POST'),
      () => (go.formMethod = 'put'),
      () => (go.formEnctype = 'text/plain'),
      () => (go.formEnctype = 'x'),
      () => (go.formTarget = '_blank'),
      () => (go.formNoValidate = true),
    ),
  );

  same('is validated only as a submit button', page(), ({ go }) =>
    trace(
      () => [go.willValidate, go.validationMessage, go.checkValidity(), go.form.checkValidity()],
      () => go.setCustomValidity('No'),
      () => (go.type = 'reset'),
      () => (go.type = 'submit'),
    ),
  );

  same(
    'sends its form to its own action and target',
    ({ button }) =>
      `<iframe id="frame" name="result"></iframe><form action="/not-this">
       <input name="a" value="1">${button('id="go" formaction="/examples/script-tag/index.html" formtarget="result"')}</form>`,
    async ({ frame, go }) => {
      const { contentWindow } = frame;
      go.click();
      await until(() => contentWindow.location.search);
      return contentWindow.location.pathname + contentWindow.location.search;
    },
  );

  same(
    'closes a dialog with formmethod="dialog"',
    ({ button }) =>
      `<dialog id="dialog" open><form>${button('id="go" formmethod="dialog" value="yes"')}</form></dialog>`,
    ({ dialog, go }) => (go.click(), [dialog.open, dialog.returnValue]),
  );

  same(
    'toggles its popovertarget',
    ({ button }) =>
      `${button('id="go" type="button" popovertarget="tip"')}<div id="tip" popover>Tip</div>`,
    async ({ go, tip }) => {
      const seen = [go.popoverTargetElement.id];
      for (const action of ['toggle', 'toggle', 'show', 'show', 'hide', 'hide']) {
        go.popoverTargetAction = action;
        await click(go);
        seen.push(tip.matches(':popover-open'));
      }
      return seen;
    },
  );
});

describe('Enter', () => {
  const FORMS = {
    'in our field, with our button': ({ input, button }) =>
      `${input('id="it" name="a"')}${input()}${button('id="go" name="b" value="1"')}`,
    'in our field, with a native button': ({ input }) =>
      `${input('id="it" name="a"')}<button id="go" name="b">Go</button>`,
    'in our field, with an image button': ({ input, button }) =>
      `${input('id="it" name="a"')}<input id="go" type="image" name="b" alt="Go">${button()}`,
    'in a native field, with our button': ({ button }) =>
      `<input id="it" name="a"><input>${button('id="go" name="b" value="1"')}<button name="c">Later</button>`,
    'with a native button first': ({ button }) =>
      `<input id="it" name="a"><button id="go" name="c">First</button>${button('name="b"')}`,
    'with a button that is outside the form': ({ input, button }) =>
      `${input('id="it"')}${input()}</form>${button('id="go" form="form" name="b"')}<form>`,
    'with a button of another form first': ({ input, button }) =>
      `${input('id="it"')}${button('form="none" name="a"')}${button('id="go" name="b"')}`,
    'with a hidden button': ({ input, button }) =>
      `${input('id="it"')}${input()}${button('id="go" hidden name="b"')}`,
    'with a plain button and a reset button first': ({ input, button }) =>
      `${input('id="it"')}${button('type="button"')}${button('type="reset"')}${button('id="go"')}`,
    'with a disabled button': ({ input, button }) =>
      `${input('id="it"')}${button('disabled')}${button()}`,
    'in a native field, with a disabled button': ({ button }) =>
      `<input id="it">${button('disabled')}`,
    'with a button in a disabled fieldset': ({ input, button }) =>
      `${input('id="it"')}<fieldset disabled>${button()}</fieldset>`,
    'in an invalid field': ({ input, button }) =>
      `${input('id="it" type="url"')}${button('id="go"')}`,
    'in a read-only field': ({ input, button }) =>
      `${input('id="it" readonly')}${button('id="go"')}`,
    'in the only field, with no button': (kit) =>
      `${kit.input('id="it" name="a"')}${kit.checkbox()}${kit.textarea()}${kit.select()}${kit.slider()}`,
    'in the only native field, with no button': (kit) =>
      `<input id="it" name="a">${kit.checkbox()}${kit.textarea()}${kit.select()}${kit.slider()}`,
    'in one of two fields, with no button': ({ input }) => `${input('id="it"')}<input>`,
    'in a native field beside ours, with no button': ({ input }) => `<input id="it">${input()}`,
    'in a native field beside a rating, with no button': (kit) => `<input id="it">${kit.rating()}`,
    'in a textarea': ({ textarea, button }) => `${textarea('id="it" name="a"')}${button()}`,
  };
  for (const [name, fields] of Object.entries(FORMS)) {
    same(
      name,
      (kit) => `<form id="form">${fields(kit)}</form>`,
      async ({ form, it, root }) => {
        const sent = submissions(form);
        const log = events(root, 'change click submit');
        it.focus();
        await type('x');
        await press('Enter');
        await settle();
        return [sent, [...log], it.value, form.elements.length];
      },
    );
  }

  for (const event of ['keydown', 'keypress']) {
    same(
      `does nothing if its ${event} is cancelled`,
      ({ input, button }) => `<form id="form">${input('id="it"')}${button()}</form>`,
      async ({ form, it }) => {
        const sent = submissions(form);
        form.addEventListener(event, (each) => each.preventDefault());
        it.focus();
        await press('Enter');
        return sent;
      },
    );
  }
});

forEachControl('submission', ({ kind, markup, write }) => {
  same(
    'has its place among the entries of the formdata event',
    (kit) =>
      `<form id="form"><input name="n" value="1">${markup(kit, 'name="n"')}<input name="n" value="2"></form>`,
    ({ form, it }) => {
      const seen = record(form, 'formdata', ({ formData }) =>
        [...formData].map(([name, value]) => [name, value.name ?? value]),
      );
      write(it);
      return [data(form), seen];
    },
  );

  // Engines disagree on Enter in these, so their own tests say what ours do.
  if (['select', 'multiple', 'combobox', 'slider'].includes(kind)) return;
  // In these, Enter chooses.
  if (kind === 'calendar' || kind === 'file') return;

  for (const [beside, rest] of Object.entries({
    'a submit button': ({ button }) => button('id="go" name="b"'),
    'two text fields': ({ input }) => input('name="b"') + input(),
    nothing: () => '',
  })) {
    same(
      `takes Enter beside ${beside}`,
      (kit) => `<form id="form">${markup(kit, 'name="n"')}${rest(kit)}</form>`,
      async ({ form, it, root }) => {
        const sent = submissions(form);
        const log = events(root, 'click submit');
        it.focus();
        await press('Enter');
        await settle();
        return [sent, log, stateOf(it)];
      },
    );
  }
});
