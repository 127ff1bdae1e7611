/** What a form library that holds a control by its ref expects of a native one. */
import type { OptionData } from '../../listbox/choice.js';
import type { Host } from './shape.js';

/**
 * A form library that holds a `<select multiple>` by its ref chooses by setting `selected` on each
 * of its `options`. These copies of the items pass that on, and spare the app's own objects.
 */
export function selectableOptions(host: Host, options: readonly OptionData[]): OptionData[] {
  return options.map((option) => ({
    ...option,
    // Where the two differ, it takes the select for one that the user has already edited.
    defaultSelected: !!option.selected,
    get selected(): boolean {
      return !!option.selected;
    },
    set selected(selected: boolean) {
      const value = String(option.value);
      const values = host.value as string[];
      if (values.includes(value) === selected) return;
      host.value = selected ? [...values, value] : values.filter((each) => each !== value);
    },
  }));
}

/**
 * A select shows its first option for want of a default. A form library knows that of a native one
 * only, and would keep that "edit" in place of its own value. Returns what takes the mark away.
 */
function markFirstAsDefault(host: Host): () => void {
  const [shown] = host.selectedOptions as unknown[];
  const option = shown instanceof Element && !shown.hasAttribute('selected') ? shown : undefined;
  option?.setAttribute('selected', '');
  return () => option?.removeAttribute('selected');
}

/** To a form library, a `value` that is not the very `defaultValue` is an edit. No array ever is. */
function lendDefault(host: Host): () => void {
  const { value } = host;
  const undo = (): void => {
    delete host.value;
    delete host.defaultValue;
  };
  const set = (next: unknown): void => {
    undo();
    host.value = next;
  };
  Object.defineProperties(host, {
    value: { configurable: true, get: () => value, set },
    defaultValue: { configurable: true, value },
  });
  return undo;
}

/** Keeps a form library from taking a new control for one that the user has edited. Returns the undo. */
export function passAsUnedited(host: Host): (() => void) | undefined {
  if (host.type === 'select-one') return markFirstAsDefault(host);
  return Array.isArray(host.value) ? lendDefault(host) : undefined;
}
