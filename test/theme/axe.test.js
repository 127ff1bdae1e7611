import 'axe-core/axe.min.js';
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

const TRIGGER = '<sash-button id="a">Trigger</sash-button>';

const CASES = {
  controls: () => CONTROLS,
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
  const results = await window.axe.run(root, { resultTypes: ['violations'] });
  return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

describe('axe', () => {
  const { style } = document.documentElement;
  after(() => (style.cssText = ''));

  it('sees into our shadow roots', async () => {
    expect((await violations('<sash-input></sash-input>')).join()).to.match(/^label: /);
  });

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#121212' })) {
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
