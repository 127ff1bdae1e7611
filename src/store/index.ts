export { channel, type Channel } from './channel.js';
export { select, type RenderHost, type Slice } from './select.js';
export { createStore } from './store.js';
export type { Action, BoundActions, Patch, Store } from './store.js';
