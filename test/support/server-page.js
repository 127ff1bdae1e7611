/** One page of every element, for the server to render and the browser to hydrate. */
import { LitElement, html } from 'lit';

const SIZES = [
  { value: 's', label: 'Small' },
  { value: 'm', label: 'Medium' },
];

export const MARKUP = `"><img src=x onerror=alert(1)> $lit$ </textarea> &amp; \uffff`;

export const page = () => html`
  <form id="form">
    <sash-input id="name" name="name" label="Name" hint="As in your passport" required></sash-input>
    <sash-input
      id="city"
      name="city"
      label="City"
      placeholder="Town"
      .value=${'Oslo'}
      clearable
    ></sash-input>
    <sash-input id="secret" name="secret" type="password" revealable
      ><span slot="label">Password</span></sash-input
    >
    <sash-input
      id="odd"
      name="odd"
      label=${MARKUP}
      placeholder=${MARKUP}
      value=${MARKUP}
    ></sash-input>
    <sash-textarea
      id="notes"
      name="notes"
      label="Notes"
      rows="3"
      .value=${'Hello'}
      counter
    ></sash-textarea>
    <sash-textarea
      id="odd-notes"
      name="oddNotes"
      label="More"
      value=${`\n${MARKUP}`}
    ></sash-textarea>
    <sash-number-input
      id="amount"
      name="amount"
      label="Amount"
      lang="de"
      min="0"
      step="any"
      .value=${1234.5}
    ></sash-number-input>
    <sash-date-picker
      id="day"
      name="day"
      label="Day"
      lang="de"
      value="2026-03-04"
    ></sash-date-picker>
    <sash-time-input id="time" name="time" label="Time" value="13:05"></sash-time-input>
    <sash-checkbox id="terms" name="terms">I agree</sash-checkbox>
    <sash-switch id="news" name="news" .checked=${true}>Newsletter</sash-switch>
    <sash-radio-group id="plan" name="plan" label="Plan" value="free">
      <sash-radio id="free" value="free">Free</sash-radio>
      <sash-radio id="paid" value="paid">Paid</sash-radio>
    </sash-radio-group>
    <sash-checkbox-group id="days" name="days" label="Days" .value=${['tue']}>
      <sash-checkbox value="mon">Monday</sash-checkbox>
      <sash-checkbox id="tue" value="tue">Tuesday</sash-checkbox>
    </sash-checkbox-group>
    <sash-select id="size" name="size" label="Size" .options=${SIZES} .value=${'m'}></sash-select>
    <sash-select id="team" name="team" label="Team">
      <sash-option-group label="Office">
        <sash-option value="design">Design</sash-option>
        <sash-option value="sales" selected>Sales</sash-option>
      </sash-option-group>
    </sash-select>
    <sash-combobox id="fit" name="fit" label="Fit" freetext .options=${SIZES}></sash-combobox>
    <sash-slider
      id="volume"
      name="volume"
      label="Volume"
      value="30"
      unit="%"
      marks="0,50,100"
    ></sash-slider>
    <sash-slider id="span" name="span" label="Span" range .value=${['20', '80']}></sash-slider>
    <sash-calendar
      id="calendar"
      name="calendar"
      label="Calendar"
      value="2026-03-04"
      min="2026-03-02"
    ></sash-calendar>
    <sash-file-input id="file" name="file" label="File"></sash-file-input>
    <fieldset disabled><sash-input id="locked" name="locked" label="Locked"></sash-input></fieldset>
    <sash-button id="save" type="submit" variant="primary">Save</sash-button>
  </form>
  <sash-button id="show" commandfor="dialog" command="show-modal">Show</sash-button>
  <sash-dialog id="dialog" label="Title"
    ><p class="closed">Body</p>
    <sash-button slot="footer">OK</sash-button></sash-dialog
  >
  <sash-drawer label="Drawer"><p class="closed">Body</p></sash-drawer>
  <sash-window label="Window"><p class="closed">Body</p></sash-window>
  <sash-popover for="show" trigger="manual"><p class="closed">Body</p></sash-popover>
  <sash-tooltip for="save"><span class="closed">Saves it</span></sash-tooltip>
  <sash-menu><sash-menu-item class="closed">Item</sash-menu-item></sash-menu>
  <sash-toast><span class="closed">Saved</span></sash-toast>
  <sash-tabs id="tabs" label="Account" .value=${'billing'}>
    <sash-tab value="profile">Profile</sash-tab>
    <sash-tab value="billing">Billing</sash-tab>
    <sash-tab-panel value="profile"><p class="closed">Name</p></sash-tab-panel>
    <sash-tab-panel value="billing"><p id="billing">Plan</p></sash-tab-panel>
  </sash-tabs>
  <sash-focus-trap>Text</sash-focus-trap>
  <sash-form id="built" .fields=${[{ name: 'a', label: 'A' }]} .value=${{ a: 'b' }}></sash-form>
  <sash-compose></sash-compose>
  <sash-outlet></sash-outlet>
`;

/** The same inside a shadow root, where each element waits for the one around it. */
export class ServerApp extends LitElement {
  render() {
    return page();
  }
}
