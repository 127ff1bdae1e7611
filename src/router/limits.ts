/** Redirects in one navigation, past which they count as a loop. */
export const MOST_REDIRECTS = 20;
/** Levels of routes inside each other. */
export const MOST_LEVELS = 32;
/** Views that `keepAlive` holds, unless the router is told otherwise. */
export const CACHE_LIMIT = 10;
/** Frames for which scrolling waits for late content to make room, or to bring the fragment. */
export const SCROLL_FRAMES = 60;
/** Milliseconds to wait for `history.go()`, which does not say when it has nowhere to go. */
export const HISTORY_WAIT = 2000;
