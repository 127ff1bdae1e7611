/** The least that Lit needs to load. Nothing can be rendered with it. */
const STAND_INS = {
  HTMLElement: class extends EventTarget {},
  document: { createTreeWalker: () => ({}) },
};

const lent = Object.entries(STAND_INS).filter(([name]) => !(name in globalThis));

for (const [name, standIn] of lent) Reflect.set(globalThis, name, standIn);

export function takeBack(): void {
  for (const [name] of lent) Reflect.deleteProperty(globalThis, name);
}
