/** The kinds of segment in a path. The lower, the more specific. */

export const TEXT = 0;
/** Whatever routes that are not fetched yet may turn out to match. */
export const UNKNOWN = 1;
export const PARAMETER = 2;
export const OPTIONAL = 3;
export const REST = 4;
/** A parent by itself: below its other children, but above its `*` child. */
export const ALONE = 5;
export const STAR = 6;
/** A parent that only groups others. */
export const GROUP = 7;
