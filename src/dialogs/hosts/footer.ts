/** What every built-in host shows under the content: an error, a countdown, and the buttons. */
import { nothing } from 'lit';
import { SashButton } from '../../components/button/button.js';
import { provide } from '../../di/provide.js';
import { setAttribute } from '../../dom/attributes.js';
import { ancestors } from '../../dom/composed-tree.js';
import { matches } from '../../dom/unshadowed.js';
import { html, render } from '../../element/html.js';
import { create } from '../../element/register.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { isScrolledAway } from '../../overlay/in-sight.js';
import { isCancelling, isOverdue } from '../internal.js';
import type { DialogRef } from '../ref.js';
import { styledBox } from '../styled-box.js';
import { footerStyles } from './frame.styles.js';

export class Footer {
  readonly element = styledBox(footerStyles);

  readonly #dialog: DialogRef;
  #buttons: [cancel: SashButton, ok: SashButton] | undefined;
  #close: SashButton | undefined;
  #messages = '';

  constructor(dialog: DialogRef) {
    this.#dialog = dialog;
    this.element.slot = 'footer';
    provide(this.element, dialog.container);
  }

  /** Renders it, and has it in `parent` for as long as it has something to show. */
  update(parent: HTMLElement): void {
    const { element } = this;
    const { footer, error, secondsLeft } = this.#dialog;
    const notice = this.#dialog[isOverdue] ? localize(parent, strings.busyOverdue) : '';
    const own = typeof footer === 'function' ? footer() : footer;
    render(own === true ? this.#standardButtons() : own || nothing, element);
    render(
      html`
        <div role="alert" ?hidden=${!error}>${error}</div>
        <div role="alert" class="notice" ?hidden=${!notice}>${notice}</div>
        <div role="timer" ?hidden=${!secondsLeft}>
          ${secondsLeft && localize(parent, strings.closesIn)(secondsLeft)}
        </div>
        ${notice ? this.#wayOut() : nothing}
        <slot></slot>
      `,
      element.shadowRoot as ShadowRoot,
    );
    if (!footer && !error && !secondsLeft && !notice) element.remove();
    else if (!element.parentNode) parent.append(element);

    const messages = `${error}${notice}`;
    if (messages && messages !== this.#messages) void this.#revealMessages();
    this.#messages = messages;
  }

  /** Where the footer scrolls with the content, a new message may be out of sight. */
  async #revealMessages(): Promise<void> {
    // The dialog sees the new size in one frame, and decides what scrolls in the next.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const surface = ancestors(this.element).find((node) => matches(node, '[popover]'));
    const alerts = this.element.shadowRoot?.querySelectorAll<HTMLElement>('[role=alert]') ?? [];
    for (const alert of alerts) {
      // WebKit does not let keys reach a scrolling area on its own.
      setAttribute(alert, 'tabindex', alert.scrollHeight > alert.clientHeight ? '0' : null);
      if (surface && isScrolledAway(alert, surface as Element)) alert.scrollIntoView();
    }
  }

  /** For a dialog whose own buttons may all be disabled while it is busy. */
  #wayOut(): SashButton | typeof nothing {
    const dialog = this.#dialog;
    if (dialog.footer === true && dialog.cancelLabel) return nothing;
    this.#close ??= Object.assign(create(SashButton), { onclick: () => void dialog.dismiss() });
    render(localize(this.element, strings.close), this.#close);
    return this.#close;
  }

  #standardButtons(): SashButton[] {
    const dialog = this.#dialog;
    const button = (action: () => unknown): SashButton =>
      Object.assign(create(SashButton), { onclick: () => void action() });
    this.#buttons ??= [
      button(() => dialog.canDismiss && dialog.cancel()),
      button(() => dialog.submit()),
    ];
    const [cancel, ok] = this.#buttons;
    const isDanger = dialog.variant === 'danger';
    // A message has nothing else to focus, and Enter must not destroy anything by accident.
    const isMessage = dialog.options.role === 'alertdialog';
    const cancelsFirst = isDanger && !!dialog.cancelLabel;

    // Their `autofocus` gives way where it would scroll past the message.
    for (const each of this.#buttons) each.toggleAttribute('data-suggested', isMessage);
    render(dialog.cancelLabel, cancel);
    render(dialog.okLabel, ok);
    // Not `disabled`, which would lose focus while it is busy.
    Object.assign(cancel, {
      autofocus: isMessage && cancelsFirst,
      ariaDisabled: dialog.canDismiss ? null : 'true',
    });
    Object.assign(ok, {
      variant: isDanger ? 'danger' : 'primary',
      autofocus: isMessage && !cancelsFirst,
      loading: dialog.busy && !dialog[isCancelling],
      ariaDisabled: dialog[isCancelling] ? 'true' : null,
      disabled: dialog.okDisabled,
    });
    return dialog.cancelLabel ? [cancel, ok] : [ok];
  }
}
