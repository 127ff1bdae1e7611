import type { Container } from '../di/index.js';
import type { DialogOptions, DialogRef, DialogResult } from '../dialogs/index.js';
import type { MessageOptions, PromptOptions } from '../dialogs/index.js';
import { fail } from '../dialogs/internal.js';
import type { Message } from '../dialogs/messages.js';
import { DialogService } from '../dialogs/service.js';

/** What the service was asked to show. */
export interface OpenedDialog {
  kind: 'open' | 'alert' | 'confirm' | 'prompt';
  /** The message, or what `open()` was given. It is neither loaded nor made. */
  content: unknown;
  options: DialogOptions & PromptOptions;
  /** For a test that answers by hand, or reads what the opener has set. */
  ref: DialogRef;
}

type Answer = boolean | string | null | DialogResult | Error;

/**
 * `true` or a string is OK with that value, `false` or `null` is Cancel, and an error is a failure.
 * A result is taken as it is. A function or a promise gives one of those.
 */
export type DialogAnswer =
  Answer | PromiseLike<Answer> | ((opened: OpenedDialog) => Answer | PromiseLike<Answer>);

function resultOf(answer: unknown, { kind }: OpenedDialog): DialogResult {
  if (answer instanceof Error) throw answer;
  if (answer === false || answer === null) return { ok: false, reason: 'cancel' };
  if (typeof answer === 'object' && 'ok' in answer) return answer as DialogResult;
  if (typeof answer === 'string' && kind !== 'confirm') return { ok: true, value: answer };
  if (answer === true && kind !== 'prompt') return { ok: true, value: undefined };
  throw new TypeError(`FakeDialogService: ${JSON.stringify(answer)} is no answer to ${kind}()`);
}

const nameOf = (content: unknown): string =>
  typeof content === 'string' ? `"${content}"` : typeof content === 'function' ? content.name : '';

/** Shows nothing. It answers each dialog with the next scripted answer, and records it. */
export class FakeDialogService extends DialogService {
  /** Every dialog that it was asked for, the oldest first. */
  readonly opened: OpenedDialog[] = [];

  readonly #answers: DialogAnswer[];

  constructor(answers: readonly DialogAnswer[] = [], container?: Container) {
    super(container);
    if (!Array.isArray(answers)) throw new TypeError('FakeDialogService takes an array of answers');
    this.#answers = [...(answers as DialogAnswer[])];
  }

  /** Adds answers to the script. An alert takes none. */
  answer(...answers: DialogAnswer[]): this {
    this.#answers.push(...answers);
    return this;
  }

  override open<Model, Result>(content: unknown, options: object = {}): DialogRef<Model, Result> {
    return this.#play('open', content, options) as DialogRef<Model, Result>;
  }

  override async alert(message: Message, options: MessageOptions = {}): Promise<void> {
    await this.#play('alert', message, options).closed;
  }

  override async confirm(message: Message, options: MessageOptions = {}): Promise<boolean> {
    return (await this.#play('confirm', message, options).closed).ok;
  }

  override async prompt(
    message: string,
    options: PromptOptions | string = {},
  ): Promise<string | null> {
    const given = typeof options === 'string' ? { value: options } : options;
    const result = await this.#play('prompt', message, given).closed;
    return result.ok ? (result.value as string) : null;
  }

  /** The real service runs it in a hidden host, so that `canClose`, `signal` and `active` work. */
  #play(kind: OpenedDialog['kind'], content: unknown, options: object): DialogRef {
    const element = Object.assign(document.createElement('div'), { hidden: true });
    const ref = super.open(element, { ...options, host: () => ({ element }) });
    const opened: OpenedDialog = { kind, content, options, ref };
    this.opened.push(opened);

    const script = kind === 'alert' ? true : this.#answers.shift();
    const respond = async (): Promise<void> => {
      if (script === undefined) {
        throw new Error(`FakeDialogService has no answer left for ${kind}(${nameOf(content)})`);
      }
      const result = resultOf(
        await (typeof script === 'function' ? script(opened) : script),
        opened,
      );
      await (result.ok ? ref.ok(result.value) : ref.cancel(result.reason));
    };
    respond().catch(ref[fail].bind(ref));
    return ref;
  }
}
