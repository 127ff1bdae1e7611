/** HTML's invokers: buttons with `commandfor` or `popovertarget`, for targets that are ours too. */
import { causedBy, dispatchFrom } from './event-source.js';
import { defaultAction, listen, shared } from './events.js';
import { elementById } from './ids.js';
import { matches, unshadowed } from './unshadowed.js';

/** HTML's built-in commands. Each calls the method of the same name, on native elements and ours. */
const METHODS = new Map([
  ['show-modal', 'showModal'],
  ['close', 'close'],
  ['request-close', 'requestClose'],
  ['show-popover', 'showPopover'],
  ['hide-popover', 'hidePopover'],
  ['toggle-popover', 'togglePopover'],
]);

export const NATIVE_BUTTON =
  'button,input:is([type=button],[type=submit],[type=reset],[type=image])';

/** What a press of a button does. */
export interface Invocation {
  target: Element;
  /** A `popovertargetaction` is given as the command that does the same. */
  command: string;
  by: 'commandfor' | 'popovertarget';
}

/** The elements whose commands this copy of Sash runs for native buttons, and where it listens. */
const roots = new WeakMap<Element, Node>();

/** What `node` does to another element when it is pressed, if it is a button that does. */
export function invocationOf(node: EventTarget): Invocation | undefined {
  if (!(node instanceof Element && 'popoverTargetElement' in unshadowed(node))) return undefined;
  if (node instanceof HTMLInputElement && !node.matches(NATIVE_BUTTON)) return undefined;
  const button = node as HTMLButtonElement;
  // In a form, any other type of button submits or resets, and a `<button>` must name its type.
  const isPlain = node.matches('button') ? node.matches('[type=button]') : button.type === 'button';
  if (button.form && !isPlain) return undefined;

  // Where buttons have no commands, a script's `command` and `commandForElement` are plain members.
  const members: Partial<HTMLButtonElement> = button;
  const target = members.commandForElement ?? elementById(button, 'commandfor');
  if (target && !(node instanceof HTMLInputElement)) {
    const text = members.command ?? button.getAttribute('command') ?? '';
    return { target, command: text.startsWith('--') ? text : text.toLowerCase(), by: 'commandfor' };
  }
  const popover = button.popoverTargetElement;
  // Firefox gives an empty action if the attribute is missing.
  const command = `${button.popoverTargetAction || 'toggle'}-popover`;
  return popover ? { target: popover, command, by: 'popovertarget' } : undefined;
}

/** Every element inherits the popover methods, but they only work on popovers. */
export function methodOf(target: Element, name: string): unknown {
  const members = unshadowed(target);
  const method: unknown = Reflect.get(members, name);
  const isInherited =
    target instanceof HTMLFormElement || method === Reflect.get(HTMLElement.prototype, name);
  return isInherited && !members.hasAttribute('popover') ? undefined : method;
}

/** A button with no value empties the `returnValue` of our dialogs. A native one keeps its own rule. */
function closingValue(source: HTMLElement, target: Element): string | undefined {
  const empties = 'returnValue' in unshadowed(target) && !(target instanceof HTMLDialogElement);
  return source.getAttribute('value') ?? (empties ? '' : undefined);
}

/** Returns whether the command may go ahead. */
function fireCommand(source: HTMLElement, { target, command }: Invocation): boolean {
  const event =
    typeof CommandEvent === 'function'
      ? new CommandEvent('command', { cancelable: true, command })
      : Object.assign(new Event('command', { cancelable: true }), { command });
  return dispatchFrom(target, event, source);
}

/** Does what the browser does when a button is pressed. */
export function invoke(source: HTMLElement, invocation: Invocation): void {
  const { target, command, by } = invocation;
  const name = METHODS.get(command);
  const method = name && methodOf(target, name);
  if (!method && !command.startsWith('--')) return;
  if (by === 'commandfor' && !fireCommand(source, invocation)) return;
  if (typeof method !== 'function' || !unshadowed(target).isConnected) return;
  // The method would throw.
  if (command === 'show-modal' && matches(target, 'dialog:is([open],:popover-open)')) return;
  causedBy(target, source, () => {
    method.call(target, /close/.test(command) ? closingValue(source, target) : { source });
  });
}

/** A click in a popover that is declared inside its own button does not toggle it. */
export function isInnerClick(
  button: Element,
  { target, by }: Invocation,
  path: EventTarget[],
): boolean {
  return by === 'popovertarget' && path.slice(0, path.indexOf(button)).includes(target);
}

// No engine runs built-in commands on a custom element, and WebKit has no commands at all. A button
// can point out of its shadow root but not into another, so its click passes the target's root.
const watchButtons = /* @__PURE__ */ shared((root: Node) =>
  listen(
    root,
    'click',
    (event) => {
      const path = event.composedPath();
      const button = path.find((node) => matches(node, NATIVE_BUTTON)) as HTMLElement | undefined;
      if (!button) return;
      defaultAction(event, () => {
        // Only now, since a listener may have pointed the button elsewhere or disabled it.
        const invocation = invocationOf(button);
        if (!invocation || roots.get(invocation.target) !== root) return;
        if (button.matches(':disabled') || isInnerClick(button, invocation, path)) return;
        // Or some engines would send some of the commands a second time.
        event.preventDefault();
        invoke(button, invocation);
      });
    },
    true,
  ),
);

/** Lets native buttons command `element`, until the returned function is called. */
export function acceptCommands(element: Element): () => void {
  const root = element.getRootNode();
  roots.set(element, root);
  return watchButtons(root);
}
