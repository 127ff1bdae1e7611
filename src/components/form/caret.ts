import { activeElement } from '../../dom/composed-tree.js';
import type { FieldView } from './field-view.js';

/**
 * Notes where the focus and the caret are in `view`. The function that it returns puts them back
 * if they were lost, also into a control that has replaced the first.
 */
export function keepCaret(view: FieldView): () => void {
  const before = activeElement() as HTMLInputElement;
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = before;
  return () => {
    if (activeElement() !== document.body) return;
    if (before.isConnected) before.focus({ preventScroll: true });
    else view.focus({ preventScroll: true });
    const after = activeElement() as HTMLInputElement;
    if (typeof start === 'number' && typeof after.selectionStart === 'number') {
      after.setSelectionRange(start, end, direction ?? undefined);
    }
  };
}
