/** Turns props into attributes. React 18 and 19 each do that in a way of their own. */
import type { Props, Shape } from './shape.js';

/** These take the words "true" and "false". Any other boolean counts by its presence. */
const SPELLED_OUT = /^(aria-|data-|(draggable|spellcheck|contenteditable)$)/;

/** The text of the attribute for a prop, or `null` for none. */
export function attributeText(name: string, value: unknown): string | null {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (typeof value !== 'boolean') return null;
  if (SPELLED_OUT.test(name)) return String(value);
  return value ? '' : null;
}

/** The attributes that stand for a default, with the live property of the same name. */
const DEFAULTS: Record<string, string> = {
  defaultValue: 'value',
  defaultChecked: 'checked',
  defaultSelected: 'selected',
};

/**
 * The attributes that the element is made with. In the browser React 19 would take a default for
 * the live property, so those are only for the server's HTML.
 */
export function firstAttributes({ properties }: Shape, props: Props, isHtml: boolean): Props {
  const attributes: Props = {};
  const add = (name: string, value: unknown): void => {
    const text = attributeText(name, value);
    // React 19 sets a property where there is one, and there '' is false.
    if (text !== null) attributes[name] = text === '' && value === true ? true : text;
  };
  for (const [prop, value] of Object.entries(props)) {
    const name = properties[prop] ?? prop.toLowerCase();
    if (name && !DEFAULTS[prop]) add(name, value);
  }
  if (props.open === undefined) add('open', props.defaultOpen);
  for (const [prop, name] of Object.entries(isHtml ? DEFAULTS : {})) {
    if (prop in properties) add(name, props[name] ?? props[prop]);
  }
  delete attributes.defaultopen;
  return attributes;
}
