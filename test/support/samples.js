/** Markup for each element, by its tag less the prefix. It loads in Node and in a page. */
const OPTIONS = `<sash-option value="a">Apple</sash-option>
  <sash-option-group label="Berries"><sash-option value="b">Blueberry</sash-option></sash-option-group>`;

const field = (name, attributes = '', content = '') =>
  `<sash-${name} name="${name}" label="Label" hint="Hint" ${attributes}>${content}</sash-${name}>`;

const anchored = (name, content) =>
  `<sash-button id="${name}-button">Open</sash-button>
  <sash-${name} for="${name}-button">${content}</sash-${name}>`;

const panel = (name) =>
  `<sash-${name} label="Title">Text<sash-button slot="footer">Done</sash-button></sash-${name}>`;

export const CONTROLS = {
  button: '<sash-button variant="primary">Save</sash-button>',
  input: field('input', 'value="Text" clearable'),
  textarea: field('textarea', 'counter maxlength="20"', 'Text'),
  checkbox: field('checkbox', 'checked'),
  switch: field('switch', 'checked'),
  radio: field('radio', 'checked'),
  'checkbox-group': field('checkbox-group', '', '<sash-checkbox checked>One</sash-checkbox>'),
  'radio-group': field('radio-group', '', '<sash-radio checked>One</sash-radio>'),
  select: field('select', '', OPTIONS),
  combobox: field('combobox', 'multiple value="a"', OPTIONS),
  slider: field('slider', 'value="30"'),
  'number-input': field('number-input', 'value="5"'),
  'date-picker': field('date-picker', 'value="2026-03-04"'),
  calendar: field('calendar', 'value="2026-03-04"'),
  'time-input': field('time-input', 'value="13:05"'),
  'file-input': field('file-input', 'multiple'),
  form: '<sash-form></sash-form>',
};

export const OVERLAYS = {
  dialog: panel('dialog'),
  drawer: panel('drawer'),
  window: panel('window'),
  popover: anchored('popover', 'Text'),
  tooltip: anchored('tooltip', 'Text'),
  menu: anchored(
    'menu',
    `<sash-menu-item type="checkbox" checked>Grid</sash-menu-item><hr>
    <sash-menu-item>More<sash-menu><sash-menu-item>Last</sash-menu-item></sash-menu></sash-menu-item>`,
  ),
  toast: '<sash-toast variant="success" action="Undo" duration="0">Saved</sash-toast>',
};

export const SAMPLES = {
  ...CONTROLS,
  ...OVERLAYS,
  tabs: `<sash-tabs label="Account">
    <sash-tab value="profile">Profile</sash-tab><sash-tab value="billing" closable>Billing</sash-tab>
    <sash-tab-panel value="profile">Name</sash-tab-panel><sash-tab-panel value="billing">Plan</sash-tab-panel>
  </sash-tabs>`,
  'focus-trap': '<sash-focus-trap><button>Inside</button></sash-focus-trap>',
  compose: '<sash-compose component="sash-switch"></sash-compose>',
  outlet: '<sash-outlet></sash-outlet>',
};

/** Runs in a page: gives a sample's element what markup cannot. */
export async function fillIn(element) {
  if (element.localName === 'sash-form') {
    const types = `text email password tel url textarea number checkbox switch checkboxes radio select
      combobox date time file hyperlink`;
    element.fields = types
      .split(/\s+/)
      .map((type) => ({ name: type, type, label: type, options: ['One'], href: '#top' }));
  }
  if (element.localName === 'sash-file-input') {
    const canvas = new OffscreenCanvas(8, 8);
    canvas.getContext('2d').fillRect(0, 0, 8, 8);
    element.files = [new File([await canvas.convertToBlob()], 'a.png', { type: 'image/png' })];
  }
}
