/** Turns whatever `open()` was given into an element. */
import type { TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { isThenable } from '../async/latest-task.js';
import { trackLoad } from '../async/loads.js';
import {
  ensureTag,
  fromModule,
  isElementClass,
  type ElementConstructor,
} from '../element/element-class.js';
import { loadLazy } from '../element/register.js';
import { fail } from './internal.js';
import { plainContent } from './plain-content.js';
import type { DialogRef } from './ref.js';

/** Content that cannot declare its types. */
export type Template =
  TemplateResult | DocumentFragment | Text | (HTMLElement & { dialog?: never });
type Loaded = string | object;

/** A class, a tag, a template or a node; or a function or promise that gives one, or its module. */
export type DialogContent<Model = unknown, Result = unknown> =
  | ElementConstructor
  | string
  | TemplateResult
  | Node
  | PromiseLike<Loaded>
  | ((dialog: DialogRef<Model, Result>) => Loaded);

/** The element of a module's only element class. */
type InstanceOf<Export> = Export extends abstract new () => infer Instance
  ? Extract<Instance, HTMLElement>
  : never;

/** The element that content comes down to, as far as the types can tell. */
type ElementOf<Content> = Content extends abstract new () => infer Instance
  ? Instance
  : Content extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Content]
    : Content extends PromiseLike<infer Next> | ((...args: never[]) => infer Next)
      ? ElementOf<Next>
      : Content extends { default: infer Default }
        ? ElementOf<Default>
        : Content extends Node
          ? Content
          : InstanceOf<Content[keyof Content]>;

type Signature<Content> = [ElementOf<Content>] extends [never]
  ? [unknown, unknown]
  : ElementOf<Content> extends { dialog?: DialogRef<infer Model, infer Result> | undefined }
    ? [Model, Result]
    : [unknown, unknown];

export type ModelOf<Content> = Signature<Content>[0];
export type ResultOf<Content> = Signature<Content>[1];

/** Counts as a load until it has come, or its dialog has closed. */
function awaitContent(content: PromiseLike<unknown>, { signal }: DialogRef): PromiseLike<unknown> {
  signal.addEventListener('abort', trackLoad({ what: "a dialog's content" }, content));
  return content;
}

/** Calls `done` with the element: at once, unless something has to load. Failures end the dialog. */
export function makeContent(
  content: unknown,
  dialog: DialogRef,
  done: (element: HTMLElement) => void,
): void {
  const next = (loaded: unknown): void => {
    makeContent(loaded, dialog, done);
  };
  if (dialog.signal.aborted) return;
  try {
    if (isElementClass(content)) {
      ensureTag(content);
      done(dialog.container.create(content));
    } else if (typeof content === 'string') {
      const Class = customElements.get(content) ?? loadLazy(content)?.then(() => content);
      if (!Class) {
        throw new TypeError(
          `dialogs.open(): <${content}> is not a registered element. For a text, use dialogs.alert()`,
        );
      }
      next(Class);
    } else if (typeof content === 'function') {
      const template = (): unknown => (content as (dialog: DialogRef) => unknown)(dialog);
      const result = template();
      if (isTemplateResult(result)) done(plainContent(result, template));
      else next(result);
    } else if (content instanceof HTMLTemplateElement)
      next(document.importNode(content.content, true));
    else if (content instanceof HTMLElement) done(content);
    else if (content instanceof Node || isTemplateResult(content)) done(plainContent(content));
    else if (isThenable(content))
      awaitContent(Promise.resolve(content), dialog).then(next, dialog[fail].bind(dialog));
    else if (content && typeof content === 'object') next(fromModule(content, 'dialogs.open()'));
    else {
      throw new TypeError(
        `dialogs.open() takes a class, a tag, a template or a lazy import, and got ${String(content)}`,
      );
    }
  } catch (error) {
    dialog[fail](error);
  }
}
