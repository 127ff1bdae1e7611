/** Asks guards, and knows which `canLeave` has yet to be asked about the user's latest edit. */
import { injecting } from '../di/injecting.js';
import { routing } from '../dialogs/routing.js';
import { unshadowed } from '../dom/unshadowed.js';
import { openDialogs } from './edits.js';
import { counterpartIn, wait, type Level } from './level.js';
import type { Guard } from './route.js';
import type { Agreement, State } from './state.js';

/** What a guard has answered. */
export type Verdict = { kind: 'allow' } | Objection;
export type Objection = { kind: 'refuse' } | { kind: 'redirect'; path: string };

/** What a navigation has been through. */
export interface Trail {
  paths: string[];
  /** By the key of each `canLeave`, how many edits there had been when it was asked. */
  askedToLeave: Map<object, number>;
}

/** The `canLeave` of a view or of a route. */
interface LeaveGuard {
  level: Level;
  guard: Guard;
  /** The view or the activation. The function will not do, since routes can share one. */
  key: object;
}

export const ALLOW: Verdict = { kind: 'allow' };

/** Set while a guard runs. A navigation that it starts goes on from there, or would never end. */
let trailOfGuard: Trail | undefined;

export const beginTrail = (): Trail => trailOfGuard ?? { paths: [], askedToLeave: new Map() };

function verdictOf(answer: unknown): Verdict {
  if (answer === true || answer === undefined) return ALLOW;
  if (typeof answer === 'string' && answer) return { kind: 'redirect', path: answer };
  return { kind: 'refuse' };
}

/** `owner` is the level from whose container the guard can inject. */
export async function ask(
  state: State,
  owner: Level,
  guard: Guard | undefined,
  to: Level,
  trail: Trail,
): Promise<Verdict> {
  to.signal.throwIfAborted();
  let answer: unknown;
  trailOfGuard = trail;
  try {
    answer = injecting(owner.container, () => guard?.(to, state.router.current));
  } finally {
    trailOfGuard = undefined;
  }
  return verdictOf(await wait(to, answer));
}

/** Of what `levels` would leave, the innermost guard that has not been asked since the last edit. */
export function nextToAsk(state: State, levels: Level[], trail: Trail): LeaveGuard | undefined {
  return state.levels
    .filter((level) => !counterpartIn(level, levels))
    .toReversed()
    .flatMap((level) => {
      const element = level.instance?.node;
      return [
        { level, guard: unshadowed(element)?.canLeave?.bind(element), key: level.instance },
        { level, guard: level.branch.canLeave, key: level.activation },
      ];
    })
    .filter((each): each is LeaveGuard => !!each.guard)
    .find(({ level, key }) => trail.askedToLeave.get(key) !== level.activation.edits);
}

/** Asks one guard, unless it has agreed to the same in a navigation that this one has overtaken. */
async function askOnce(
  state: State,
  { level, guard, key }: LeaveGuard,
  to: Level,
  trail: Trail,
): Promise<Verdict> {
  const { edits } = level.activation;
  const destination = `${to.path}?${String(to.query)}${to.hash}`;
  const earlier = state.agreements.get(key);
  trail.askedToLeave.set(key, edits);
  if (earlier?.edits === edits && (earlier.onlyFor ?? destination) === destination) return ALLOW;

  const agreement: Agreement = { edits };
  // A guard that looks at where the user is going may have another answer for another place.
  const watched = new Proxy(to, {
    get(target, name: keyof Level) {
      agreement.onlyFor = destination;
      return target[name];
    },
  });
  routing.began?.(state, to.signal);
  state.dialogsBeforeGuard = openDialogs();
  const throughDialog: Guard = (_, from) => {
    const call = (): ReturnType<Guard> => guard(watched, from);
    return routing.askToLeave
      ? (routing.askToLeave(state, level, call) as ReturnType<Guard>)
      : call();
  };
  const verdict = await ask(state, level, throughDialog, to, trail);
  state.dialogsBeforeGuard = undefined;
  if (edits > 0 && verdict.kind === 'allow') state.agreements.set(key, agreement);
  return verdict;
}

/** Asks the views and routes that `levels` would leave, until none has an edit to be asked about. */
export async function askToLeave(state: State, levels: Level[], trail: Trail): Promise<Verdict> {
  const to = levels.at(-1) as Level;
  to.signal.throwIfAborted();
  const next = nextToAsk(state, levels, trail);
  if (!next) return ALLOW;
  const verdict = await askOnce(state, next, to, trail);
  return verdict.kind === 'allow' ? askToLeave(state, levels, trail) : verdict;
}
