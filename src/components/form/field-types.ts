/** What a field's `type` stands for, and where the app adds its own. */
import { token, type Token } from '../../di/key.js';
import type { Field, FieldState } from '../../form-builder/field.js';

export interface FieldType<Control extends HTMLElement = HTMLElement> {
  /** The control's tag. It tells of an edit with `input` or `change`. */
  tag: string;
  /** Other custom elements that the control needs. */
  uses?: readonly string[];
  /** Defines the elements, if they are not defined yet. It is called on first use. */
  load?(): PromiseLike<unknown>;
  /** @internal Whether its elements must be those of this copy of Sash, under whatever tags. */
  isBuiltIn?: boolean;
  /** The keys of a field that become properties of the control. No others do. */
  properties?: readonly string[];
  /** Whether it only shows its value, which `update` gets. It is then never read or validated. */
  displayOnly?: boolean;
  /** The value of a field that is not filled in. The default is `null`. */
  empty?(field: Field): unknown;
  /** Does what `properties` cannot. It is called whenever the field may have changed. */
  update?(control: Control, field: FieldState): void;
  /** The default reads `control.value`. */
  read?(control: Control, field: FieldState): unknown;
  /** The default sets `control.value`. */
  write?(control: Control, value: unknown, field: FieldState): void;
}

export type FieldTypeMap = Readonly<Record<string, FieldType>>;

/** The key under which a provider gives field types to the forms inside it. */
export const FieldTypes: Token<FieldTypeMap> = /* @__PURE__ */ token('FieldTypes');

/** @internal */
export const registeredTypes = new Map<string, FieldType>();

/** @internal The forms on the page, which may be waiting for a type. */
export const typeUsers = new Set<{ requestUpdate(): void }>();

/** @internal */
export function checkType(name: string, type: Partial<FieldType> | null | undefined): void {
  if (name === 'group') throw new TypeError('<sash-form>: the type "group" cannot be replaced');
  if (typeof type?.tag !== 'string') throw new TypeError(`<sash-form>: type "${name}" needs a tag`);
}

/** Adds a type to every form, or replaces a built-in one. Returns the undo. */
export function registerFieldType<Control extends HTMLElement>(
  name: string,
  type: FieldType<Control>,
): () => void {
  checkType(name, type);
  const set = (next: FieldType | undefined): void => {
    if (next) registeredTypes.set(name, next);
    else registeredTypes.delete(name);
    for (const form of typeUsers) form.requestUpdate();
  };
  const former = registeredTypes.get(name);
  set(type);
  return () => {
    if (registeredTypes.get(name) === type) set(former);
  };
}
