import { defaultAction, listen, shared } from './events.js';
import { elementById } from './ids.js';
import { unshadowed } from './unshadowed.js';

/** HTML's built-in commands. Each calls the method of the same name, on native elements and ours. */
const METHODS = new Map([
  ['show-modal', 'showModal'],
  ['close', 'close'],
  ['request-close', 'requestClose'],
  ['show-popover', 'showPopover'],
  ['hide-popover', 'hidePopover'],
  ['toggle-popover', 'togglePopover'],
]);

/** The elements whose commands this copy of Sash runs for native buttons. */
const targets = new WeakSet<Element>();

export function commandTarget(button: Element): Element | null {
  return (button as HTMLButtonElement).commandForElement ?? elementById(button, 'commandfor');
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

/** Does what a button with `command` and `commandfor` does when it is pressed. */
export function runCommand(source: HTMLElement, target: Element): void {
  const text = source.getAttribute('command') ?? '';
  const name = METHODS.get(text.toLowerCase());
  const command = name ? text.toLowerCase() : text;
  const method = name && methodOf(target, name);
  if (!method && !command.startsWith('--')) return;

  const event = Object.assign(new Event('command', { cancelable: true }), { command, source });
  if (unshadowed(target).dispatchEvent(event) && typeof method === 'function') {
    method.call(target, /close/.test(command) ? closingValue(source, target) : { source });
  }
}

// No engine runs built-in commands on a custom element, and WebKit has no commands at all.
const watchButtons = shared((root: Node) =>
  listen(
    root,
    'click',
    (event) => {
      const button = unshadowed(event.target as Partial<Element>).closest?.('button');
      const target = button && commandTarget(button);
      if (!target || !targets.has(target)) return;
      // In a form, any other type of button submits or resets.
      if (button.form && button.getAttribute('type') !== 'button') return;
      defaultAction(event, () => {
        // Or some engines would send some of the commands a second time.
        event.preventDefault();
        runCommand(button, target);
      });
    },
    true,
  ),
);

/** Lets native buttons command `element`, until the returned function is called. */
export function acceptCommands(element: Element): () => void {
  targets.add(element);
  return watchButtons(element.getRootNode());
}
