import { useArgs } from 'storybook/preview-api';

function present(element, { scheme, direction }) {
  if (!element) return;
  element.style.colorScheme = scheme;
  element.dir = direction;
}

/** Applies the toolbar's settings to a story, and to the dialogs and toasts that it puts in the body. */
export function withToolbar(story, { globals, canvasElement }) {
  present(document.documentElement, globals);
  // On a docs page, the text around the stories stays as it is.
  present(document.getElementById('storybook-docs'), { scheme: 'light', direction: 'ltr' });
  present(canvasElement.closest('.docs-story'), globals);
  return story();
}

/** Turns the `open` control off when the user closes the element, or any other change would reopen it. */
export function withOpenInStep(story, { canvasElement, component }) {
  const [{ open }, updateArgs] = useArgs();
  const onToggle = ({ target }) => {
    if (target.localName !== component || target.open) return;
    canvasElement.removeEventListener('toggle', onToggle, true);
    updateArgs({ open: false });
  };
  // Not in an effect, which would run only after the element's animation.
  if (open) canvasElement.addEventListener('toggle', onToggle, true);
  return story();
}
