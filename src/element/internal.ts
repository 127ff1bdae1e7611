/**
 * The keys of members that other modules of the kit need, and that are no API. Being symbols, they
 * leave every name free for an application's subclass. They are registered, so that two copies of
 * Sash on a page agree on them. Each member is described where it is declared.
 */

export const builtIn = Symbol.for('sash.builtIn');
export const reflections = Symbol.for('sash.reflections');
export const readAttribute = Symbol.for('sash.readAttribute');
export const writeAttribute = Symbol.for('sash.writeAttribute');
export const applyEarlyProperties = Symbol.for('sash.applyEarlyProperties');
export const wake = Symbol.for('sash.wake');
export const needsPage = Symbol.for('sash.needsPage');
export const prerendered = Symbol.for('sash.prerendered');
