/** What the router holds for each route that is open. */
import type { Container } from '../di/container.js';
import { injecting } from '../di/injecting.js';
import type { Route } from './route.js';
import type { Branch } from './table.js';
import type { View } from './view.js';

/** A `Route` with the router's own notes. Each navigation makes its own, and shows them or not. */
export type Level = { -readonly [Key in Exclude<keyof Route, 'parent'>]: Route[Key] } & {
  parent: Level | undefined;
  branch: Branch;
  /** The same for as long as the user stays in a route with one set of parameters. */
  activation: {
    /** Goes up with each of the user's edits in its view, or in a view below it. */
    edits: number;
  };
  /** The parent's container. */
  outer: Container;
  /** Made from what the route's `view` gave. */
  instance?: View;
  /** The view in whose outlet it is shown. */
  frame: View;
  /** Whether it, or a level above it, has a `host`. */
  isInDialog?: boolean;
};

/** The level in `levels` that is the same activation as `level`. */
export const counterpartIn = (level: Level, levels: Level[]): Level | undefined =>
  levels.find((each) => each.activation === level.activation);

/** The value of an option that may also be a function of the route. */
export const valueOf = <T>(option: T | ((route: Route) => T), level: Level): T =>
  typeof option === 'function'
    ? injecting(level.container, () => (option as (route: Route) => T)(level))
    : option;

/** Awaits `value`, and throws if the navigation of `level` has been overtaken meanwhile. */
export async function wait<T>(level: Level, value: T): Promise<Awaited<T>> {
  const result = await value;
  level.signal.throwIfAborted();
  return result;
}

export const keepsAlive = (level: Level): boolean | undefined =>
  valueOf(level.branch.keepAlive, level);

/** The innermost level that has a view and is not in a dialog. */
export const pageOf = (levels: Level[]): Level | undefined =>
  levels.findLast((each) => each.instance && !each.isInDialog);

/** Whether `levels` show another page than `old` did. The first page is no change. */
export const changesPage = (old: Level[], levels: Level[]): boolean =>
  old.length > 0 && pageOf(old)?.activation !== pageOf(levels)?.activation;
