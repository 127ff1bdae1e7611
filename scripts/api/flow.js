/**
 * The words that the comparison uses. `was` is from the snapshot and `now` from the build. Whether
 * a change between them breaks a program depends on the way that the value flows.
 */

/** The program gives the value, as with an argument. Its type may widen. */
export const IN = 'in';

/** The program gets the value, as with a result. Its type may narrow. */
export const OUT = 'out';

/** The program names the type, and may use it either way. It may grow, and must lose nothing. */
export const NAMED = 'named';

/** The flow of a function's arguments, given that of the function. */
export const reverse = (flow) => ({ [IN]: OUT, [OUT]: IN })[flow] ?? flow;

/** `[source, target]`: the value has the first type, and must fit the second. */
export const orient = (was, now, flow) => (flow === OUT ? [now, was] : [was, now]);

export const partsOf = (type) => (type.isUnion() ? type.types : [type]);

/** A list of one break. The list of a comparison that finds none is empty. */
export const broken = (problem) => [{ path: '', problem }];

/** The breaks of a part, as breaks of the whole. */
export const within = (step, breaks) =>
  breaks.map(({ path, problem }) => ({ path: step + path, problem }));

/** No breaks if one of the candidates has none, and otherwise those of the nearest. */
export function bestOf(candidates, compare) {
  let best;
  for (const candidate of candidates) {
    const breaks = compare(candidate);
    if (!breaks.length) return breaks;
    if (!best || breaks.length < best.length) best = breaks;
  }
  return best;
}
