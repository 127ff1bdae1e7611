/** Counts the user's edits in each open route, so that its `canLeave` can be asked about new ones. */
import { routing } from '../dialogs/routing.js';
import { contains, descendants } from '../dom/composed-tree.js';
import { matches } from '../dom/unshadowed.js';
import type { Level } from './level.js';
import type { State } from './state.js';

/**
 * A combobox or a rich text editor takes typing without an `input`, and a checkbox has no
 * `beforeinput`. A `change` is left out: it tells of an old edit when a guard's dialog takes focus.
 */
const EDITS = ['beforeinput', 'input'];

/** These come ahead of the `input` that a custom control fires for the user, which is not trusted. */
const GESTURES = ['click', 'pointerdown', 'keydown', 'drop'];

export const openDialogs = (): Element[] =>
  descendants(document.body).filter((each) => matches(each, 'dialog[open]'));

/**
 * Whether a waiting guard has caused an event: it is in the guard's dialog, or a script has fired it,
 * as a field does that loses focus to that dialog. To ask about these would never end.
 */
function isGuardsDoing({ dialogsBeforeGuard }: State, event: Event): boolean {
  if (!dialogsBeforeGuard) return false;
  const isNewDialog = (node: EventTarget): boolean =>
    matches(node, 'dialog') && !dialogsBeforeGuard.includes(node as Element);
  return !event.isTrusted || event.composedPath().some(isNewDialog);
}

/** The innermost level in whose view, or in a dialog of whose view, an event has happened. */
function levelAt(state: State, path: EventTarget[]): Level | undefined {
  const dialogOwner = routing.ownerOfDialog?.(state, path);
  return state.levels.findLast(
    ({ activation, instance }) =>
      activation === dialogOwner ||
      path.includes(instance?.node as Node) ||
      // The path leaves out a view that is inside a closed shadow root.
      contains(path[0] as Node, instance?.node),
  );
}

/** Listens ahead of the page's elements, which may stop an event, until `signal` aborts. */
export function watchEdits(state: State, signal: AbortSignal): void {
  const onEvent = (event: Event): void => {
    const path = event.composedPath();
    if (isGuardsDoing(state, event)) return;
    // The user is at work on the page, so what follows is not the guard's doing.
    state.dialogsBeforeGuard = undefined;
    // Chromium fires it in a field that is read-only too.
    if (event.type === 'beforeinput' && matches(path[0], '[readonly]')) return;
    if (EDITS.includes(event.type)) {
      for (let level = levelAt(state, path); level; level = level.parent) level.activation.edits++;
    } else if (event.type === 'click' && !path.some((node) => matches(node, '[href]'))) {
      // A button can change what a guard would answer, with no edit that we could see.
      state.agreements = new WeakMap();
    }
  };
  for (const type of [...EDITS, ...GESTURES])
    addEventListener(type, onEvent, { capture: true, signal });
}
