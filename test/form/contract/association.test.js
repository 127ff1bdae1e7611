/** Form owner, name, disabling, reset, labels, focus and events. */
import { part, queuedTasks, record, settle, submissions } from '../../support/page.js';
import { click, press } from '../../support/user.js';
import { forEachControl } from './controls.js';
import { events, focusedId, same, stateOf, trace } from './twins.js';

/** The random operations compare these types with those of their other twins. */
const HAS_OTHER_TYPE = ['date', 'time', 'calendar'];

forEachControl('in a form', ({ kind, markup, read, write, edit, isGroup, opensPicker }) => {
  const inForm =
    (attributes = '') =>
    (kit) =>
      `<form id="form"><input id="before" name="x"><fieldset id="set">${markup(kit, `name="n" ${attributes}`)}</fieldset><input id="after" name="y"></form><form id="other"></form>`;
  const look = (it) => () => [read(it), stateOf(it)];

  same('follows its name', inForm(), ({ it, form }) =>
    trace(
      () => [look(it)(), it.name, form.elements[it.name]?.id, form[it.name]?.id],
      () => write(it),
      () => (it.name = 'other name'),
      () => it.setAttribute('name', ''),
      () => it.setAttribute('name', 'elements[]'),
      () => it.removeAttribute('name'),
    ),
  );

  same('follows its form attribute', inForm(), ({ it, other, form }) =>
    trace(
      look(it),
      () => write(it),
      () => it.setAttribute('form', 'other'),
      () => form.reset(),
      () => (other.id = 'renamed'),
      () => it.setAttribute('form', 'renamed'),
      () => it.setAttribute('form', 'set'),
      () => it.removeAttribute('form'),
    ),
  );

  same('is reset by the form that its form attribute names', inForm('form="other"'), (page) =>
    trace(
      look(page.it),
      () => write(page.it),
      () => page.other.reset(),
    ),
  );

  same('is disabled by its attribute and by a fieldset', inForm('required'), ({ it, set }) =>
    trace(
      () => (document.activeElement.blur(), it.focus(), [stateOf(it), it.disabled, focusedId()]),
      () => (it.disabled = true),
      () => (set.disabled = true),
      () => (it.disabled = false),
      () => write(it),
      () => (set.disabled = false),
    ),
  );

  same(
    'stays enabled in the first legend of a disabled fieldset',
    (kit) =>
      `<form><fieldset id="set" disabled><legend id="first">${markup(kit, 'name="n"')}</legend><legend id="second"></legend></fieldset></form>`,
    ({ it, second, first }) =>
      trace(
        look(it),
        () => write(it),
        () => second.append(it),
        () => first.append(it),
      ),
  );

  same('takes no click or key while disabled', inForm('disabled'), async (page) => {
    const log = events(page.root, 'click input change submit');
    page.it.click();
    await click(page.it);
    page.before.focus();
    await press('Tab');
    return [log, read(page.it), focusedId()];
  });

  same('is reset without events, unless the reset is cancelled', inForm(), async (page) => {
    const { it, form } = page;
    const log = events(page.root, 'input change reset');
    const seen = trace(
      look(it),
      () => write(it),
      () => form.addEventListener('reset', (event) => event.preventDefault(), { once: true }),
      () => form.reset(),
      () => form.reset(),
    );
    await queuedTasks();
    return [seen, log];
  });

  same('keeps the user’s edit through moves and new attributes', inForm(), async (page) => {
    const { it, form, other } = page;
    submissions(form);
    it.focus();
    await edit(it);
    return trace(
      look(it),
      () => it.setAttribute('label', 'New'),
      () => (it.required = true),
      () => other.append(it),
      () => it.remove(),
      () => form.prepend(it),
      () => form.remove(),
      () => page.root.append(form),
      () => form.reset(),
    );
  });

  same('tells of the user’s edit once, with the form up to date', inForm(), async (page) => {
    const { it, form } = page;
    submissions(form);
    const log = events(page.root, 'input change submit');
    const states = record(form, 'input change', look(it));
    it.focus();
    await edit(it);
    await press('Tab');
    return [log, states];
  });

  // A calendar has buttons and a grid, as in the WAI-ARIA practices.
  if (kind !== 'calendar')
    same('is one tab stop, with one focus and one blur', inForm(), async (page) => {
      const log = events(page.root, 'focusin focusout');
      const own = isGroup ? [] : events(page.it, 'focus blur');
      page.before.focus();
      await press('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab');
      page.it.focus();
      page.it.focus();
      page.it.blur();
      return [log, own, focusedId()];
    });

  same('leaves the tab order with tabindex="-1"', inForm('tabindex="-1"'), async (page) => {
    page.before.focus();
    await press('Tab');
    const next = focusedId();
    page.it.focus();
    return [next, focusedId()];
  });

  same('works when it is built by script', inForm(), ({ it, form }) => {
    const made = document.createElement(it.localName);
    for (const name of ['type', 'multiple', 'freetext', 'id', 'class', 'name']) {
      if (it.hasAttribute(name)) made.setAttribute(name, it.getAttribute(name));
    }
    made.innerHTML = it.innerHTML;
    it.remove();
    return trace(
      look(made),
      () => write(made),
      () => form.append(made),
    );
  });

  // A group has no one control to activate, and only takes focus.
  if (isGroup) return;

  if (!HAS_OTHER_TYPE.includes(kind))
    same('has the type of its twin', inForm(), ({ it }) => it.type);

  // A click on a native file input opens a window of the system, which no driver can close.
  if (kind === 'file') return;

  same('is activated by click()', inForm(), async ({ it, root, form }) => {
    const sent = submissions(form);
    const log = events(root, 'click input change');
    it.click();
    const seen = look(it)();
    await queuedTasks();
    return [seen, log, sent, focusedId()];
  });

  const LABELS = {
    beside: (control) => `<label id="label" for="it"><b id="text">Label</b></label>${control}`,
    around: (control) => `<label id="label"><b id="text">Label</b>${control}</label>`,
  };
  for (const [where, label] of Object.entries(LABELS)) {
    const labelled = (kit) => `<form id="form">${label(markup(kit, 'name="n"'))}</form>`;

    same(`is activated by a label ${where} it`, labelled, async (page) => {
      const sent = submissions(page.form);
      const log = events(page.root, 'click input change');
      await click(page.text);
      await settle();
      return [log, sent, focusedId(), look(page.it)(), page.label.control.id];
    });

    same(
      `is not activated by a label ${where} it whose click is cancelled`,
      labelled,
      async (page) => {
        page.label.addEventListener('click', (event) => event.preventDefault());
        const log = events(page.root, 'click input change submit');
        await click(page.text);
        return [log, focusedId(), look(page.it)()];
      },
    );

    // A press on a native select opens a menu outside the page, which no driver can close.
    // What a press on a calendar does depends on where it is.
    if (opensPicker || kind === 'calendar') continue;

    same(`gets one click with a label ${where} it`, labelled, async ({ it, form, root }) => {
      const sent = submissions(form);
      const log = events(root, 'click input change');
      await click(it.shadowRoot ? (part(it, 'box') ?? part(it, 'thumb') ?? it) : it);
      await settle();
      return [log, sent, read(it)];
    });
  }
});
