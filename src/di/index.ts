export { consume, type Consumer } from './consume.js';
export { Container, type Provider } from './container.js';
export { inject } from './inject.js';
export { token } from './key.js';
export type { Injectable, Key, Lifetime, Token } from './key.js';
export { provide } from './provide.js';
