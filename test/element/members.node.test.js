/** Each name that an element takes is API, so that an application's subclass can have any other. */
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { LitElement } from 'lit';
import ts from 'typescript';
import '../../src/integrations/server/index.ts';
import '../../src/define/all.ts';
import * as sash from '../../src/index.ts';

const MOST_LEVELS = 4;

/** The browser calls these by name. They are no API, and a subclass that has one calls `super`. */
const PLATFORM_CALLBACKS = [
  'connectedCallback',
  'disconnectedCallback',
  'connectedMoveCallback',
  'adoptedCallback',
  'attributeChangedCallback',
  'formAssociatedCallback',
  'formDisabledCallback',
  'formResetCallback',
  'formStateRestoreCallback',
];

/** Each class of `src/`, by name. */
const DECLARATIONS = new Map(
  readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => ts.createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), 'latest', true))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .map((node) => [node.name.text, node]),
);

/** It has all that Lit and the platform put on an element, which for a controller includes their set. */
const plain = new (class extends LitElement {})();
plain.addController({});

const ELEMENTS = Object.values(sash).filter((each) => each.tagName);

/** `Class` and those of its bases that are the kit's. */
const chainOf = (Class) =>
  DECLARATIONS.has(Class.name) ? [Class, ...chainOf(Object.getPrototypeOf(Class))] : [];

const has = (member, modifier) => !!(ts.getCombinedModifierFlags(member) & modifier);

/** Whether the typings have it as public or protected. */
const isPublished = (member) =>
  !has(member, ts.ModifierFlags.Private) &&
  !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');

/** The members of instances that the source declares under a string. */
const declaredMembers = (Class) =>
  chainOf(Class)
    .flatMap(({ name }) => DECLARATIONS.get(name).members)
    .filter(({ name }) => name && (ts.isIdentifier(name) || ts.isStringLiteral(name)))
    .filter((member) => !has(member, ts.ModifierFlags.Static));

/** The names that `Class` takes, and that neither its typings, Lit nor the platform account for. */
function hiddenNames(Class) {
  const members = declaredMembers(Class);
  const known = [
    ...PLATFORM_CALLBACKS,
    ...members.filter(isPublished).map(({ name }) => name.text),
  ];
  const taken = new Set([
    ...Object.keys(new Class()),
    ...chainOf(Class).flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
    // A field with no initial value is not on a new instance.
    ...members.map(({ name }) => name.text),
  ]);
  return [...taken].filter((name) => !known.includes(name) && !(name in plain));
}

it('every registered element is checked', () => {
  const tags = readdirSync('src/define')
    .map((file) => `sash-${file.replace('.ts', '')}`)
    .filter((tag) => customElements.get(tag));
  ok(tags.length > 25);
  deepStrictEqual(
    tags.filter((tag) => !ELEMENTS.includes(customElements.get(tag))),
    [],
  );
});

for (const Class of ELEMENTS) {
  describe(Class.tagName, () => {
    it('takes no name that is not API', () => {
      ok(chainOf(Class).length);
      deepStrictEqual(hiddenNames(Class), []);
    });

    it(`is at most ${MOST_LEVELS} classes below SashElement`, () => {
      const below = chainOf(Class).filter((each) => each !== sash.SashElement);
      ok(below.length <= MOST_LEVELS, below.map(({ name }) => name).join(' extends '));
    });
  });
}
