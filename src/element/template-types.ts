/** The building blocks of the generated typings for frameworks. */

/** `Base`, with the keys of `Own` in place of its own. */
export type Over<Base, Own> = {
  [Key in keyof Base as Key extends keyof Own ? never : Key]: Base[Key];
} & Own;

/** A listener on `Target`. As in React's types, it may declare a narrower event. */
export type Handler<Fired, Target> = {
  method(event: Fired & { readonly currentTarget: Target; readonly target: Target }): unknown;
}['method'];
