/** The one or two native range inputs of a slider, which hold and correct its values. */
import { setAttribute } from '../../dom/attributes.js';
import { resetNative } from '../../form/own-form.js';
import { splitList, type Scale } from './scale.js';

const configured = new WeakSet<HTMLInputElement>();

/** Two values in ascending order. An end of the track takes the place of one that is no number. */
function pair(given: string[], { min, max }: Scale): string[] {
  const values = splitList(given.join());
  return [min, max]
    .map((end, index) => (isFinite(Number(values[index])) ? Number(values[index]) : end))
    .sort((a, b) => a - b)
    .map(String);
}

/** Gives the inputs the slider's attributes, and `values` if a script has set some. */
export function configureInputs(
  inputs: HTMLInputElement[],
  scale: Scale,
  attribute: (name: string) => string | null,
  values: string[] | undefined,
): void {
  const value = attribute('value');
  const isRange = inputs.length > 1;
  const defaults = isRange ? pair([value ?? ''], scale) : [value];
  const assigned = values && isRange ? pair(values, scale) : values;
  inputs.forEach((input, index) => {
    // Without `min`, steps count from the default value, which two thumbs do not share.
    setAttribute(input, 'min', isRange ? String(scale.min) : attribute('min'));
    setAttribute(input, 'max', attribute('max'));
    setAttribute(input, 'step', attribute('step'));
    setAttribute(input, 'value', defaults[index] ?? null);
    // Chromium has corrected the value after each attribute, and not for all of them together.
    if (!configured.has(input)) resetNative(input);
    configured.add(input);
    if (assigned) input.value = assigned[index] ?? '';
  });
}

/** Stops `moved` at the other thumb. */
export function holdBack([lower, upper]: HTMLInputElement[], moved: HTMLInputElement): void {
  if (lower && upper && lower.valueAsNumber > upper.valueAsNumber) {
    moved.value = (moved === lower ? upper : lower).value;
  }
}

/** What the inputs would make of the slider's `value` attribute. A server has none to ask. */
export function defaultValues(text: string, isRange: boolean, scale: Scale): number[] {
  const given = isRange ? pair([text], scale).map(Number) : [parseFloat(text)];
  return given.map((value) =>
    isNaN(value) ? scale.valueAt(0.5) : Math.max(scale.min, Math.min(scale.max, value)),
  );
}

/** Has `texts` spoken for the values, and tells of the limit that each thumb sets to the other. */
export function describeValues(inputs: HTMLInputElement[], texts: string[]): void {
  const [lower, upper] = inputs;
  inputs.forEach((input, index) => {
    const text = texts[index] ?? null;
    setAttribute(input, 'aria-valuetext', text === input.value ? null : text);
  });
  if (lower) setAttribute(lower, 'aria-valuemax', upper?.value ?? null);
  if (upper) setAttribute(upper, 'aria-valuemin', lower?.value ?? null);
}
