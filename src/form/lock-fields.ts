/** Makes the fields of a busy form read-only. Disabling them would take their focus and their values. */
import { FORM_CONTROL, hasBrand } from '../dom/brands.js';
import { ancestors, descendants } from '../dom/composed-tree.js';
import { isTab, listen, undoAll } from '../dom/events.js';
import { matches, unshadowed } from '../dom/unshadowed.js';
import { buttonType } from './implicit-submission.js';
import { holdReadOnly, isTextField } from './read-only-text.js';

const FIELDS =
  'input,select,textarea,[role=checkbox],[role=switch],[role=radio],[role=slider],' +
  '[role=spinbutton],[role=combobox],[role=listbox],[role=textbox]';

/** The events through which a user edits. */
const EDITS = [
  'keydown',
  'beforeinput',
  'paste',
  'cut',
  'dragenter',
  'dragover',
  'drop',
  'pointerdown',
  'mousedown',
  'touchstart',
  'click',
] as const;

/**
 * Makes every field that is rendered in `root` read-only to the user, until the returned function is
 * called. The fields keep their focus, selection, validity and place in the form's data. Buttons
 * and links still work, and so do the fields of a dialog inside `root`.
 */
export function lockFields(root: Element): () => void {
  const refuseEdit = (event: Event): void => {
    const path = partInside(root, event.composedPath());
    if (!isOnField(path)) return;
    if (event instanceof KeyboardEvent) refuseKey(event, path[0]);
    else if (isEdit(event, path[0])) refuse(event);
  };
  return undoAll(
    holdTextFields(root),
    ...EDITS.map((type) => listen(root, type, refuseEdit, true)),
  );
}

/** The start of `path`, up to and with `root`. A dialog that asks a question meanwhile is not inside. */
function partInside(root: Element, path: EventTarget[]): Node[] {
  const part = path.slice(0, path.indexOf(root) + 1) as Node[];
  const isOtherDialog = (node: Node): boolean =>
    node !== root && matches(node, 'dialog') && hostOf(node) !== root;
  return part.some(isOtherDialog) ? [] : part;
}

function hostOf(node: Node): Element | undefined {
  const top = unshadowed(node).getRootNode();
  return top instanceof ShadowRoot ? top.host : undefined;
}

function isField(node: Node): boolean {
  if (buttonType(node) || !(node instanceof HTMLElement)) return false;
  const { constructor } = Object.getPrototypeOf(node) as {
    constructor: { formAssociated?: boolean };
  };
  return !!constructor.formAssociated || matches(node, FIELDS) || isTextField(node);
}

/** A control's own buttons edit it, except the one that shows a password. Those put into it do not. */
function isOnField(path: Node[]): boolean {
  const isPlainButton = (node: Node): boolean =>
    matches(node, 'a[href],[part~=reveal-button]') ||
    (!!buttonType(node) && !hasBrand(hostOf(node), FORM_CONTROL));
  const nearest = path.find((node) => isField(node) || isPlainButton(node));
  return !!nearest && isField(nearest);
}

/** A press in text only selects, and a touch scrolls, unless it is on a native slider. */
function isEdit({ type }: Event, target: Node | undefined): boolean {
  if (type === 'touchstart') return matches(target, 'input[type=range]');
  return !type.endsWith('down') || !isTextField(target);
}

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function refuseKey(event: KeyboardEvent, target: Node | undefined): void {
  const { key, ctrlKey, metaKey, altKey } = event;
  const isShortcut = (ctrlKey || metaKey) && (key.length === 1 || key === 'Insert');
  const isHistoryKey = altKey && /^Arrow(Left|Right)$/.test(key);
  if (isTab(event) || isShortcut || isHistoryKey) return;
  if (/^(Escape|ContextMenu|Shift|Control|Alt|Meta|F\d+)$/.test(key)) return;
  // These keys still move the caret or scroll, except where the browser would change the value.
  const onlyMoves =
    /^(Arrow|Page|Home|End)/.test(key) && !matches(target, 'select,[type=radio],[type=range]');
  if (onlyMoves) event.stopImmediatePropagation();
  else refuse(event);
}

/** Holds the text fields that are in `root` now, and those that come later. */
function holdTextFields(root: Element): () => void {
  const held = new Map<Element, () => void>();
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(holdAllIn);
  });
  const watch = (node: Node): void => {
    observer.observe(node, { childList: true, subtree: true });
  };
  function holdAllIn(top: Node): void {
    if (!(top instanceof Element)) return;
    for (const element of [top, ...descendants(top)]) {
      const { shadowRoot } = unshadowed(element);
      if (shadowRoot) watch(shadowRoot);
      if (held.has(element) || !isTextField(element)) continue;
      if (partInside(root, ancestors(element)).length) held.set(element, holdReadOnly(element));
    }
  }
  // No observer tells of a shadow root that an upgrade attaches, or of what a slot is given.
  const holdFocused = (event: Event): void => {
    holdAllIn(event.composedPath()[0] as Node);
  };
  watch(root);
  holdAllIn(root);
  return undoAll(listen(root, 'focusin', holdFocused, true), () => {
    observer.disconnect();
    for (const release of held.values()) release();
    held.clear();
  });
}
