/**
 * Makes the React component for an element. React makes the element with its first attributes, and
 * keeps its class, style and children. All else is written in a layout effect: React 18 sets no
 * properties, 19 turns a removed `title` into "undefined", and both undo a move of focus that is
 * made while they change the DOM.
 */
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  version,
  type FocusEvent,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { undoAll } from '../../dom/events.js';
import type { OptionData } from '../../listbox/choice.js';
import { firstAttributes } from './attributes.js';
import { watchEdits, type Control } from './controlled.js';
import { passAsUnedited, selectableOptions } from './form-libraries.js';
import { callHandlers, fromGroup } from './handlers.js';
import type { Host, Props, Shape } from './shape.js';
import { putBack, writeProps } from './write-props.js';

/** React 18 warns of a layout effect on the server. */
const useCommit = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const LEFT_TO_REACT = /^(children|style|dangerouslySetInnerHTML|suppress\w+|on[A-Z]\w+)$/;
const ALIASES: Props = { htmlFor: 'for', autoComplete: 'autocomplete' };

/** React runs an action only from its own props. Version 18 has none, and would write it out as text. */
const isAction = (name: string, value: unknown): boolean =>
  name === 'formAction' && typeof value === 'function' && !version.startsWith('18.');

function sortProps(
  { events, properties }: Shape,
  props: Props,
): [forReact: Props, forElement: Props] {
  const forReact: Props = {};
  // React sets an unchanged `error` only once, so an edit must not clear it.
  const forElement: Props = props.error && 'keepError' in properties ? { keepError: true } : {};
  for (const [name, value] of Object.entries(props)) {
    if (name === 'className' || name === 'class') forReact.class = value;
    else if (isAction(name, value)) forReact[name] = value;
    else if (!LEFT_TO_REACT.test(name)) forElement[(ALIASES[name] ?? name) as string] = value;
    else if (!events[name]) forReact[name] = value;
  }
  return [forReact, forElement];
}

const neverChanges = () => (): void => undefined;

/** Whether this render is on the server, or takes over the server's HTML. */
const useIsHtml = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );

export function wrap(shape: Shape): ForwardRefExoticComponent<Props & RefAttributes<Host>> {
  const Wrapper = forwardRef<Host, Props>((props, ref) => {
    const [forReact, forElement] = sortProps(shape, props);
    const isHtml = useIsHtml();
    const [attributes] = useState(() => firstAttributes(shape, forElement, isHtml));
    const element = useRef<Host>(null);
    const written = useRef<Props>(undefined);
    const [, rerender] = useReducer((count: number) => count + 1, 0);
    const control = useRef<Control>({ props, strayed: new Set(), rerender }).current;
    const isHeldByRef = typeof ref === 'function' && props.value === undefined;
    let unmark: (() => void) | undefined;

    useCommit(() => {
      const host = element.current as Host;
      return undoAll(
        callHandlers(host, shape, () => control.props),
        watchEdits(host, shape, control),
      );
    }, []);

    useCommit(() => {
      const host = element.current as Host;
      const before = written.current;
      const { options, multiple, autoFocus } = forElement;
      control.props = props;
      written.current = forElement;
      writeProps(host, shape, forElement, before);
      if (isHeldByRef && !before) unmark = passAsUnedited(host);
      if (isHeldByRef && multiple && options && host.options === options) {
        host.options = selectableOptions(host, options as OptionData[]);
      }
      for (const name of control.strayed) {
        const wanted = forElement[name];
        if (wanted != null) putBack(host, name === 'defaultValue' ? 'value' : name, wanted);
      }
      control.strayed.clear();
      if (autoFocus && !before && !isHtml) host.focus();
    });

    // After the effect above, so that whoever gets the element finds its properties set.
    useImperativeHandle(ref, () => element.current as Host, []);
    useCommit(() => {
      unmark?.();
    }, []);

    const onBlur = props.onBlur as ((event: FocusEvent) => void) | undefined;
    return createElement(shape.tag, {
      ...attributes,
      ...forReact,
      onBlur:
        onBlur &&
        ((event: FocusEvent): void => {
          onBlur(fromGroup(event, element.current));
        }),
      // An element that is upgraded before hydration may have given itself a role or a slot.
      suppressHydrationWarning: true,
      ref: element,
    });
  });
  Wrapper.displayName = shape.name;
  return Wrapper;
}
