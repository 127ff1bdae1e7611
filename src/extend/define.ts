import { builtIn } from '../element/internal.js';
import { register, type ElementClass } from '../element/register.js';

export type { ElementClass };

export interface DefineOptions {
  /** Takes the place of `sash` in tags: with `acme`, `sash-input` becomes `acme-input`. */
  prefix?: string;
}

const OUR_PREFIX = /^sash(?=-)/;

/** In Node, Lit's classes descend from a stand-in that is no global. */
export function isDefinable(value: unknown): value is ElementClass {
  const Base = (globalThis as Partial<typeof globalThis>).HTMLElement ?? Object;
  return typeof value === 'function' && value.prototype instanceof Base;
}

export function checkTag(who: string, tag: unknown): void {
  if (typeof tag === 'string' && /^[a-z][^\sA-Z/>]*$/.test(tag) && tag.includes('-')) return;
  throw new TypeError(`${who}: "${String(tag)}" is not a tag. Use lower case and a hyphen`);
}

const warned = new Set<string>();

/** Warns only the first time for each `subject`. */
export function warnOnce(message: string, subject = message): void {
  if (!warned.has(subject)) console.warn(message);
  warned.add(subject);
}

/**
 * For a subclass that the kit makes of `Base`, which must have no constructor. Its properties then
 * reach their attributes as early as those of `Base` do.
 */
export function subclass<Class extends object>(Base: object, Class: Class): Class {
  if (Object.hasOwn(Base, builtIn)) Reflect.set(Class, builtIn, true);
  return Class;
}

/** Whether `Holder` is `Class`, or the empty subclass that holds a second tag for it. */
function standsFor(Holder: ElementClass, Class: ElementClass): boolean {
  const isEmpty = !Holder.name && Reflect.ownKeys(Holder.prototype as object).length === 1;
  return Holder === Class || (isEmpty && Object.getPrototypeOf(Holder) === Class);
}

function claim(Class: ElementClass, tag: string): void {
  if (typeof customElements === 'undefined') return;
  const Holder = customElements.get(tag);
  const isUsed = !!customElements.getName(Class);
  if (!Holder) register(isUsed ? subclass(Class, class extends Class {}) : Class, tag);
  else if (!standsFor(Holder, Class)) {
    const isInherited = Class.tagName === tag && !Object.hasOwn(Class, 'tagName');
    const advice = isInherited ? ' A subclass needs a tag of its own.' : '';
    warnOnce(`<${tag}> is defined already, by another class. The first one stays.${advice}`, tag);
  }
}

/** The tag that a class asks for. One that has none, and is registered, keeps what it has. */
function tagOf(Class: ElementClass, prefix?: string): string {
  const registry = (globalThis as Partial<typeof globalThis>).customElements;
  const own = Object.hasOwn(Class, 'tagName') ? Class.tagName : undefined;
  const tag = own ?? registry?.getName(Class) ?? Class.tagName;
  if (!tag) throw new TypeError(`define(${Class.name}) needs a tag or a static tagName`);
  return prefix ? tag.replace(OUR_PREFIX, prefix) : tag;
}

/** The classes of a list, or those of a module that have a tag of their own. */
function classesIn(source: unknown): readonly unknown[] {
  if (Array.isArray(source)) return source;
  if (!source || typeof source !== 'object') return [source];
  const classes = Object.values(source).filter(
    (each) => isDefinable(each) && Object.hasOwn(each, 'tagName'),
  );
  if (classes.length) return classes;
  throw new TypeError('define(): the module has no element class with a static tagName');
}

/**
 * Registers a class under `tag`, or under its `static tagName`, after its `static dependencies`.
 * If another class has the tag, that one stays. Does nothing where there is no registry.
 */
export function define(Class: ElementClass, tag?: string | DefineOptions): void;
/** Registers a list of classes, or each export of a module that has a `static tagName`. */
export function define(classes: readonly ElementClass[] | object, options?: DefineOptions): void;
export function define(source: unknown, how: string | DefineOptions = {}): void {
  const [given, prefix] = typeof how === 'string' ? [how] : [undefined, how.prefix];
  const classes = classesIn(source);
  if (given !== undefined && classes.length > 1) {
    throw new TypeError(`define(): several classes cannot share the tag <${given}>`);
  }

  // Everything is checked before anything is registered, which cannot be undone.
  const plan: [ElementClass, string][] = [];
  const seen = new Map<ElementClass, Set<string>>();
  const add = (Class: unknown, who: string, renaming?: string, asked?: string): void => {
    if (!isDefinable(Class)) {
      throw new TypeError(`${who}: ${String(Class).slice(0, 40)} is not an element class`);
    }
    const tag = asked ?? tagOf(Class, renaming);
    const tags = seen.get(Class) ?? new Set();
    if (tags.has(tag)) return;
    seen.set(Class, tags.add(tag));
    checkTag(`define(${Class.name})`, tag);
    // An application's own templates still have our tags in them.
    const inner = OUR_PREFIX.test(Class.tagName ?? '') ? renaming : undefined;
    for (const each of Class.dependencies ?? []) add(each, `${Class.name}.dependencies`, inner);
    plan.push([Class, tag]);
  };
  for (const each of classes) add(each, 'define()', prefix, given);
  for (const [Class, tag] of plan) claim(Class, tag);
}
