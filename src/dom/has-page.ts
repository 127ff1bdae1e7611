/** Not in Node, nor with the empty `document` that Lit's server can put there. */
export function hasPage(): boolean {
  return !!(globalThis as { document?: Partial<Document> }).document?.getElementById;
}
