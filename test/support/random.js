/** For the random tests. The command says how hard they try, and `SASH_SEED` with what. */
import * as fc from 'fast-check';

export const SEED = Number(process.env.SASH_SEED || 20_261_221);

/** `usual` is for `npm run test:all`, and `npm test` does a fifth of it. */
export function effort(usual, long) {
  if (process.env.SASH_LONG) return long;
  return process.env.SASH_SHORT ? Math.ceil(usual / 5) : usual;
}

/** What fast-check takes, for the usual number of `runs`. */
export const options = (runs) => ({
  seed: SEED,
  numRuns: effort(runs, runs * 20),
  includeErrorInReport: true,
});

export const holds = (runs, ...args) => fc.assert(fc.property(...args), options(runs));

/** Text that is put together from `pieces`, with any character now and then. */
export const textOf = (pieces, maxLength = 8) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
      { maxLength },
    )
    .map((parts) => parts.join(''));

/** A parser that backtracks would not get through these within the test's limit. */
export const endless = (pieces) =>
  pieces.flatMap((piece) => [piece.repeat(30), piece.repeat(50_000)].map((text) => `${text}!`));
