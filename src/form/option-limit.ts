/** How many options a list can be given as data. */
export const MOST_OPTIONS = 100_000;
