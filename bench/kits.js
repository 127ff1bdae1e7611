/**
 * What each kit is asked to do, in its own words. `imports` are by element; `markup` takes the number
 * of an item. A kit that lacks an element has no entry for it. `open` and `close` are needed where
 * the dialog or select has no `show()` or `close()`.
 */
const FORM = 'dialog button input textarea checkbox radio radio-group switch select option slider';

/** `names` renames an element, or with `null` leaves it out. */
function importsOf(path, names = {}) {
  const of = (list) =>
    list
      .split(' ')
      .map((name) => (name in names ? names[name] : name))
      .filter(Boolean)
      .map(path);
  const sets = { dialog: 'dialog', input: 'input', select: 'select option', form: FORM };
  return {
    ...Object.fromEntries(Object.entries(sets).map(([set, list]) => [set, of(list)])),
    ...(names.tooltip === null ? {} : { tooltip: of('tooltip') }),
  };
}

/** Sash, Web Awesome and Shoelace share their markup. */
const markupOf = (p) => ({
  input: (i) => `<${p}-input name="f${i}" label="Field ${i}"></${p}-input>`,
  checkbox: (i) => `<${p}-checkbox name="f${i}">Choice ${i}</${p}-checkbox>`,
  tooltip: (i) =>
    `<${p}-button id="b${i}">Action ${i}</${p}-button><${p}-tooltip for="b${i}">Tip ${i}</${p}-tooltip>`,
  option: (i) => `<${p}-option value="v${i}">Option ${i}</${p}-option>`,
  select: (options) => `<${p}-select name="f" label="Pick" value="v0">${options}</${p}-select>`,
  dialog: (content) => `<${p}-dialog label="Title">${content}</${p}-dialog>`,
});

export const KITS = {
  native: {
    title: 'Native',
    markup: {
      input: (i) => `<div><label>Field ${i} <input name="f${i}"></label></div>`,
      outerLabel: (i) => `<div><label for="f${i}">Field ${i}</label> <input id="f${i}"></div>`,
      checkbox: (i) => `<div><label><input type="checkbox" name="f${i}">Choice ${i}</label></div>`,
      tooltip: (i) => `<button type="button" title="Tip ${i}">Action ${i}</button>`,
      option: (i) => `<option value="v${i}">Option ${i}</option>`,
      select: (options) => `<label>Pick <select name="f">${options}</select></label>`,
      dialog: (content) => `<dialog><h2>Title</h2>${content}</dialog>`,
    },
    open: (dialog) => dialog.showModal(),
  },

  sash: {
    title: 'Sash',
    imports: importsOf((name) => `sash-ui/define/${name}.js`),
    markup: {
      ...markupOf('sash'),
      outerLabel: (i) =>
        `<label for="f${i}">Field ${i}</label><sash-input id="f${i}"></sash-input>`,
    },
  },

  webawesome: {
    title: 'Web Awesome',
    imports: importsOf((name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`),
    theme: '@awesome.me/webawesome/dist/styles/themes/default.css',
    markup: markupOf('wa'),
    close: (dialog) => (dialog.open = false),
  },

  shoelace: {
    title: 'Shoelace',
    imports: importsOf((name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`, {
      slider: 'range',
    }),
    theme: '@shoelace-style/shoelace/dist/themes/light.css',
    markup: {
      ...markupOf('sl'),
      tooltip: (i) =>
        `<sl-tooltip content="Tip ${i}"><sl-button>Action ${i}</sl-button></sl-tooltip>`,
    },
    close: (dialog) => dialog.hide(),
  },

  material: {
    title: 'Material Web',
    imports: importsOf((name) => `@material/web/${name}.js`, {
      dialog: 'dialog/dialog',
      button: 'button/outlined-button',
      input: 'textfield/outlined-text-field',
      textarea: null,
      checkbox: 'checkbox/checkbox',
      radio: 'radio/radio',
      'radio-group': null,
      switch: 'switch/switch',
      select: 'select/outlined-select',
      option: 'select/select-option',
      slider: 'slider/slider',
      tooltip: null,
    }),
    markup: {
      input: (i) =>
        `<md-outlined-text-field name="f${i}" label="Field ${i}"></md-outlined-text-field>`,
      checkbox: (i) => `<label><md-checkbox name="f${i}"></md-checkbox>Choice ${i}</label>`,
      option: (i) =>
        `<md-select-option value="v${i}"${i ? '' : ' selected'}><div slot="headline">Option ${i}</div></md-select-option>`,
      select: (options) =>
        `<md-outlined-select name="f" label="Pick">${options}</md-outlined-select>`,
      dialog: (content) =>
        `<md-dialog><div slot="headline">Title</div><div slot="content">${content}</div></md-dialog>`,
    },
    open: (element) => (element.show ?? element.showPicker).call(element),
  },

  lion: {
    title: 'Lion',
    imports: importsOf((name) => `@lion/ui/define/lion-${name}.js`, {
      select: 'select-rich',
      slider: 'input-range',
    }),
    markup: {
      input: (i) => `<lion-input name="f${i}" label="Field ${i}"></lion-input>`,
      checkbox: (i) => `<lion-checkbox name="f${i}" label="Choice ${i}"></lion-checkbox>`,
      tooltip: (i) =>
        `<lion-tooltip><lion-button slot="invoker">Action ${i}</lion-button><div slot="content">Tip ${i}</div></lion-tooltip>`,
      option: (i) => `<lion-option>Option ${i}</lion-option>`,
      select: (options) => `<lion-select-rich name="f" label="Pick">${options}</lion-select-rich>`,
      dialog: (content) =>
        `<lion-dialog><div slot="content"><h2>Title</h2>${content}</div></lion-dialog>`,
    },
    open: (element) => (element.opened = true),
    close: (dialog) => (dialog.opened = false),
    /** Its options take a value only as a property. */
    finish(form) {
      form.querySelectorAll('lion-option').forEach((option, i) => (option.choiceValue = `v${i}`));
    },
    readValue: (select) => select.modelValue,
  },
};
