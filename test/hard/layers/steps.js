/** What a script or a user can do to a `World`. A step that makes no sense now returns `false`. */
import * as fc from 'fast-check';
import { contains } from '../../../src/dom/composed-tree.ts';
import * as hosts from '../../../src/dialogs/index.ts';
import { box, expect, frames, surface } from '../../support/page.js';
import { click, hover, nowhere, press } from '../../support/user.js';
import { NAMES, PLACES, isModal } from './world.js';

function elementAt(x, y, root = document) {
  const found = root.elementFromPoint(x, y);
  const goesOn = found?.shadowRoot && found.shadowRoot !== root;
  return (goesOn && elementAt(x, y, found.shadowRoot)) || found;
}

/** Where an overlay or its trigger is at this moment, be it moving or covered. */
function pointAt({ at }, name) {
  const target = at[name].open ? surface(at[name]) : (at[`for-${name}`] ?? at[name]);
  const { x, y, width, height } = box(target);
  const point = [x + width / 2, y + height / 2];
  const isInView =
    point[0] > 0 && point[0] < innerWidth - 20 && point[1] > 0 && point[1] < innerHeight - 20;
  // The list of a calendar's native select would take the driver's next keys.
  return width && isInView && !elementAt(...point)?.closest('select') ? point : nowhere();
}

/** A modal that vetoes `cancel` stays, whatever the user presses. */
async function byUser(world, action) {
  const modal = world.topModal;
  await action();
  if (modal && world.vetoes.cancel.has(modal)) expect(modal.open, 'a vetoing modal').to.equal(true);
}

const ACTIONS = {
  show(world, name) {
    const overlay = world.at[name];
    if (!world.canShow(overlay)) return false;
    const expected = overlay.open || !world.vetoes.beforetoggle.has(overlay);
    overlay.show();
    if (isModal(overlay)) expect(overlay.open, `${name}.open`).to.equal(expected);
  },
  close({ at }, name) {
    at[name].open = false;
  },
  veto({ at, vetoes }, name, type) {
    if (!vetoes[type].delete(at[name])) vetoes[type].add(at[name]);
  },
  /** Moves an overlay with its trigger, and so nests it. */
  move(world, name, place) {
    const [group, target] = [world.at[`with-${name}`], world.at[`in-${place}`]];
    // An overlay that has moved into a modal will go back to where it was put.
    const leadsHere = (each) => !!each && (each === name || leadsHere(world.homes[each]));
    const isCycle = leadsHere(place) || contains(group, target) || contains(world.at[name], target);
    if (isCycle || !world.canShow(target)) return false;
    if (!world.at[name].parentNode) group.append(world.at[name]);
    target.append(group);
    world.homes[name] = place;
    world.moved(group);
  },
  remove({ at }, name) {
    at[name].remove();
  },
  removeWithTrigger({ at }, name) {
    at[`with-${name}`].remove();
  },
  open({ service, refs, at }, host, refuses) {
    if (service.active.length > 3) return false;
    const content = Object.assign(document.createElement('button'), { textContent: 'Content' });
    const ref = service.open(content, {
      label: host,
      host: hosts[host]({ anchor: at.start, duration: 0 }),
      canClose: () => Promise.resolve(!refuses),
    });
    refs.set(ref, 0);
    ref.closed.then(() => refs.set(ref, refs.get(ref) + 1));
  },
  answer({ service }, index, method) {
    const ref = service.active[index];
    if (!ref) return false;
    ref[method]();
  },
  wait: (_, count) => frames(count),
  key: (world, key) => byUser(world, () => press(key)),
  press: (world, name) => byUser(world, () => click(name ? pointAt(world, name) : nowhere())),
  hover: (world, name) => hover(pointAt(world, name)),
};

const name = fc.constantFrom(...NAMES);
const step = (weight, action, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(action), ...args),
});

export const anyStep = fc.oneof(
  step(28, 'show', name),
  step(10, 'close', name),
  step(5, 'veto', name, fc.constantFrom('cancel', 'cancel', 'beforetoggle')),
  step(20, 'move', name, fc.constantFrom(...PLACES)),
  step(3, 'remove', name),
  step(2, 'removeWithTrigger', name),
  step(
    5,
    'open',
    fc.constantFrom('asModal', 'asDrawer', 'asWindow', 'asPopover', 'asTooltip', 'asToast'),
    fc.boolean(),
  ),
  step(5, 'answer', fc.nat(1), fc.constantFrom('ok', 'cancel', 'abort')),
  step(3, 'wait', fc.integer({ min: 1, max: 2 })),
  step(11, 'key', fc.constantFrom('Escape', 'Escape', 'Tab', 'Shift+Tab')),
  step(4, 'press', fc.constantFrom('', ...NAMES)),
  step(1, 'hover', name),
);

/** Tells whether the step was taken. */
export const take = async (world, [action, ...args]) =>
  (await ACTIONS[action](world, ...args)) !== false;
