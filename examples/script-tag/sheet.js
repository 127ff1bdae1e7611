/** Draws each control in each size and state, and each overlay open, in light and in dark. */
const OPTIONS = `<sash-option value="a">Apple</sash-option><sash-option value="b">Banana</sash-option>
  <sash-option-group label="Berries">
    <sash-option value="c">Cranberry</sash-option><sash-option disabled>Elderberry</sash-option>
  </sash-option-group>`;
const two = (tag) => `<${tag} value="a" checked>Email</${tag}><${tag} value="b">Post</${tag}>`;

const STATES = {
  Small: 'size="small"',
  Medium: 'hint="A hint"',
  Large: 'size="large"',
  Invalid: 'error="What is wrong"',
  Disabled: 'disabled',
  'Read-only': 'readonly',
};

/** The name of the element, its attributes and its content. */
const CONTROLS = [
  ['input', 'value="Text" clearable'],
  ['input', 'placeholder="Placeholder" type="password" revealable'],
  ['textarea', 'counter maxlength="80"', 'Text'],
  ['select', 'value="a" clearable', OPTIONS],
  ['combobox', 'value="a" multiple', OPTIONS],
  ['number-input', 'value="1234"'],
  ['date-picker', 'value="2027-03-04"'],
  ['time-input', 'value="13:30"'],
  ['slider', 'value="40"'],
  ['checkbox', 'checked'],
  ['switch', 'checked'],
  ['switch', ''],
  ['checkbox-group', '', two('sash-checkbox')],
  ['radio-group', '', two('sash-radio')],
  ['file-input', ''],
  ['calendar', 'range value="2027-03-04/2027-03-12"'],
];

const OPENER = '<sash-button id="opener">Open</sash-button>';
const FOOTER = `<sash-button slot="footer">Cancel</sash-button>
  <sash-button slot="footer" variant="primary">Save</sash-button>`;

const OVERLAYS = {
  dialog: `<sash-dialog label="Rename" open>
    <sash-input label="Name" value="Atlas"></sash-input>${FOOTER}</sash-dialog>`,
  drawer: `<sash-drawer label="Filters" open><p>A dialog at an edge.</p>${FOOTER}</sash-drawer>`,
  window: '<sash-window label="Notes" width="240" open>Drag the title bar.</sash-window>',
  popover: `${OPENER}<sash-popover for="opener" arrow open>You have used 3.2 GB.</sash-popover>
    <sash-tooltip for="opener" placement="right" open>A tooltip</sash-tooltip>`,
  menu: `${OPENER}<sash-menu for="opener" open>
    <sash-menu-item>New<kbd slot="end">Ctrl+N</kbd></sash-menu-item>
    <sash-menu-item>Share<sash-menu><sash-menu-item>Link</sash-menu-item></sash-menu></sash-menu-item>
    <sash-menu-item disabled>Archive</sash-menu-item><hr>
    <sash-menu-item type="checkbox" checked>Grid</sash-menu-item><hr>
    <sash-menu-item variant="danger">Delete</sash-menu-item></sash-menu>`,
  select: `<sash-select label="Fruit" value="b" open>${OPTIONS}</sash-select>`,
  'date-picker': '<sash-date-picker aria-label="Day" value="2027-03-04" open></sash-date-picker>',
  toast: ['neutral', 'info', 'success', 'warning', 'danger']
    .map(
      (variant) =>
        `<sash-toast variant="${variant}" duration="0" action="Undo" open>A toast, ${variant}</sash-toast>`,
    )
    .join(''),
};

function buttons() {
  const states = ['size="small"', '', 'size="large"', 'loading', 'disabled'];
  const row = (variant) =>
    states.map((state) => `<sash-button variant="${variant}" ${state}>Save</sash-button>`);
  const rows = ['default', 'primary', 'danger', 'ghost'].map(
    (variant) => `<div class="row">${row(variant).join('')}</div>`,
  );
  return `<h3>button</h3><div class="grid wide">${rows.join('')}</div>`;
}

function control([name, attributes, content = '']) {
  const tag = `sash-${name}`;
  const { observedAttributes } = customElements.get(tag);
  const cells = Object.entries(STATES)
    .filter(([, state]) => state !== 'readonly' || observedAttributes.includes(state))
    .map(([label, state]) => `<${tag} label="${label}" ${state} ${attributes}>${content}</${tag}>`);
  return `<h3>${name}</h3><div class="grid ${name === 'calendar' ? 'wide' : ''}">${cells.join('')}</div>`;
}

/** Each has a frame of its own, since a modal would cover the sheet. It is only to be looked at. */
function overlay(scheme, [name, markup]) {
  const page = `<!doctype html><html lang="en" style="color-scheme: ${scheme}; font-family: system-ui">
    <script src="../../dist/cdn/sash.iife.js"></script>
    <script>HTMLElement.prototype.focus = () => {}</script><body style="margin: 1rem">${markup}`;
  return `<iframe title="${name}, ${scheme}" inert srcdoc="${page.replaceAll('"', '&quot;')}"></iframe>`;
}

const sheet = (scheme) => `<section style="color-scheme: ${scheme}">
  <h2>${scheme}</h2>${buttons()}${CONTROLS.map(control).join('')}
  <h3>overlays</h3>
  <div class="grid wide">${Object.entries(OVERLAYS)
    .map((each) => overlay(scheme, each))
    .join('')}</div>
</section>`;

document.querySelector('main').innerHTML =
  `<h1>${document.title}</h1>${sheet('light')}${sheet('dark')}`;
// The browser scrolls to each modal as it opens.
addEventListener('load', () => scrollTo(0, 0));
