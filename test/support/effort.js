/** How hard the random tests try. `npm run test:long` and `SASH_SEED` set these on the page. */
const { long, seed } = document.documentElement.dataset;

export const SEED = Number(seed || 20_261_221);
export const effort = (quick, thorough) => (long ? thorough : quick);
