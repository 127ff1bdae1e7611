/**
 * A minifier cannot shorten the name of a property, since it cannot know who else reads it. Nobody
 * outside these files reads the ones listed here, and in them no other object has such a property.
 */
import { nodesOfType } from './source-edits.js';

const FILES = /\/src\/((router|di)\/[\w-]+|dialogs\/(routed|opened-by-view))\.ts$/;

/** By the type that has them. Two types can share a letter. */
const NAMES = {
  State: `levels ownsPage position visits navigation cached shown root prefix router markLinks
    arrive moving scopes remembered rootView liveRegion running`,
  Level: 'branch instance stay outer frame isInDialog',
  View: 'node outlet inner madeFrom isBound offsets provided unprovide',
  Branch: 'branches segments',
  Move: 'entry isReload',
  routing: 'showing began withPages',
  RouterActions: 'startNavigation makeView updateView',
  Container: 'watchers registered',
  Registration: 'home make',
  Step: 'key registration',
};

/** Members of elements, in every file. Their `$` keeps them apart from those of a user's subclass. */
const MEMBERS = [
  'readAttribute',
  'writeAttribute',
  'applyEarlyProperties',
  'relocating',
  'standIn',
  'reflections',
  'intercept',
  'passedOn',
  'choiceChanged',
  'indexOfChoice',
];

/** Any letters would do. These compress well. */
const LETTERS = 'enrosacidltfupmwyg';
const shortNames = new Map(
  Object.values(NAMES).flatMap((names) =>
    names.split(/\s+/).map((name, index) => [name, LETTERS[index]]),
  ),
);

const shortMembers = new Map(MEMBERS.map((name, index) => [name, `$${LETTERS[index]}`]));

export function shortenNames(source, program, id) {
  const names = FILES.test(id.replaceAll('\\', '/')) ? shortNames : shortMembers;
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
