/** Filled in by the features that need them, so that an element carries none of their code. */
export const hooks: {
  connected?: ((host: { renderRoot?: Node }) => void) | undefined;
  translate?: <Text>(host: Element, english: Text) => Text | undefined;
  /** What takes the place of the page in server rendering. */
  server?: {
    langOf(element: Element): string | null;
    createElement(): HTMLElement;
    /** Stands in for an element in the shadow root of `host`. What is done to it is sent as markup. */
    partOf(host: Element, id: string): HTMLElement;
  };
} = {};
