/** What an element renders on a server. The browser draws it anew, and keeps its native control. */
import { html, nothing, type PropertyValues, type ReactiveElement } from 'lit';
import { Checkable } from '../../checkable/checkable.js';
import { SashCompose } from '../../components/compose/compose.js';
import { SashForm } from '../../components/form/form.js';
import { SashSlider } from '../../components/slider/slider.js';
import { DormantElement } from '../../element/dormant-element.js';
import { applyEarlyProperties } from '../../element/internal.js';
import { FormControl } from '../../form/form-control.js';
import { renderNow } from '../../form/internal.js';
import { override, type Insides } from './insides.js';
import { reflectState } from './reflect-state.js';
import { ServerPart } from './server-part.js';
import { drawSlider } from './slider.js';
import { writeParts } from './write-parts.js';

/** Keeps `theme.css` from hiding the element until it is defined. */
const MARK = 'data-prerendered';

function renderControl(
  host: FormControl,
  template: unknown,
  parts: Map<string, ServerPart>,
): unknown {
  const insides = host as unknown as Insides;
  if (host instanceof SashSlider) {
    const styles = drawSlider(host, insides.shadowPart);
    return html`${writeParts(template, parts)}${styles}`;
  }
  // A radio button's own step needs its siblings.
  const { controlRendered } = (host instanceof Checkable
    ? Checkable.prototype
    : host) as unknown as Insides;
  controlRendered?.call(host, insides.shadowPart('control'));
  return writeParts(template, parts);
}

/** Call it as the element is constructed. */
export function prerender(host: ReactiveElement): void {
  const inherited = Object.getPrototypeOf(host) as Insides;
  const parts = new Map<string, ServerPart>();
  // These need a page to know what they show.
  const isBlank = [DormantElement, SashForm, SashCompose].some((Class) => host instanceof Class);
  if (host instanceof FormControl) reflectState(host);
  // Or each of a thousand options would repeat its style sheet.
  if (host instanceof DormantElement)
    (host.constructor as typeof ReactiveElement).elementStyles = [];

  override(host, {
    connectedCallback: () => undefined,
    [renderNow]: () => undefined,
    shadowPart: (id) => parts.get(id) ?? (parts.set(id, new ServerPart()).get(id) as ServerPart),
    willUpdate(changed: PropertyValues) {
      inherited[applyEarlyProperties].call(host);
      if (!isBlank) host.setAttribute(MARK, '');
      inherited.willUpdate.call(host, changed);
    },
    render() {
      if (isBlank) return nothing;
      const template = inherited.render.call(host);
      return host instanceof FormControl
        ? renderControl(host as FormControl, template, parts)
        : template;
    },
  });
}
