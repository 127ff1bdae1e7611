/** A subclass of each base element, written as an application would: with its protected members. */
import { css, html } from 'lit';
import {
  AnchoredOverlay,
  FormControl,
  Overlay,
  Popup,
  SashDialog,
  SashElement,
  SashOutlet,
  ValueControl,
  attribute,
  sharedStyles,
} from 'sash-ui';

const { anchored, base, card, overlay } = sharedStyles;

/** Counts presses of `k` anywhere on the page, until its button is pressed. */
export class KeyCounter extends SashElement {
  static tagName = 'key-counter';
  static properties = { count: { type: Number } };

  constructor() {
    super();
    this.count = 0;
    this.internals.role = 'status';
  }

  connectedCallback() {
    super.connectedCallback();
    const onKeyDown = ({ key }) => key === 'k' && this.toggleState('counting', ++this.count > 0);
    document.addEventListener('keydown', onKeyDown);
    this.onDisconnect(() => document.removeEventListener('keydown', onKeyDown));
  }

  createRenderRoot() {
    const root = super.createRenderRoot();
    root.addEventListener('click', () => {
      this.count = 0;
      this.toggleState('counting', false);
    });
    return root;
  }

  get text() {
    return this.shadowPart('count').textContent;
  }

  render() {
    return html`<button id="count">${this.count}</button>`;
  }
}

/** Has an attribute of its own, and gives it a value in its constructor. */
export class ToneBadge extends SashElement {
  static tagName = 'tone-badge';

  constructor() {
    super();
    this.tone = 'warm';
  }

  render() {
    return html`${this.tone}`;
  }
}
attribute('plain')(ToneBadge.prototype, 'tone');

/** A control whose value is a number. ArrowUp adds one, and it must be at least 2. */
export class TallyField extends FormControl {
  static tagName = 'tally-field';

  #count = 0;
  #judge = Object.assign(document.createElement('input'), { type: 'number', min: 2 });

  get count() {
    return this.#count;
  }

  set count(count) {
    this.#count = count;
    this.changed();
  }

  get currentValue() {
    return this.#count;
  }

  get formValue() {
    return '|'.repeat(this.#count);
  }

  get restorable() {
    return this.#count > 0;
  }

  get judge() {
    return Object.assign(this.#judge, { value: this.#count });
  }

  reset() {
    this.#count = 0;
  }

  restore(count) {
    this.#count = count;
  }

  controlRendered(control) {
    control.ariaValueNow = this.#count;
    control.ariaInvalid = this.showsError;
  }

  #onKeyDown({ key }) {
    if (this.isDisabled) return;
    if (key === 'ArrowUp') {
      this.#count++;
      this.edited();
      this.emitChange();
    } else if (key === '?') {
      this.explains = true;
      this.refresh();
    }
  }

  get shown() {
    const { ariaValueNow, ariaInvalid, textContent } = this.control;
    return { now: ariaValueNow, invalid: ariaInvalid, text: textContent.trim() };
  }

  render() {
    return html`
      <div id="control" role="spinbutton" tabindex="0" @keydown=${this.#onKeyDown}>
        ${this.explains ? 'Press Up' : 'Tally'}
      </div>
      ${this.renderMessages()}
    `;
  }
}

/** Takes the letter that is pressed for its value. */
export class LetterField extends ValueControl {
  static tagName = 'letter-field';

  get formValue() {
    return super.formValue.toUpperCase();
  }

  renderControl() {
    const onKeyDown = ({ key }) => key.length === 1 && this.commit(key);
    return html`<div id="control" role="textbox" @keydown=${onKeyDown}>[${this.value}]</div>`;
  }
}

/** Writes down each step of its life. */
export class LoggedSheet extends Overlay {
  static tagName = 'logged-sheet';
  static styles = [base, overlay, card];

  steps = [];

  get state() {
    return { used: !!this.used, presented: this.presented, source: this.source?.id ?? null };
  }

  connected() {
    this.steps.push('connected');
  }

  layer() {
    return { closedBy: () => 'closerequest' };
  }

  present({ source }) {
    this.steps.push(`presented by ${source.id}`);
    this.surface.showPopover();
    this.shadowPart('inside').focus();
    return () => this.steps.push('withdrawn');
  }

  toggled(was) {
    super.toggled(was);
    this.steps.push(was ? 'closed' : 'opened');
  }

  exited() {
    this.steps.push('exited');
  }

  renderSurface() {
    return html`<div id="surface" popover="manual"><button id="inside">Inside</button></div>`;
  }
}

/** Opens on a press in its trigger, and points at the trigger's `<b>`. */
export class WordNote extends AnchoredOverlay {
  static tagName = 'word-note';
  static styles = [base, overlay, anchored, card];

  placement = 'bottom-start';

  bind(trigger) {
    const show = () => this.show();
    trigger.addEventListener('click', show);
    return () => trigger.removeEventListener('click', show);
  }

  aim() {
    return { ...super.aim(), anchor: this.triggerElement.querySelector('b') };
  }

  invoker(source) {
    this.invokedBy = source.id;
    return source;
  }

  layer() {
    return { closedBy: () => 'any' };
  }

  renderSurface() {
    return html`<div id="surface" popover="manual"><slot></slot></div>`;
  }
}

/** Its trigger toggles it, or with `sticky` only opens it. It is named after the trigger's heading. */
export class HelpPopup extends Popup {
  static tagName = 'help-popup';
  static styles = [base, overlay, anchored, card];

  placement = 'bottom-start';

  get opener() {
    return super.opener?.querySelector('b');
  }

  bind(trigger) {
    return this.hasAttribute('sticky')
      ? this.bindClick(trigger, true)
      : this.bindButton(trigger, 'dialog');
  }

  layer() {
    return { closedBy: () => 'any' };
  }

  renderSurface() {
    return html`<div id="surface" role="dialog" popover="manual"><slot></slot></div>`;
  }
}

/** Has a step in its heading and a button under its sections, which takes the first focus. */
export class TourDialog extends SashDialog {
  static tagName = 'tour-dialog';
  static styles = [
    super.styles,
    css`
      #skip {
        margin: 1rem;
      }
    `,
  ];

  enter() {
    const leave = super.enter();
    this.shadowPart('skip').focus();
    return leave;
  }

  renderHeading() {
    return super.renderHeading(html`<span>1 of 3</span>`);
  }

  renderSections(header) {
    return html`${super.renderSections(header)}<button id="skip" @click=${this.dismiss}>
        Skip
      </button>`;
  }
}

/** The one element that is not Lit's. */
export class PageOutlet extends SashOutlet {
  static tagName = 'page-outlet';
}
