import type { TemplateResult } from 'lit';
import { html, unsafeStatic } from 'lit/static-html.js';
import { Scale, formatValue } from '../../components/slider/scale.js';
import type { SashSlider } from '../../components/slider/slider.js';
import { pair } from '../../components/slider/thumbs.js';
import type { ServerPart } from './server-part.js';

function valuesOf({ range, defaultValue }: SashSlider, scale: Scale): number[] {
  const given = range ? pair([defaultValue], scale).map(Number) : [parseFloat(defaultValue)];
  return given.map((value) =>
    isNaN(value) ? scale.valueAt(0.5) : Math.max(scale.min, Math.min(scale.max, value)),
  );
}

/** In a browser, native inputs work out where the thumbs are. Returns the rules that place them. */
export function drawSlider(slider: SashSlider, part: (id: string) => ServerPart): TemplateResult {
  const scale = new Scale(slider);
  const values = valuesOf(slider, scale);
  const shares = values.map((value) => scale.shareOf(value));
  part('value').textContent = values.map((value) => formatValue(value, slider)).join(' – ');
  const rules = [
    `#track{--_from:${shares.at(-2) ?? 0};--_to:${shares.at(-1) ?? 0}}`,
    ...shares.map((at, index) => `:has(>#${index ? 'upper' : 'control'}){--_at:${at}}`),
  ];
  // eslint-disable-next-line no-restricted-syntax -- only numbers go into the rules
  const text = unsafeStatic(rules.join(''));
  return html`<style>
    ${text}
  </style>`;
}
