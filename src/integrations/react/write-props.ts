/** Carries props over to the element. */
import { setAttribute } from '../../dom/attributes.js';
import { attributeText } from './attributes.js';
import type { Host, Props, Shape } from './shape.js';

/** The properties that the user changes too. They are written last: they depend on the others. */
export const LIVE = ['value', 'valueAsNumber', 'valueAsDate', 'checked', 'indeterminate', 'open'];

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((each, index) => each === b[index]));

/** Whether the element's `actual` value already says what the prop does. */
function agrees(wanted: unknown, actual: unknown): boolean {
  if (Array.isArray(actual)) {
    // A select has its values in the order of its options.
    return isSame([wanted ?? []].flat().map(String).sort(), actual.toSorted());
  }
  if (typeof actual === 'boolean') return !!wanted === actual;
  if (wanted instanceof Date) return actual instanceof Date && +wanted === +actual;
  // "1.0" is on its way to "1.05".
  if (typeof wanted === 'number' && actual) return wanted === Number(actual);
  return Object.is(wanted ?? '', actual ?? '');
}

/** Replaces the text of a field, and leaves the caret as far from the end as it was. */
function keepingCaret(host: Host, write: () => void): void {
  const field = host as unknown as HTMLInputElement;
  const caret = host.matches(':focus') ? field.selectionEnd : null;
  const fromEnd = typeof caret === 'number' && field.value.length - caret;
  write();
  if (fromEnd === false) return;
  const at = Math.max(field.value.length - fromEnd, 0);
  field.setSelectionRange(at, at);
}

/** Gives a live property the value of its prop, unless it has it. */
export function putBack(host: Host, name: string, value: unknown): void {
  if (agrees(value, host[name])) return;
  const write = (): void => {
    host[name] = value;
  };
  if (name === 'value') keepingCaret(host, write);
  else write();
}

/** What a property goes back to when its prop is removed. */
function defaultOf(host: Host, name: string, props: Props): unknown {
  if (name === 'value') return props.defaultValue ?? null;
  if (name === 'checked') return !!host.defaultChecked;
  return name === 'valueAsNumber' ? NaN : null;
}

function writeProp(host: Host, { properties }: Shape, name: string, props: Props): void {
  const attribute = properties[name];
  const value = props[name];
  if (attribute === undefined) {
    const lowerCase = name.toLowerCase();
    setAttribute(host, lowerCase, attributeText(lowerCase, value));
  } else if (attribute && value == null) {
    host[name] = null;
    host.removeAttribute(attribute);
  } else if (value === undefined) host[name] = defaultOf(host, name, props);
  else if (host[name] !== value) host[name] = value;
}

/** Writes the props that differ from `before`. There is no `before` the first time. */
export function writeProps(host: Host, shape: Shape, props: Props, before?: Props): void {
  const changed = Object.keys({ ...before, ...props }).filter(
    (name) => name !== 'defaultOpen' && !isSame(props[name], before?.[name]),
  );
  // The attribute holds one value, so a list of defaults is given as the first value.
  const isList = (name: string): boolean => name === 'defaultValue' && Array.isArray(props[name]);
  for (const name of changed) {
    if (!LIVE.includes(name) && !isList(name)) writeProp(host, shape, name, props);
  }
  if (!before && isList('defaultValue')) host.value = props.defaultValue;
  for (const name of LIVE.filter((each) => changed.includes(each))) {
    const value = props[name];
    const isState = shape.properties[name] === '' && value !== undefined;
    // A list may be waiting for the option of an earlier value, so it is told even what it shows.
    const mayWait = 'options' in host && !host.matches(':focus-within');
    // A form waits for the write-back of what it has reported, and must hear that it has come.
    const isForm = shape.tag === 'sash-form';
    if (isState && (!before || mayWait || isForm)) host[name] = value;
    else if (isState) putBack(host, name, value);
    else writeProp(host, shape, name, props);
  }
}
