/**
 * Lit's `html` and `render`, for a page that may be translated. Lit holds on to the text nodes and
 * comments that it has made. A translator replaces, merges and drops them, after which Lit would
 * write to a node that nobody sees, or throw.
 */
import {
  html as litHtml,
  noChange,
  nothing,
  render as litRender,
  type ChildPart,
  type TemplateResult,
} from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { hooks } from '../dom/hooks.js';
import { recordChildren, recordingChildren, restoreChildren } from './rendered-children.js';

const isText = (value: unknown): value is string | number =>
  typeof value === 'number' || (typeof value === 'string' && value !== '');

/** What stays the same for as long as Lit has no need to add, remove or rewrite a node. */
const identityOf = (value: unknown): unknown =>
  (value as Partial<TemplateResult> | null | undefined)?.strings ?? value;

/** Lit's development build throws if a part has lost its comment, before a directive can put it back. */
function pinParent(part: ChildPart): Node {
  return Object.defineProperty(part, 'parentNode', { value: part.parentNode }).parentNode;
}

/** Stands between Lit and each expression that is content. An unchanged text keeps its translation. */
class Content extends Directive {
  #parent: Node | undefined;
  #identity: unknown = nothing;
  #text: Text | undefined;

  render(value: unknown): unknown {
    return value;
  }

  override update(part: ChildPart, [value]: [unknown]): unknown {
    const identity = identityOf(value);
    if (this.#parent && identity === this.#identity && !Array.isArray(value)) {
      return isText(value) ? noChange : value;
    }
    this.#identity = identity;
    if (!this.#parent) this.#parent = pinParent(part);
    else if (part.startNode?.parentNode !== this.#parent) restoreChildren(this.#parent);
    recordChildren(this.#parent);
    if (isText(value)) return this.#write(part, String(value));
    this.#text = undefined;
    return value;
  }

  /** Given a node that it has not seen, Lit first clears all that is in the part. */
  #write({ startNode, endNode }: ChildPart, data: string): Text {
    const text = this.#text;
    if (text?.previousSibling !== startNode || text.nextSibling !== endNode) {
      return (this.#text = document.createTextNode(data));
    }
    text.data = data;
    return text;
  }
}

const content = /* @__PURE__ */ directive(Content);

interface Shape {
  strings: TemplateStringsArray;
  /** For each expression, whether it is outside any tag. */
  isContent: boolean[];
}

const shapes = new WeakMap<TemplateStringsArray, Shape>();

const OPEN_TAG = /<(?:[^<>"]|"[^"]*")*(?:"[^"]*)?$/;

function shapeOf(source: TemplateStringsArray): Shape {
  let markup = '';
  const isContent = source.slice(0, -1).map((piece) => !OPEN_TAG.test((markup += piece)));
  // Lit ends a part at the next node, so that must not be a text.
  const pieces = source.map((piece, index) =>
    isContent[index - 1] && /^[^<]/.test(piece) ? `<!---->${piece}` : piece,
  );
  const shape = { strings: Object.assign(pieces, { raw: pieces }), isContent };
  shapes.set(source, shape);
  return shape;
}

export function html(source: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  if (hooks.server) return litHtml(source, ...values);
  const { strings, isContent } = shapes.get(source) ?? shapeOf(source);
  return litHtml(
    strings,
    ...values.map((value, index) => (isContent[index] ? content(value) : value)),
  );
}

export function render(value: unknown, container: HTMLElement | DocumentFragment): void {
  recordingChildren(() => litRender(content(value), container));
}
