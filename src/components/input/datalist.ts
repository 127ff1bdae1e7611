/**
 * `list` cannot cross a shadow root, so `input` gets a copy of the `<datalist>`, which follows the
 * original until the returned function is called.
 */
export function mirrorDatalist(input: HTMLInputElement, original: Element): () => void {
  const copy = document.createElement('datalist');
  const refill = (): void => {
    copy.replaceChildren(...original.cloneNode(true).childNodes);
  };
  const observer = new MutationObserver(refill);
  observer.observe(original, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  refill();
  input.after(copy);
  copy.id = 'list';
  input.setAttribute('list', copy.id);
  return () => {
    observer.disconnect();
    copy.remove();
  };
}
