/** Which changes to a declaration break a program, and which do not. */
import { deepStrictEqual, notStrictEqual } from 'node:assert';
import { describe, it } from 'node:test';
import { breaksOfEach } from './packages.js';

/** Each change is written once, with `«before→after»` where the two versions differ. */
const versionsOf = (text) => ['$1', '$2'].map((side) => text.replace(/«(.*?)→(.*?)»/gs, side));

const box = (members) => `export declare class Box { #private; protected guts: 1; ${members} }`;
const base = (members) => `export declare abstract class Base { ${members} }`;
const open = (signature) => `export declare function open${signature};`;
const options = (members) => `interface Options { ${members} } ${open('(options: Options): void')}`;
const handle = (members) => `interface Handle { ${members} } ${open('(): Handle')}`;

/** The change, and then what the guard says of it. */
const BREAKING = {
  'a removed value': ['«export declare const a: 1;→»', 'a is gone'],
  'a removed type': ['«export →»interface A {}', 'A is gone'],
  'a value that is exported only as a type': [
    'declare class A {} export «→type» { A };',
    'A is now only a type',
  ],
  'a class that is now a constant': [
    'export declare «class A {}→const A: new () => object»;',
    'A is no longer a class',
  ],
  'a removed public member': [box('«size: number→»'), 'Box.size is gone'],
  'a removed protected member': [box('«protected draw(): void→»'), 'Box.draw is gone'],
  'a removed static member': [box('«static tag: string→»'), 'Box.tag is gone'],
  'a removed optional member': [box('«protected exited?(): void→»'), 'Box.exited is gone'],
  'a member that is lost with an unexported ancestor': [
    'declare class Inner { size: number } export declare class Box «extends Inner→» {}',
    'Box.size is gone',
  ],
  'a member that is lost with a merged interface': [
    `${box('')} «export interface Box { on(): void }→»`,
    'Box.on is gone',
  ],
  'a removed member with a symbol for a key': [
    box('«[Symbol.iterator](): Iterator<1>→»'),
    'Box.[iterator] is gone',
  ],
  'a removed index signature': [
    'export interface A { a: 1; «[key: string]: unknown→» }',
    'A[string] is gone',
  ],
  'a removed overload': [
    box('get(a: string): void; «get(a: number): void→»'),
    'Box.get has lost the overload (a: number): void',
  ],
  'public becoming protected': [box('«→protected» draw(): void'), 'Box.draw is now protected'],
  'protected becoming private': [box('«protected→private» draw(): void'), 'Box.draw is gone'],
  'a constructor becoming protected': [
    box('«→protected» constructor()'),
    'Box() is less accessible',
  ],
  'a property becoming readonly': [box('«→readonly» size: 1'), 'Box.size is now read-only'],
  'a lost setter': [box('get size(): 1; «set size(to: 1)→»'), 'Box.size is now read-only'],
  'a result that is mapped to readonly': [
    open('(): «{ a: 1 }→Readonly<{ a: 1 }>»'),
    'open().a is now read-only',
  ],
  'a narrower parameter of a function': [
    open('(a: string «| number→»): void'),
    'open(a) no longer takes number',
  ],
  'a narrower parameter of a method': [
    box('show(at: «Element→HTMLElement»): void'),
    'Box.show(at) was Element, and is now HTMLElement',
  ],
  'a narrower parameter of a constructor': [
    box('constructor(a: string «| null→»)'),
    'Box(a) no longer takes null',
  ],
  'a narrower rest parameter': [
    open('(...all: (1 | 2 «| 3→»)[]): void'),
    'open(all) no longer takes 3',
  ],
  'a parameter that is no longer any': [
    open('(a: «any→string»): void'),
    'open(a) was any, and is now string',
  ],
  'an array that may no longer be readonly': [
    open('(a: «readonly→» string[]): void'),
    'open(a) was readonly string[], and is now string[]',
  ],
  'a parameter that now takes only a subclass': [
    `${box('')} export declare class Crate extends Box { lid: 1 } ${open('(a: «Box→Crate»): void')}`,
    'open(a) was Box, and is now Crate',
  ],
  'a removed parameter': [open('(«a?: string→»): void'), 'open(a) is gone'],
  'a keyword that a property loses': [
    `type Size = 's' | 'm' «| 'l'→»; ${box('size: Size')}`,
    'Box.size no longer takes "l"',
  ],
  'a narrower setter': [
    box('get a(): string; set a(to: string «| null→»)'),
    'Box.a no longer takes null',
  ],
  'a narrower setter of a generic ancestor': [
    `declare class Field<T> { get a(): string; set a(to: T | string) }
    export declare class Box extends Field<«number→never»> {}`,
    'Box.a no longer takes number',
  ],
  'a keyword that an exported union loses': [`export type A = 1 | 2 «| 3→»`, 'A has lost 3'],
  'a narrower property of a result': [handle(`a: 1 | 2 «| 3→»`), 'open().a has lost 3'],
  'a narrower method of a result': [
    handle('close(a: string «| null→»): void'),
    'open().close(a) no longer takes null',
  ],
  'a new required parameter': [open('(«→a: string»): void'), 'open(a) is now required'],
  'a parameter that is no longer optional': [
    box('show(a«?→»: unknown): void'),
    'Box.show(a) is now required',
  ],
  'a new constructor that needs an argument': [
    box('«→constructor(a: 1)»'),
    'Box(a) is now required',
  ],
  'a new required option': [options('a?: 1; «→b: 1»'), 'open(options).b is new and required'],
  'an option that is no longer optional': [options('a«?→»: 1'), 'open(options).a is now required'],
  'a removed option': [options('a?: 1; «b?: 1→»'), 'open(options).b is gone'],
  'a narrower option, deep in a recursive type': [
    options('more?: Options[]; deep?: { a: Promise<1 | 2 «| 3→»> }'),
    'open(options).deep.a no longer takes 3',
  ],
  'a callback that is given more kinds of value': [
    options('done(result: string «→| null»): void'),
    'open(options).done(result) may now be null',
  ],
  'a callback that may return less': [
    options('check: () => string «| undefined→»'),
    'open(options).check() no longer takes undefined',
  ],
  'a wider result': [open('(): string «→| null»'), 'open() may now be null'],
  'a wider promised result': [open('(): Promise<1 | 2 «→| 3»>'), 'open() may now be 3'],
  'a result that is gone': [open('(): «string→void»'), 'open() was string, and is now void'],
  'a member of a result that is now optional': [
    handle('readonly a«→?»: string'),
    'open().a may now be undefined',
  ],
  'a lost type guard': [open('(a: unknown): «a is string→boolean»'), 'open() no longer narrows'],
  'a wider getter': [box('get a(): 1 | 2 «→| 3»'), 'Box.a may now be 3'],
  'a settable property that may now read as null': [
    box('a: string «→| null»'),
    'Box.a may now be null',
  ],
  'a wider constant': ['export declare const a: string «→| number»', 'a may now be number'],
  'a new abstract member': [
    base('«→protected abstract draw(): void»'),
    'Base.draw is new and abstract',
  ],
  'a member becoming abstract': [base('«→abstract» draw(): void'), 'Base.draw is now abstract'],
  'a class becoming abstract': ['export declare «→abstract» class A {}', 'A is now abstract'],
  'an abstract member that is given more': [
    base('protected abstract restore(a: string «→| null»): void'),
    'Base.restore(a) may now be null',
  ],
  'a protected member whose override must return more': [
    base('protected aim(): { x: 1; «→y: 1» }'),
    'Base.aim().y is new and required',
  ],
  'a protected getter whose override must give more': [
    base('protected get control(): «Element→HTMLElement»'),
    'Base.control was Element, and is now HTMLElement',
  ],
  'a lost built-in base': [
    'export declare class A «extends EventTarget {}→{} export interface A extends Pick<EventTarget, keyof EventTarget> {}»',
    'A no longer extends EventTarget',
  ],
  'a lost base class, although its members stay': [
    `${base('a: 1')} export declare class Box «extends Base {}→{ a: 1 }»`,
    'Box no longer extends Base',
  ],
  'a new required type parameter': ['export interface A«→<T>» {}', 'A<T> is now required'],
  'a narrower constraint': [
    open('<T extends string «| number→»>(a: T): T'),
    'open<T> no longer takes number',
  ],
  'a result of another type parameter': [
    open('<A, B>(a: A, b: B): «A→B»'),
    'open() was A, and is now B',
  ],
  'another conditional type': [
    'export type A<T> = T extends «string→number» ? 1 : 2',
    'A is computed in another way',
  ],
  'a narrower type inside a conditional one': [
    `interface Options { a?: 1; «b?: 1→» } ${open('<T>(a: T extends 1 ? Options : never): void')}`,
    'open(a).b is gone',
  ],
  'an event that a map loses': [
    'export interface Events { open: Event; «close: Event→» }',
    'Events.close is gone',
  ],
  'an event that tells less': [
    `interface Events { open: «ToggleEvent→Event» }
    ${open('<K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void')}`,
    'open(listener)(event).open was ToggleEvent, and is now Event',
  ],
  'a tag that the global map loses': [
    `declare global { interface HTMLElementTagNameMap { «'a-b': HTMLElement→» } }`,
    "global.HTMLElementTagNameMap['a-b'] is gone",
  ],
  'a tag that JSX loses, with the whole augmentation': [
    `«declare module 'react' { namespace JSX { interface IntrinsicElements { 'a-b': {} } } }→»`,
    "react.JSX.IntrinsicElements['a-b'] is gone",
  ],
  'a narrower prop in Vue': [
    `import type { PublicProps } from 'vue';
    declare module 'vue' {
      interface GlobalComponents { 'a-b': new () => { $props: { a?: 1 «| 2→» } & PublicProps } }
    }`,
    "vue.GlobalComponents['a-b']().$props.a no longer takes 2",
  ],
  'a narrower prop of a React component': [
    `import type { ForwardRefExoticComponent } from 'react';
    export declare const A: ForwardRefExoticComponent<{ a?: 1 «| 2→» }>`,
    'A(props).a no longer takes 2',
  ],
};

const HARMLESS = {
  'a new export': '«→export declare const a: 1;»',
  'a type that becomes a value too': 'declare class A {} export «type→» { A };',
  'new members': box('«→a: 1; protected b(): void; static c: 1; private d»'),
  'a new member of a class that is also a parameter': `${box('«→a: 1»')} ${open('(a: Box): Box')}`,
  'a removed private member': box('«private a→»'),
  'a new overload': box('«→get(a: number): void;» get(a: string): void'),
  'overloads that become one': box('«get(a: 1): void; get(a: 2): void→get(a: 1 | 2): void»'),
  'protected becoming public': box('«protected→» draw(): void'),
  'readonly becoming writable': box('«readonly→» a: 1'),
  'a field becoming accessors': box('«a: string→get a(): string; set a(to: string | null)»'),
  'an array that gains a member': box(
    'get a(): readonly 1[] «→& { item(): 1 }»; set a(to: readonly 1[])',
  ),
  'abstract becoming concrete': base('«abstract→» draw(): void'),
  'a wider parameter': box('show(at: «HTMLElement→Element | string»): void'),
  'a parameter that now takes the base class': `${base('')} export declare class Box extends Base {}
    ${open('(a: «Box→Base»): void')}`,
  'a new optional parameter': open('(«→a?: string»): void'),
  'a parameter becoming optional': open('(a«→?»: string): void'),
  'a new option, and a wider one': options('a: 1 «→| 2; b?: 1»'),
  'a callback that is given one more argument': options('done(a: 1«→, b: 2»): void'),
  'a new keyword of a settable property': `export type Size = 's' | 'm' «→| 'l'»; ${box('size: Size')}`,
  'a new shape in a settable list': box('fields: ({ type: 1; a: 1 } «→| { type: 2; b: 1 }»)[]'),
  'a narrower result': open('(): string «| null→»'),
  'a result where there was none': open('(): «void→boolean»'),
  'a new member of an exported result': `export ${handle('a: 1; «→b: 1»')}`,
  'a renamed type that is not exported': `interface «A→B» { a: 1 } ${open('(a: «A→B»): «A→B»')}`,
  'an interface becoming an alias': 'export «interface A→type A =» { a: 1 }',
  'a renamed parameter and type parameter': open('<«T→U»>(«a: T→b: U»): «T→U»[]'),
  'a class becoming generic': 'export declare class A«→<T = string>» { a: «string→T» }',
  'a wider type inside a conditional one': `interface Options { a?: 1; «→b?: 1» }
    ${open('<T>(a: T extends 1 ? Options : never): void')}`,
  'a flattened hierarchy': `${base('protected a(): void')}
    «declare abstract class Field<T> extends Base { #private; get b(): T; set b(to: T | null) }→»
    export declare class Box extends «Field<string> {}→Base { get b(): string; set b(to: string | null) }»`,
  'a member that moves to an ancestor': `${base('«→a(): this»')}
    export declare class Box extends Base { «a(): this→» }`,
  'a new class in between': `${base('')} «→declare class Field extends Base {}»
    export declare class Box extends «Base→Field» {}`,
  'an unexported class that gives way to its subclass': `«declare class Item { protected a: 1; b: 1 }→»
    export declare class Box «extends Item {→{ protected a: 1; b: 1;» c: 1; protected get all(): «Item→Box»[] }`,
  'a new event': `interface Events { open: Event; «→close: Event» }
    ${open('<K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void')}`,
  'a new tag, and a wider prop': `declare module 'svelte/elements' {
    interface SvelteHTMLElements { 'a-b': { a?: 1 «→| 2» }; «→'c-d': {}» }
  }`,
  'a wider prop of a React component': `import type { ForwardRefExoticComponent } from 'react';
    export declare const A: ForwardRefExoticComponent<{ a?: 1 «→| 2; b?: 1» }>`,
};

describe('the guard fails on', () => {
  const found = breaksOfEach(Object.values(BREAKING).map(([change]) => versionsOf(change)));
  Object.entries(BREAKING).forEach(([title, [, ...expected]], index) => {
    it(title, () => deepStrictEqual(found[index], expected));
  });
});

describe('the guard passes', () => {
  const changes = Object.values(HARMLESS).map(versionsOf);
  const found = breaksOfEach(changes);
  Object.keys(HARMLESS).forEach((title, index) => {
    it(title, () => {
      notStrictEqual(...changes[index]);
      deepStrictEqual(found[index], []);
    });
  });
});
