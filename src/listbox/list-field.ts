import type { CSSResultGroup } from 'lit';
import { forwardAria } from '../dom/aria.js';
import { attribute } from '../element/attribute.js';
import { box } from '../form/box.styles.js';
import { field } from '../form/field.styles.js';
import { autofill, describeControl, describingParts, hasOwnLabel } from '../form/internal.js';
import { forwardLabels } from '../form/outer-labels.js';
import { anchored } from '../overlay/anchored-overlay.styles.js';
import { card } from '../overlay/card.styles.js';
import { Dropdown } from '../overlay/dropdown.js';
import { overlay } from '../overlay/overlay.styles.js';
import { base } from '../theme/base.styles.js';
import { icons } from '../theme/icon.styles.js';
import { sizes } from '../theme/size.styles.js';
import type { Choice } from './choice.js';
import { choiceFor, choices, selectedChoices, selection } from './internal.js';
import { ListControl } from './list-control.js';
import { styles } from './list-field.styles.js';
import type { Listbox } from './listbox.js';
import { rows } from './row.styles.js';

/**
 * What the user sees of a select or a combobox: a box, and a list that drops down from it.
 *
 * @slot - `sash-option` and `sash-option-group` elements.
 * @slot start - An icon or text before the value.
 * @slot empty - What the list says while it has no options.
 * @slot clear-icon - The icon of the clear button.
 * @slot expand-icon - The chevron.
 * @fires {ToggleEvent} beforetoggle - The list is about to open or close. Opening can be cancelled.
 * @fires {ToggleEvent} toggle - The list has opened or closed.
 * @csspart box - The bordered box.
 * @csspart chip - Each selected option, with `multiple`.
 * @csspart chip-remove-button - The button of a chip.
 * @csspart clear-button - The clear button.
 * @csspart listbox - The list.
 * @csspart option - Each row that is made from `options`.
 * @csspart group-label - Each heading that is made from `options`.
 */
export abstract class ListField extends ListControl {
  static override styles: CSSResultGroup = [
    base,
    sizes,
    icons,
    overlay,
    anchored,
    card,
    field,
    box,
    rows,
    styles,
  ];

  /** Whether the list is open. */
  @attribute(false) open!: boolean;

  /** Adds a button that takes the selection away. */
  @attribute(false) clearable!: boolean;

  /** What the browser may fill in. */
  @attribute('') autocomplete!: string;

  /** @internal Whether the list has ever been shown. Until then it is not rendered. */
  protected used = false;

  /** @internal */
  protected abstract readonly list: Listbox;

  readonly #dropdown = new Dropdown(
    this,
    () => {
      this.used = true;
      this.refresh();
      return { surface: this.shadowPart('surface'), anchor: this.shadowPart('box') };
    },
    () => {
      this.list.start(this[selectedChoices][0]);
    },
  );

  /** Opens the list, and takes focus. */
  show(): void {
    this.focus();
    this.open = true;
  }

  /** The same as `show()`, under the name that a native select has for it. */
  showPicker(): void {
    if (this.isDisabled)
      throw new DOMException(`<${this.localName}> is disabled`, 'InvalidStateError');
    this.show();
  }

  /** Closes the list. */
  close(): void {
    this.open = false;
  }

  /** Fires a click. As on a native select, that does not open the list. */
  override click(): void {
    if (!this.isDisabled) HTMLElement.prototype.click.call(this);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'open') this.#dropdown.follow();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    if (this.isDisabled && this.#dropdown.shown) this.close();
  }

  /** @internal */
  protected override [describeControl](control: HTMLElement, labels: Element[]): void {
    const describe = (target: Element, descriptions?: Element[]): void => {
      if (this[hasOwnLabel]) forwardAria(this, target, [this.shadowPart('label')], descriptions);
      else forwardLabels(this, target, labels, descriptions);
    };
    describe(control, this[describingParts]);
    if (this.used) describe(this.shadowPart('listbox'));
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    const choice = typeof given === 'string' && this[choiceFor](given);
    if (choice) this.edit([choice], []);
  }

  /** @internal The option that has this value, or else this label in any letter case. */
  protected [choiceFor](text: string): Choice | undefined {
    this.refresh();
    const usable = this[choices].all.filter(({ isDisabled }) => !isDisabled);
    return (
      usable.find(({ value }) => value === text) ??
      usable.find(({ label }) => label.toLowerCase() === text.toLowerCase())
    );
  }

  protected override controlRendered(control: HTMLElement): void {
    if (!this.used) return;
    const row = this.list.rendered(this.shadowPart('listbox'));
    control.ariaActiveDescendantElement = (this.open ? row : null) ?? null;
  }

  /** @internal Replaces the selection on the user's behalf. `waiting` may yet get their options. */
  protected edit(choices: Choice[], waiting = this.multiple ? this[selection].waiting : []): void {
    const before = new Set(this[selectedChoices]);
    const isSame = choices.length === before.size && choices.every((each) => before.has(each));
    this[selection].replace(choices, [...choices.map(({ value }) => value), ...waiting]);
    if (isSame) return;
    this.edited();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.emitChange();
  }

  /** @internal Selects an option. With `multiple` it toggles it, and without it closes the list. */
  protected pick(choice: Choice): void {
    const chosen = this[selectedChoices];
    if (!this.multiple) {
      this.close();
      this.edit([choice]);
    } else if (chosen.includes(choice)) this.edit(chosen.filter((each) => each !== choice));
    else this.edit([...chosen, choice]);
  }

  /** @internal */
  protected clear(): void {
    const kept = this.multiple
      ? this[selectedChoices].filter(({ isDisabled }) => isDisabled)
      : this[choices].all.filter(({ value }) => !value).slice(0, 1);
    this.edit(kept, []);
  }
}
