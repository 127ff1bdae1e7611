import type { Invocation } from '../../dom/commands.js';
import { listen } from '../../dom/events.js';
import { matches } from '../../dom/unshadowed.js';

const ATTRIBUTES = ['commandfor', 'command', 'popovertarget', 'popovertargetaction', 'value'];

/**
 * Lets the native button inside ours invoke a native dialog or popover, since their methods cannot
 * name a source for every event. Returns false if the engine has no commands, or the target is not
 * native or is out of the button's reach.
 */
export function invokeNatively(
  control: HTMLButtonElement,
  { target, command, by }: Invocation,
  value: string | null,
): boolean {
  const property = by === 'commandfor' ? 'commandForElement' : 'popoverTargetElement';
  if (!matches(target, 'dialog,[popover]') || !(property in control)) return false;
  control[property] = target;
  const isInReach = control[property] === target;
  if (isInReach) {
    if (by === 'commandfor') control.command = command;
    else control.popoverTargetAction = command.replace('-popover', '');
    if (value !== null) control.value = value;
    // The user's click has been heard already, so no listener gets this one.
    const hide = (event: Event): void => {
      event.stopPropagation();
    };
    const stopHiding = listen(control.getRootNode(), 'click', hide, true);
    control.dispatchEvent(new MouseEvent('click'));
    stopHiding();
  }
  for (const name of ATTRIBUTES) control.removeAttribute(name);
  return isInReach;
}
