import { asModal, asPopover, asToast, asTooltip, asWindow, dialogs } from '../../src/index.ts';
import { violationsIn } from '../support/axe.js';
import { frameOf, latest } from '../support/dialogs.js';
import { expect, mount, settle, until } from '../support/page.js';

const CONTROLS = `
  ${['default', 'primary', 'danger', 'ghost'].map((variant) => `<sash-button variant="${variant}">${variant}</sash-button>`).join('')}
  <sash-button disabled>Disabled</sash-button><sash-button loading>Loading</sash-button>
  <sash-button href="#a">Link</sash-button><sash-button href="#a" disabled>Link</sash-button>
  <sash-button aria-label="Icon" aria-pressed="true" data-tooltip="Tip"><svg></svg></sash-button>
  <sash-input label="Text" hint="Hint" placeholder="Example" required></sash-input>
  <sash-input label="Wrong" error="Error" value="Text" clearable><span slot="start">€</span></sash-input>
  <sash-input label="Password" type="password" value="Text" revealable></sash-input>
  <sash-input aria-label="Read-only" value="Text" readonly></sash-input>
  <sash-input label="Disabled" hint="Hint" value="Text" disabled></sash-input>
  <label for="outside">Outside</label><sash-input id="outside"></sash-input>
  <sash-checkbox hint="Hint">Plain</sash-checkbox><sash-checkbox checked label="Checked"></sash-checkbox>
  <sash-checkbox indeterminate error="Error">Mixed</sash-checkbox><sash-checkbox disabled>Disabled</sash-checkbox>`;

const OPTIONS = `<sash-option selected>One<span slot="description">More</span><span slot="end">1</span></sash-option>
  <sash-option-group label="Group"><sash-option disabled>Two</sash-option><sash-option selected>Three</sash-option></sash-option-group>`;

const choices = (kind) =>
  `<sash-${kind} checked hint="Hint">One</sash-${kind}><sash-${kind}>Two</sash-${kind}><sash-${kind} disabled>Three</sash-${kind}>`;

const FIELDS = ['', 'error="Error" required', 'disabled']
  .map(
    (state) => `
    <sash-textarea label="Text" hint="Hint" counter maxlength="9" ${state}>Text</sash-textarea>
    <sash-switch checked ${state}>Switch</sash-switch>
    <sash-radio-group label="Radios" ${state}>${choices('radio')}</sash-radio-group>
    <sash-checkbox-group label="Boxes" ${state}>${choices('checkbox')}</sash-checkbox-group>
    <sash-slider label="Slider" marks="0 50" ${state}></sash-slider><sash-slider aria-label="Range" range ${state}></sash-slider>
    <sash-select label="Select" placeholder="Choose" autocomplete="country" ${state}></sash-select>`,
  )
  .join('');

const TYPED_FIELDS = ['', 'error="Error" required', 'readonly', 'disabled']
  .map(
    (state) => `
    <sash-number-input label="Number" value="5" min="5" clearable ${state}></sash-number-input>
    <sash-time-input label="Time" hint="Hint" value="13:05" ${state}></sash-time-input>
    <sash-date-picker label="Date" ${state}></sash-date-picker>`,
  )
  .join('');

const DATES = 'range value="2026-03-04/2026-03-12" min="2026-03-03" disableddates="2026-03-09"';

const TRIGGER = '<sash-button id="a">Trigger</sash-button>';

const CASES = {
  controls: () => CONTROLS,
  fields: () => FIELDS,
  'number, time and date fields': () => TYPED_FIELDS,
  calendar: () => `<sash-calendar label="Days" ${DATES}></sash-calendar>`,
  'disabled calendar': () => '<sash-calendar aria-label="Day" disabled></sash-calendar>',
  'date picker': (open) => `<sash-date-picker label="Days" ${DATES} ${open}></sash-date-picker>`,
  select: (open) => `<sash-select label="Select" clearable ${open}>${OPTIONS}</sash-select>`,
  'multiple select': (open) =>
    `<sash-select aria-label="Select" multiple ${open}>${OPTIONS}</sash-select>`,
  dialog: (open) =>
    `<sash-dialog label="Title" ${open}>${CONTROLS}<sash-button slot="footer">OK</sash-button></sash-dialog>`,
  'long dialog': (open) =>
    `<sash-dialog label="Title" ${open}><p style="height: 2000px">Long</p></sash-dialog>`,
  drawer: (open) => `<sash-drawer label="Title" ${open}>Text</sash-drawer>`,
  popover: (open) => `${TRIGGER}<sash-popover for="a" arrow ${open}>Text</sash-popover>`,
  'trapping popover': (open) =>
    `${TRIGGER}<sash-popover for="a" label="Name" trap ${open}><button>A</button></sash-popover>`,
  tooltip: (open) => `${TRIGGER}<sash-tooltip for="a" ${open}>Text</sash-tooltip>`,
  toasts: (open) =>
    ['neutral', 'info', 'success', 'warning', 'danger']
      .map(
        (variant) =>
          `<sash-toast variant="${variant}" action="Undo" duration="0" ${open}>Text</sash-toast>`,
      )
      .join(''),
  window: (open) =>
    `<sash-window label="Title" ${open}>Text<sash-button slot="footer">OK</sash-button></sash-window>`,
  menu: (open) => `${TRIGGER}<sash-menu for="a" ${open}>
    <sash-menu-item href="#a">Link<kbd slot="end">L</kbd></sash-menu-item>
    <sash-menu-item>More<sash-menu ${open}><sash-menu-item>Inner</sash-menu-item></sash-menu></sash-menu-item>
    <hr><sash-menu-item type="checkbox" checked>Box</sash-menu-item>
    <div role="group" aria-label="Group"><sash-menu-item type="radio" disabled>Radio</sash-menu-item></div>
    <sash-menu-item variant="danger">Delete</sash-menu-item></sash-menu>`,
  tabs: () => `<sash-tabs label="Files" style="width: 200px">
    <sash-tab value="a" closable>Alpha<span slot="end">3</span></sash-tab>
    <sash-tab value="b" disabled>Beta</sash-tab><sash-tab href="#c">Gamma</sash-tab>
    <sash-tab-panel value="a">Text</sash-tab-panel><sash-tab-panel value="b">Text</sash-tab-panel></sash-tabs>`,
  'tabs that are links': () => `<sash-tabs label="Sections" orientation="vertical" value="a">
    <sash-tab value="a" href="#a">Alpha</sash-tab><sash-tab href="#b" closable>Beta</sash-tab>
    <sash-tab href="#c" disabled>Gamma</sash-tab><sash-tab-panel value="a">Text</sash-tab-panel></sash-tabs>`,
  'focus trap': (open) => `<sash-focus-trap ${open && 'active'}>${TRIGGER}</sash-focus-trap>`,
};

async function violations(markup) {
  const { root } = await mount(markup);
  await settle();
  await until(() =>
    [...root.querySelectorAll('sash-toast[open]')].every(
      (toast) => !toast.shadowRoot.querySelector('div[aria-hidden]'),
    ),
  );
  return violationsIn(root);
}

describe('axe', () => {
  const { style } = document.documentElement;
  after(() => (style.cssText = ''));

  it('sees into our shadow roots', async () => {
    expect((await violations('<sash-input></sash-input>')).join()).to.match(/^label: /);
  });

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#121212' })) {
    it(`finds nothing on the dialog service's frames in ${scheme}`, async () => {
      style.cssText = `color-scheme: ${scheme}; background: ${background}`;
      const { a: anchor } = await mount(TRIGGER);
      const hosts = [
        asModal(),
        asWindow(),
        asPopover({ anchor }),
        asTooltip({ anchor }),
        asToast(),
      ];
      for (const host of hosts) {
        dialogs.prompt('Name', { host, error: 'Error', timeout: 60_000 });
        await settle();
        await until(() => !frameOf(latest()).shadowRoot.querySelector('div[aria-hidden]'));
        const found = await violationsIn(frameOf(latest()));
        await dialogs.cancelAll();
        expect(found).to.eql([]);
      }
    });

    for (const [name, markup] of Object.entries(CASES)) {
      for (const open of markup.length ? ['', 'open'] : ['']) {
        it(`finds nothing on ${open || 'resting'} ${name} in ${scheme}`, async () => {
          style.cssText = `color-scheme: ${scheme}; background: ${background}`;
          expect(await violations(markup(open))).to.eql([]);
        });
      }
    }
  }
});
