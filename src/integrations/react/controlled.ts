/** Finds the moments at which the element may have strayed from its props. */
import { defaultAction, listen, undoAll } from '../../dom/events.js';
import type { Host, Props, Shape } from './shape.js';
import { LIVE } from './write-props.js';

export interface Control {
  /** The props of the last render. */
  props: Props;
  /** The props that the next render is to put back. */
  readonly strayed: Set<string>;
  /** Asks for a render. It comes with, or after, those that the app's handlers have asked for. */
  rerender(): void;
}

function stray(control: Control, names: string[]): void {
  for (const name of names) control.strayed.add(name);
  if (names.length) control.rerender();
}

/** An app that does not hear of a change cannot follow it. There `open` is only a command. */
function watchOpen(host: Host, control: Control): () => void {
  let timer: number | undefined;
  const forget = (): void => {
    clearTimeout(timer);
    control.strayed.delete('open');
  };
  const onToggle = (): void => {
    const { open, onToggle, onClose } = control.props;
    if (open === undefined || !(onToggle ?? (open && onClose))) return;
    // A dialog's `close` is still to come.
    timer = setTimeout(stray, 0, control, ['open']);
  };
  return undoAll(listen(host, 'toggle', onToggle), listen(host, 'beforetoggle', forget), forget);
}

function watchValue(host: Host, { properties, events }: Shape, control: Control): () => void {
  // A checkbox's `value` is only an attribute.
  const editable = LIVE.filter((name) => (name === 'value' ? !properties.value : name !== 'open'));
  // As on React's own fields, `null` controls nothing.
  const controlled = (): string[] => editable.filter((name) => control.props[name] != null);
  const root = host.getRootNode();
  // Choosing one radio button unchecks another, which hears nothing of it.
  const near = host.type === 'radio' ? root : host;

  const onEdit = (event: Event): void => {
    const names = controlled();
    if (!names.length || (near === root && (event.target as Host).type !== 'radio')) return;
    const { onChange, onInput, onCommit } = control.props;
    const awaitsCommit = onCommit && !onChange && !onInput;
    // A menu item's `select` may be cancelled, and has taken effect all the same.
    if (event.type === 'select') setTimeout(stray, 0, control, names);
    else if (event.type === (awaitsCommit ? 'change' : 'input')) {
      defaultAction(event, () => {
        stray(control, names);
      });
    }
  };

  const onReset = ({ target, defaultPrevented }: Event): void => {
    if (target !== host.form || defaultPrevented) return;
    const { defaultValue, value } = control.props;
    const hasList = value === undefined && Array.isArray(defaultValue);
    // The form resets its controls after the event.
    setTimeout(stray, 0, control, hasList ? ['defaultValue'] : controlled());
  };

  const types = events.onInput ? (['input', 'change'] as const) : (['select'] as const);
  return undoAll(
    ...types.map((type) => listen(near, type, onEdit, true)),
    listen(root, 'reset', onReset),
  );
}

/** WebKit fires no `change` for a field whose text was rewritten after the last key. */
function commitRewritten(host: Host): () => void {
  let before: { value: unknown } | undefined;
  const onLeave = (): void => {
    const isEdited = before && before.value !== host.value;
    before = undefined;
    if (isEdited) host.dispatchEvent(new Event('change', { bubbles: true }));
  };
  return undoAll(
    listen(host, 'beforeinput', () => (before ??= { value: host.value }), true),
    listen(host, 'change', () => (before = undefined), true),
    listen(host, 'blur', onLeave),
  );
}

/** Returns what stops it. `sash-form` is not watched: it keeps a draft, which a new `value` replaces. */
export function watchEdits(host: Host, shape: Shape, control: Control): () => void {
  const { properties } = shape;
  const hasValue = 'checked' in properties || 'required' in properties;
  const isTextField = 'maxLength' in properties && !('open' in properties);
  return undoAll(
    ...('open' in properties ? [watchOpen(host, control)] : []),
    ...(hasValue ? [watchValue(host, shape, control)] : []),
    ...(isTextField ? [commitRewritten(host)] : []),
  );
}
