/** A page with every kind of overlay, and what must hold on it after each step. */
import { activeElement, ancestors, contains } from '../../../src/dom/composed-tree.ts';
import { DialogService } from '../../../src/dialogs/index.ts';
import { byId, expect, frames, isScrollLocked, queuedTasks, surface } from '../../support/page.js';
import { hover, nowhere } from '../../support/user.js';

const inside = (id) => `<div id="in-${id}"><button id="first-${id}">${id}</button></div>`;
const button = (id) => `<button id="for-${id}">${id}</button>`;
const panel = (tag, id, attributes = '') =>
  `<sash-${tag} id="${id}" label="${id}" ${attributes}>${inside(id)}</sash-${tag}>`;
const anchored = (tag, id, attributes, content) =>
  `${button(id)}<sash-${tag} id="${id}" for="for-${id}" ${attributes}>${content}</sash-${tag}>`;
const OPTIONS = '<sash-option>A</sash-option><sash-option>B</sash-option>';

const MARKUP = {
  dialog: panel('dialog', 'dialog'),
  light: panel('dialog', 'light', 'closedby="any"'),
  drawer: panel('drawer', 'drawer'),
  left: panel('window', 'left', 'x="20" y="300" width="260"'),
  right: panel('window', 'right', 'x="200" y="340" width="260"'),
  popover: anchored('popover', 'popover', '', inside('popover')),
  trap: anchored('popover', 'trap', 'trap', inside('trap')),
  tooltip: anchored('tooltip', 'tooltip', 'delay="0"', 'Tip'),
  menu: anchored(
    'menu',
    'menu',
    '',
    '<sash-menu-item>More<sash-menu><sash-menu-item>Last</sash-menu-item></sash-menu></sash-menu-item>',
  ),
  toast: '<sash-toast id="toast" duration="0">Saved</sash-toast>',
  select: `<sash-select id="select" aria-label="Select">${OPTIONS}</sash-select>`,
  combobox: `<sash-combobox id="combobox" aria-label="Combobox">${OPTIONS}</sash-combobox>`,
  date: '<sash-date-picker id="date" aria-label="Date"></sash-date-picker>',
};

export const NAMES = Object.keys(MARKUP);
export const PLACES = ['page', 'dialog', 'light', 'drawer', 'left', 'right', 'popover', 'trap'];

export const isModal = ({ localName }) => /^sash-(dialog|drawer)$/.test(localName);
const hasSurface = (node) =>
  node instanceof Element && /^sash-/.test(node.localName) && 'open' in node;
const isOnScreen = (overlay) => {
  const shown = overlay.shadowRoot && surface(overlay);
  return !!shown?.matches(':modal,:popover-open') && !shown.inert && shown.checkVisibility();
};

/** The nodes under `node`, comments among them, and the attributes that an overlay might leave. */
const outline = (node) =>
  [node.nodeName, node.id, node.inert, node.style?.cssText, ...[...node.childNodes].map(outline)]
    .filter(Boolean)
    .join(' ') + ';';

export class World {
  /** The overlays whose `cancel`, or whose opening, is prevented. */
  vetoes = { cancel: new Set(), beforetoggle: new Set() };
  /** The overlay that each has been moved into. */
  homes = {};
  service = new DialogService();
  /** Each service dialog, with how often its `closed` has settled. */
  refs = new Map();

  #stop = new AbortController();
  #tallies = new Map();
  /** In the order in which they have come on the screen. */
  #modals = [];
  #before;

  constructor() {
    this.root = document.body.appendChild(document.createElement('main'));
    // The ends keep Tab in the page: keys that went to the browser's own bars would be lost.
    this.root.innerHTML = `<button id="start">Start</button>
      <div id="in-page" style="width: 200px">${NAMES.map((name) => `<div id="with-${name}">${MARKUP[name]}</div>`).join('')}</div>
      <button id="end">End</button><p style="height: 1500px"></p>`;
    this.at = byId(this.root);
    this.root.after(this.at.end);
    const { signal } = this.#stop;
    addEventListener('keydown', this.#keepTabInside, { signal });
    for (const name of NAMES) this.#watch(this.at[name]);
    this.at.start.focus();
    this.#before = this.#state();
  }

  get overlays() {
    const made = this.service.active.map((ref) => ancestors(ref.content).find(hasSurface));
    return [...NAMES.map((name) => this.at[name]), ...made.filter(Boolean)];
  }

  get topModal() {
    return this.#modals.at(-1);
  }

  /** As with native elements, an overlay can only show if all that it is inside does. */
  canShow(node) {
    return (
      node.isConnected &&
      ancestors(node.parentNode)
        .filter(hasSurface)
        .every(({ open }) => open)
    );
  }

  /** A modal that is moved comes to the front again. */
  moved(node) {
    const [again, others] = [true, false].map((isInside) =>
      this.#modals.filter((modal) => contains(node, modal) === isInside),
    );
    this.#modals = [...others, ...again];
  }

  /** Some things, such as an overlay whose anchor has gone, take a frame or two. */
  async check(when) {
    await Promise.resolve();
    for (let frame = 0; frame < 30 && this.#faults().length; frame++) await frames(1);
    expect(this.#faults(), when).to.eql([]);
  }

  /** Closes all, and puts back what the test has moved. */
  async finish() {
    for (const vetoes of Object.values(this.vetoes)) vetoes.clear();
    await hover(nowhere());
    await this.service.cancelAll();
    this.at.start.focus();
    for (const name of NAMES) this.at[name].close();
    const isLeaving = (overlay) => overlay.shadowRoot?.querySelector(':popover-open,:modal');
    for (let frame = 0; frame < 120 && this.overlays.some(isLeaving); frame++) await frames(1);
    await queuedTasks();
    for (const name of NAMES) {
      if (!this.at[name].parentNode) this.at[`with-${name}`].append(this.at[name]);
      this.at['in-page'].append(this.at[`with-${name}`]);
    }
    await this.check('at the end');
    expect(this.#state()).to.eql(this.#before);
    expect([...this.refs.values()].filter((count) => count !== 1)).to.eql([]);
    for (const [overlay, { opened, closed, closeEvents, lastToggle }] of this.#tallies) {
      const expected = [overlay.id, opened, 'requestClose' in overlay ? opened : 0, 'closed'];
      expect([overlay.id, closed, closeEvents, lastToggle]).to.eql(expected);
    }
  }

  remove() {
    this.#stop.abort();
    this.root.remove();
    this.at.end.remove();
    return this.service.cancelAll();
  }

  #state() {
    return [
      outline(document.body),
      document.documentElement.style.cssText,
      document.adoptedStyleSheets.length,
    ];
  }

  #faults() {
    const { overlays } = this;
    const open = overlays.filter((each) => each.open && isModal(each));
    this.#modals = [...new Set([...this.#modals, ...open])].filter((each) => open.includes(each));
    const { topModal } = this;
    const active = activeElement();
    return [
      // From then on, Firefox would fire no focus events.
      !document.hasFocus() && 'focus has left the page',
      topModal &&
        !contains(topModal, active) &&
        `focus is on ${active.id || active.localName}, outside ${topModal.id}`,
      isScrollLocked() !== !!topModal && `scroll is ${topModal ? 'free' : 'locked'}`,
      ...overlays.map(
        (each) =>
          each.open !== isOnScreen(each) && `${each.id || each.localName}.open is ${each.open}`,
      ),
      ...[...this.#tallies].map(
        ([{ id, open }, { opened, closed }]) =>
          opened - closed !== +open && `${id} opened ${opened} times and closed ${closed}`,
      ),
    ].filter(Boolean);
  }

  #watch(overlay) {
    const tally = { opened: 0, closed: 0, closeEvents: 0, lastToggle: 'closed' };
    this.#tallies.set(overlay, tally);
    const on = (type, listener) =>
      overlay.addEventListener(type, (event) => event.target === overlay && listener(event));
    on('cancel', (event) => this.vetoes.cancel.has(overlay) && event.preventDefault());
    on('beforetoggle', (event) => {
      if (event.newState === 'closed') tally.closed++;
      else if (this.vetoes.beforetoggle.has(overlay)) event.preventDefault();
      else tally.opened++;
    });
    on('toggle', ({ newState }) => (tally.lastToggle = newState));
    on('close', () => tally.closeEvents++);
  }

  #keepTabInside = (event) => {
    if (event.code !== 'Tab') return;
    const edge = event.shiftKey ? this.at.start : this.at.end;
    if (event.target === edge) event.preventDefault();
    // The service puts its dialogs at the end of the page.
    else if (event.target !== this.at.end) document.body.append(this.at.end);
  };
}
