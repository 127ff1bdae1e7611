/**
 * Stands in for `<body>` inside a modal. It is in the top layer, so the modal neither clips nor
 * shifts what it holds, and that keeps the coordinates and the inherited styles of the page.
 */
import { defaultAction, listen, undoAll } from '../dom/events.js';
import { unshadowed } from '../dom/unshadowed.js';
import { pushLayer, raiseFollowers } from './layer-stack.js';
import { openLayers, type Layer } from './layers.js';
import { raiseToasts, showAgain } from './restack.js';
import { hideSurface, showSurface } from './surface.js';

/** What a dialog or its surroundings may set, and a child of `<body>` would inherit from there. */
const INHERITED = [
  'color',
  'color-scheme',
  'direction',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'letter-spacing',
  'pointer-events',
  'text-align',
];

export class BodyStandIn {
  readonly modal: Element;
  /** The parent for the popups. */
  readonly container: HTMLElement;
  /** Takes it out of the modal. */
  readonly remove: () => void;

  readonly #surface = document.createElement('div');
  readonly #layer: Layer = {
    host: this.#surface,
    surface: this.#surface,
    closedBy: () => 'none',
    dismiss: undoAll(),
    orphaned: undoAll(),
    modalChanged: () => {
      raiseFollowers();
    },
  };

  constructor(modal: Element) {
    const surface = this.#surface;
    this.modal = modal;
    this.container = modal.closest('form') ? surface.appendChild(inactiveForm()) : surface;
    surface.popover = 'manual';
    surface.style.cssText = 'all:initial;position:absolute;pointer-events:none';
    const root = surface.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host::backdrop{display:none!important}');
    root.adoptedStyleSheets = [sheet];
    inheritFromBody(root.appendChild(document.createElement('slot')));
    this.#coverPage();
    modal.append(surface);

    this.remove = undoAll(
      listen(window, 'resize', this.#coverPage),
      listen(window, 'keydown', this.#onKey, true),
      // A microtask later, since the layer that focus has entered may still be opening.
      listen(modal, 'focusin', () => {
        queueMicrotask(this.#stayInFront);
      }),
      pushLayer(
        this.#layer,
        () => {
          showSurface(surface);
        },
        () => {
          hideSurface(surface);
          surface.remove();
        },
      ),
    );
    raiseToasts();
  }

  /** Emptying or moving the modal takes it off the screen. */
  get isShown(): boolean {
    return this.#surface.matches(':popover-open');
  }

  /** Takes the box that an absolutely positioned child of `<body>` is placed in. */
  readonly #coverPage = (): void => {
    const { body } = document;
    const { style } = this.#surface;
    style.inset = '0';
    if (getComputedStyle(body).position === 'static') return;
    const { x, y } = body.getBoundingClientRect();
    Object.assign(style, {
      inset: `${y + scrollY + body.clientTop}px auto auto ${x + scrollX + body.clientLeft}px`,
      width: `${body.offsetWidth - 2 * body.clientLeft}px`,
      height: `${body.offsetHeight - 2 * body.clientTop}px`,
    });
  };

  /** An Escape that hides a popup is used up, although few libraries say so by cancelling it. */
  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    const before = countVisible(this.#surface);
    defaultAction(event, () => {
      if (countVisible(this.#surface) < before) event.preventDefault();
    });
  };

  /** The field that a popup serves may be in a popover or a window that has opened since. */
  readonly #stayInFront = (): void => {
    const layers = openLayers();
    const above = layers.slice(layers.indexOf(this.#layer) + 1);
    if (!this.isShown || this.#surface.matches(':focus-within')) return;
    if (above.every((layer) => layer.modalChanged)) return;
    showAgain(this.#layer);
    raiseToasts();
  };
}

function countVisible(parent: Element): number {
  return [...parent.querySelectorAll('*')].filter((each) =>
    unshadowed(each).checkVisibility({ visibilityProperty: true }),
  ).length;
}

function inheritFromBody({ style }: HTMLElement): void {
  const body = getComputedStyle(document.body);
  for (const name of INHERITED) style.setProperty(name, body.getPropertyValue(name));
  // It reads in pixels, but is mostly set as a factor, which has to scale with a popup's own font.
  style.lineHeight = String(parseFloat(body.lineHeight) / parseFloat(body.fontSize) || 'normal');
}

/** Owns the popups' fields and buttons, which would otherwise join the form around the modal. */
function inactiveForm(): HTMLFormElement {
  const form = document.createElement('form');
  form.noValidate = true;
  form.style.cssText = 'all:unset;display:contents';
  listen(form, 'submit', (event) => {
    if (event.target !== form) return;
    event.preventDefault();
    event.stopPropagation();
  });
  return form;
}
