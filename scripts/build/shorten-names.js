/**
 * A minifier cannot shorten the name of a property, since it cannot know who else reads it. Nobody
 * outside these files reads the ones listed here, and in them no other object has such a property.
 */
import { nodesOfType } from './source-edits.js';

const FILES = /\/src\/((router|di)\/[\w-]+|dialogs\/(routed|opened-by-view))\.ts$/;

/** By the type that has them, in an order that compresses well. Two types can share a letter. */
const NAMES = {
  State: `levels router shown visits position liveRegion navigation scopes cached running
    root prefix arrive remembered ownsPage rootView moving markLinks`,
  Level: 'stay instance frame isInDialog branch outer',
  View: 'madeFrom node outlet unprovide offsets provided inner isBound',
  Branch: 'segments branches',
  Move: 'entry isReload',
  routing: 'withPages showing began',
  RouterActions: 'updateView startNavigation makeView moveFocus',
  Container: 'watchers registered',
  Registration: 'make home',
  Step: 'registration scope key',
};

/** The same for smaller sets of files. A third item is a prefix, for names on elements. */
const LOCAL_NAMES = [
  [/\/core\/events\.ts$/, 'users stop'],
  [/\/(core\/(attribute|element)|extend\/preset-props)\.ts$/, 'property parse'],
  [/\/form\/(validator|form-control)\.ts$/, 'pending message check'],
  [/\/form\/(checkable|choice-group)|\/components\/(radio|checkbox)/, 'wants isDirty', '$_'],
  [
    /\/components\/(select|option|option-group|combobox)\/|\/src\/server\//,
    `choices selection chosen reachable byKeys picked owner paint groups waiting concerns picksFirst
    setValues rendered moveTo eager erase active moved isMissing gather stale dirty items`,
    '$$',
  ],
];

/** Members of elements, in every file. Their `$` keeps them apart from those of a user's subclass. */
const MEMBERS = `readAttribute writeAttribute applyEarlyProperties relocating standIn reflections
  intercept passedOn choiceChanged indexOfChoice renderNow written relayChange relaySelect
  descriptions messageOf hasOwnLabel describeControl groupElement isGrouped isChosen mayBeBlank
  isGathering setChecked regroup isNewTo castAs startsBlank memberChanged memberEdited memberSet
  memberType defaultFor beforeClick checkedValues renderChoice`;

/** Any letters would do. These compress well. */
const LETTERS = 'enrosacidltfupmwyghbvkxjqzENROSACIDLTF';
const lettered = (names, prefix = '') =>
  names.split(/\s+/).map((name, index) => [name, prefix + LETTERS[index]]);

const shortNames = new Map(Object.values(NAMES).flatMap((names) => lettered(names)));
const shortMembers = new Map(lettered(MEMBERS, '$'));

function namesIn(path) {
  if (FILES.test(path)) return shortNames;
  const [, local, prefix] = LOCAL_NAMES.find(([files]) => files.test(path)) ?? [];
  return local ? new Map([...shortMembers, ...lettered(local, prefix)]) : shortMembers;
}

export function shortenNames(source, program, id) {
  const names = namesIn(id.replaceAll('\\', '/'));
  const shorten = (key, keepAsValue) => {
    const short = names.get(key.name);
    if (key.type !== 'Identifier' || !short) return;
    source.update(key.start, key.end, keepAsValue ? `${short}: ${key.name}` : short);
  };
  for (const { property, computed } of nodesOfType(program, 'MemberExpression'))
    if (!computed) shorten(property);
  for (const { key, computed } of nodesOfType(program, 'MethodDefinition'))
    if (!computed) shorten(key);
  for (const { key, computed, shorthand } of nodesOfType(program, 'Property'))
    if (!computed) shorten(key, shorthand);
  // As in `Object.hasOwn(Class, 'reflections')`.
  for (const { value, start, end } of nodesOfType(program, 'Literal'))
    if (shortMembers.has(value)) source.update(start, end, `'${shortMembers.get(value)}'`);
}
