/** Roles, names, descriptions and states, as a screen reader is given them. */
import { deepStrictEqual, ok } from 'node:assert';
import { it } from 'node:test';
import { describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

describeInChromium('the accessibility tree', (open) => {
  /** Each exposed node with one of these roles, as "role | name | description". */
  async function exposed(page, ...roles) {
    const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
    return nodes
      .filter(({ ignored, role }) => !ignored && roles.includes(role.value))
      .map(({ role, name, description }) =>
        [role.value, name.value.trim(), description?.value].filter(Boolean).join(' | '),
      )
      .sort();
  }

  it('menus, windows and service dialogs have their roles and names', async () => {
    const page = await open(`
        <sash-window label="Notes" open>Text</sash-window>
        <button id="b">File</button>
        <sash-menu for="b" open>
          <sash-menu-item>Share<sash-menu open><sash-menu-item href="#a">Email</sash-menu-item></sash-menu></sash-menu-item>
          <hr><sash-menu-item type="checkbox">Grid</sash-menu-item>
        </sash-menu>`);
    deepStrictEqual(
      await exposed(page, 'dialog', 'toolbar', 'menu', 'menuitem', 'menuitemcheckbox'),
      [
        'dialog | Notes',
        'menu | File',
        'menu | Share',
        'menuitem | Email',
        'menuitem | Share',
        'menuitemcheckbox | Grid',
        'toolbar | Title bar | Arrow keys move the window. With Shift they resize it.',
      ],
    );
    await page.evaluate(
      () => void window.Sash.dialogs.confirm('It is final.', { label: 'Delete?' }),
    );
    deepStrictEqual(await exposed(page, 'alertdialog'), ['alertdialog | Delete? | It is final.']);
  });

  it('controls have their names and descriptions, before any hover', async () => {
    const page = await open(`
        <button id="a">Copy</button><sash-tooltip for="a">Copies the link</sash-tooltip>
        <sash-button id="b" aria-label="Bold"><svg></svg></sash-button><sash-tooltip for="b">Ctrl+B</sash-tooltip>
        <sash-button data-tooltip="To anyone">Share</sash-button>
        <sash-input label="Email" hint="For receipts" error="Taken"></sash-input>
        <label for="c">Beside</label><sash-input id="c"></sash-input>
        <label>Around <sash-input hint="Hint" value="Value"></sash-input></label>
        <sash-input placeholder="Example"></sash-input><sash-checkbox title="Titled"></sash-checkbox>
        <label><img alt="Picture"><i aria-hidden="true">*</i><i hidden>!</i><sash-input></sash-input></label>
        <sash-checkbox hint="Weekly">News</sash-checkbox>`);
    deepStrictEqual(await exposed(page, 'button', 'textbox', 'checkbox'), [
      'button | Bold | Ctrl+B',
      'button | Copy | Copies the link',
      'button | Share | To anyone',
      'checkbox | News | Weekly',
      'checkbox | Titled',
      'textbox | Around | Hint',
      'textbox | Beside',
      'textbox | Email | Taken For receipts',
      'textbox | Example',
      'textbox | Picture',
    ]);
  });

  it('choices, sliders and lists have their roles and names', async () => {
    const page = await open(`
        <sash-radio-group label="Size" hint="EU"><sash-radio>Small</sash-radio></sash-radio-group>
        <sash-checkbox-group label="Extras" error="Wrong"><sash-switch>Milk</sash-switch></sash-checkbox-group>
        <label>Notes <sash-textarea counter>Text</sash-textarea></label>
        <sash-slider label="Volume" hint="Loud"></sash-slider><label>Price <sash-slider range></sash-slider></label>
        <sash-select label="Closed"><sash-option>Unseen</sash-option></sash-select>
        <label>Fruit <sash-select open>
          <sash-option-group label="Red"><sash-option>Apple</sash-option></sash-option-group>
        </sash-select></label>`);
    const roles = 'radiogroup radio group switch textbox slider combobox listbox option';
    deepStrictEqual(await exposed(page, ...roles.split(' ')), [
      'combobox | Closed',
      'combobox | Fruit',
      'group | Extras | Wrong',
      'group | Red',
      'listbox | Fruit',
      'option | Apple',
      'radio | Small',
      'radiogroup | Size | EU',
      'slider | Price Maximum',
      'slider | Price Minimum',
      'slider | Volume | Loud',
      'switch | Milk',
      'textbox | Notes | 4',
    ]);
  });

  it('number, date, time and search fields have their roles and names', async () => {
    const page = await open(`<body lang="en-US">
        <sash-number-input label="Price" hint="Net" value="5"></sash-number-input>
        <label>Start <sash-time-input></sash-time-input></label>
        <sash-combobox label="City"></sash-combobox>
        <sash-calendar label="Stay" value="2026-03-04"></sash-calendar>
        <sash-date-picker label="Due" value="2026-05-04" open></sash-date-picker>`);
    deepStrictEqual(await exposed(page, 'spinbutton', 'textbox', 'combobox', 'grid', 'dialog'), [
      'combobox | City',
      'combobox | Due',
      'combobox | Month',
      'combobox | Month',
      'combobox | Year',
      'combobox | Year',
      'dialog | Choose a date',
      'grid | March 2026',
      'grid | May 2026',
      'spinbutton | Price | Net',
      'textbox | Start',
    ]);
    ok((await exposed(page, 'group')).includes('group | Stay'));
    ok((await exposed(page, 'gridcell')).includes('gridcell | Wednesday, March 4, 2026'));
  });

  it('a toast is exposed while a modal hides the rest of the page', async () => {
    const page = await open(
      '<button>Behind</button><sash-dialog label="Title" open></sash-dialog>',
    );
    await page.evaluate(() => (window.shown = window.Sash.toast('Saved', { duration: 0 })));
    await eventually(page, () => !window.shown.shadowRoot.querySelector('div[aria-hidden]'), true);
    const nodes = await exposed(page, 'dialog', 'status', 'StaticText');
    deepStrictEqual(nodes, [
      'StaticText | Saved',
      'StaticText | Title',
      'dialog | Title',
      'status',
    ]);
  });

  /** Each exposed node with this name, as its role and its states. */
  async function statesOf(page, name) {
    const { nodes } = await (await page.createCDPSession()).send('Accessibility.getFullAXTree');
    const STATE =
      /^(checked|disabled|expanded|invalid|modal|multiselectable|pressed|readonly|required|selected)$/;
    return nodes
      .filter(
        (node) =>
          !node.ignored && node.name?.value.trim() === name && !/Text/.test(node.role.value),
      )
      .map(({ role, properties }) => {
        const states = properties
          .filter(({ name, value }) => STATE.test(name) && value.value && value.value !== 'false')
          .map(({ name, value }) =>
            String(value.value) === 'true' ? name : `${name}=${value.value}`,
          );
        return [role.value, ...states.sort()].join(' ');
      });
  }

  const OPTION = '<sash-option>A</sash-option>';
  const STATES = {
    '<sash-button disabled>It</sash-button>': ['button disabled'],
    '<sash-button aria-pressed="true">It</sash-button>': ['button pressed'],
    '<fieldset disabled><sash-input label="It"></sash-input></fieldset>': ['textbox disabled'],
    '<sash-input label="It" value="A" required readonly></sash-input>': [
      'textbox readonly required',
    ],
    '<sash-input label="It" required></sash-input>': ['textbox required'],
    '<sash-textarea label="It" error="Wrong"></sash-textarea>': ['textbox invalid'],
    '<sash-checkbox checked>It</sash-checkbox>': ['checkbox checked'],
    '<sash-checkbox indeterminate>It</sash-checkbox>': ['checkbox checked=mixed'],
    '<sash-switch checked disabled>It</sash-switch>': ['switch checked disabled'],
    '<sash-radio-group label="It" required error="Wrong"></sash-radio-group>': [
      'radiogroup invalid required',
    ],
    '<sash-radio-group value="a"><sash-radio value="a">It</sash-radio></sash-radio-group>': [
      'radio checked',
    ],
    '<sash-checkbox-group disabled><sash-checkbox>It</sash-checkbox></sash-checkbox-group>': [
      'checkbox disabled',
    ],
    [`<sash-select label="It" multiple open>${OPTION}</sash-select>`]: [
      'combobox expanded',
      'listbox multiselectable',
    ],
    [`<sash-select label="It" disabled>${OPTION}</sash-select>`]: ['combobox disabled'],
    '<sash-select open><sash-option>It</sash-option></sash-select>': ['option selected'],
    [`<sash-select open>${OPTION}<sash-option disabled>It</sash-option></sash-select>`]: [
      'option disabled',
    ],
    [`<sash-select open>${OPTION.repeat(200)}<sash-option>It</sash-option></sash-select>`]: [
      'option',
    ],
    [`<sash-combobox label="It" required open>${OPTION}</sash-combobox>`]: [
      'combobox expanded required',
      'listbox',
    ],
    '<sash-slider label="It" disabled></sash-slider>': ['slider disabled'],
    '<sash-number-input label="It" disabled></sash-number-input>': ['spinbutton disabled'],
    '<sash-date-picker label="It" error="Wrong" required></sash-date-picker>': [
      'combobox invalid required',
    ],
    '<sash-time-input label="It" readonly></sash-time-input>': ['textbox readonly'],
    '<sash-file-input label="It" disabled></sash-file-input>': ['button disabled'],
    '<sash-drawer label="It" open></sash-drawer>': ['dialog modal', 'heading'],
    '<sash-window label="It" open></sash-window>': ['dialog', 'heading'],
    '<sash-button id="b">It</sash-button><sash-popover for="b" open>A</sash-popover>': [
      'button expanded',
      'dialog',
    ],
    '<sash-menu label="A" open><sash-menu-item type="radio" checked>It</sash-menu-item></sash-menu>':
      ['menuitemradio checked'],
    '<sash-menu label="A" open><sash-menu-item disabled>It</sash-menu-item></sash-menu>': [
      'menuitem disabled',
    ],
  };

  it('elements have their states', async () => {
    const page = await open('<body lang="en">');
    const found = {};
    for (const markup of Object.keys(STATES)) {
      await page.evaluate((markup) => {
        document.body.innerHTML = markup;
        return new Promise(requestAnimationFrame);
      }, markup);
      found[markup] = (await statesOf(page, 'It')).sort();
    }
    deepStrictEqual(found, STATES);
  });
});
