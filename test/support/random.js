/** For the random tests. `npm run test:long` and `SASH_SEED` say how hard they try, and with what. */
import * as fc from 'fast-check';

export const SEED = Number(process.env.SASH_SEED || 20_261_221);
export const effort = (quick, thorough) => (process.env.SASH_LONG ? thorough : quick);

/** What fast-check takes, for `runs` in a short run. */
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
