/** Stops the page from scrolling, with no shift of layout. Returns the undo. */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const sets = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
  // The viewport takes the body's overflow unless the root has one. Giving the root one then would
  // turn the body into a scroller, which loses the scroll position and breaks sticky elements.
  const scroller = !sets(root) && sets(document.body) ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? ':where(html){scrollbar-gutter:stable}' : '';

  // A sheet of its own leaves the page's inline styles alone, and a strict CSP allows it.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets.push(sheet);
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
