import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { attribute } from '../../element/attribute.js';
import { html } from '../../element/html.js';
import { icon } from '../../element/icons.js';
import { builtIn, readAttribute, writeAttribute } from '../../element/internal.js';
import { field } from '../../form/field.styles.js';
import { FormControl, type FormValue } from '../../form/form-control.js';
import { chosenFiles, hydrate } from '../../form/hydration.js';
import { autofill, commitEdit, hasOwnLabel, intercept } from '../../form/internal.js';
import { renderLabel } from '../../form/labels.js';
import { WriteBack } from '../../form/write-back.js';
import { LangWatcher } from '../../i18n/lang.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { base } from '../../theme/base.styles.js';
import { icons } from '../../theme/icon.styles.js';
import { sizes } from '../../theme/size.styles.js';
import { ignoredIn } from './accept.js';
import { takeDrops } from './drop-target.js';
import { styles } from './file-input.styles.js';
import { parseSize } from './file-size.js';
import { fileListOf, isSameList, takeIn, type Offer, type Refusal } from './intake.js';
import { renderFiles, renderRejections } from './lists.js';
import { Previews } from './previews.js';

const UPLOAD = 'M8 10.5v-8m-3 3 3-3 3 3m-8.5 5v3h11v-3';

const notASize = (text: string): string => `maxsize must be a size such as "2 MB", not "${text}"`;

/**
 * A field for files, which the user chooses or drops.
 *
 * @tag sash-file-input
 * @slot - What the drop zone says.
 * @slot icon - The icon of the drop zone.
 * @fires {CustomEvent<{ rejections: FileRejection[] }>} reject - Some of the user's files were not taken.
 * @fires {Event} cancel - The user has closed the file picker without a change.
 * @csspart box - The drop zone.
 * @csspart list - The list of files.
 * @csspart file - Each file in it.
 * @csspart preview - A file's picture or icon.
 * @csspart file-name - A file's name.
 * @csspart file-size - A file's size.
 * @csspart remove-button - The button that removes a file.
 * @csspart rejection - Each line that says why a file was not taken.
 * @cssstate dragover - Files are being dragged over it.
 * @key Enter, Space - Opens the file picker, or presses a file's remove button.
 */
export class SashFileInput extends FormControl<File[]> {
  static override tagName = 'sash-file-input';
  /** @internal */
  static override [builtIn] = true;
  static override styles: CSSResultGroup = [base, sizes, icons, field, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'maxsize'];
  }

  /** The extensions and types that the user may add, such as `.pdf,image/*`. */
  @attribute('') accept!: string;

  /** Whether it holds several files. Each choice or drop then adds to them. */
  @attribute(false) multiple!: boolean;

  /** The most files that the user may add, with `multiple`. */
  @attribute(Infinity) maxFiles!: number;

  /** The camera that a phone opens in place of its file picker: `user` or `environment`. */
  @attribute('') capture!: string;

  readonly #lang = new LangWatcher(this, () => {
    this.changed();
  });
  readonly #previews = new Previews(this);
  readonly #writeBack = new WriteBack();
  #files: readonly File[] = [];
  #fileList: FileList | undefined;
  #rejections: readonly Refusal[] = [];

  constructor() {
    super();
    hydrate(this, chosenFiles);
    takeDrops(this, {
      isOpen: () => !this.isDisabled,
      hover: (isOver) => {
        this.toggleState('dragover', isOver);
      },
      take: (offers) => {
        this.#take(offers);
      },
    });
  }

  /** Always `file`. */
  get type(): string {
    return 'file';
  }

  /**
   * The most bytes in a file that the user adds. It can be given with a unit, as in `2 MB`.
   * @attr maxsize
   */
  get maxSize(): number {
    const bytes = parseSize(this[readAttribute]('maxsize') ?? '');
    return bytes >= 0 ? bytes : Infinity;
  }

  set maxSize(size: number | string | null | undefined) {
    const text = size === Infinity ? '' : String(size ?? '');
    if (text && isNaN(parseSize(text))) {
      throw new TypeError(`<${this.localName}>: ${notASize(text)}`);
    }
    this[writeAttribute]('maxsize', text || null);
  }

  /** Its files. It also takes an array, or `null` for none. Limits hold only for the user. */
  get files(): FileList {
    return (this.#fileList ??= fileListOf(this.#files));
  }

  set files(files: FileList | readonly File[] | null | undefined) {
    const list = Array.from(files ?? []);
    // By tag, since a file from another frame is no instance of this one's class.
    const isFile = (each: unknown): boolean => ({}).toString.call(each) === '[object File]';
    if (list.length !== (files ?? []).length || !list.every(isFile)) {
      throw new TypeError(`<${this.localName}>: files must be a FileList or an array of files`);
    }
    // A script that answers `change` must not take the reasons away before they are read.
    const isWriteBack =
      this.#writeBack.isAnswering || (list.length > 0 && isSameList(list, this.#files));
    if (!isWriteBack) this.#rejections = [];
    this.#hold([...new Set(list)]);
  }

  /** As in HTML, a made-up path to the first file. Setting `''` empties it. */
  get value(): string {
    const [first] = this.#files;
    return first ? `C:\\fakepath\\${first.name}` : '';
  }

  set value(value: string | null | undefined) {
    if ((value ?? '') !== '') {
      const message = `<${this.localName}>: value can only be set to ''. Set files instead`;
      throw new DOMException(message, 'InvalidStateError');
    }
    this.files = null;
  }

  protected override get control(): HTMLInputElement {
    return super.control as HTMLInputElement;
  }

  protected override get currentValue(): File[] {
    return [...this.#files];
  }

  /** As in HTML, no file is submitted as an empty one without a name. */
  protected override get formValue(): FormValue {
    const data = new FormData();
    const none = new File([], '', { type: 'application/octet-stream' });
    const files = this.#files.length ? this.#files : [none];
    if (this.name) for (const file of files) data.append(this.name, file);
    return data;
  }

  protected override get restorable(): boolean {
    return false;
  }

  /** Opens the file picker. As in HTML, that needs a click or a key just before it. */
  showPicker(): void {
    this.control.showPicker();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (!text || text === old) return;
    const ignored = name === 'accept' && ignoredIn(text);
    if (ignored) {
      console.error(`<${this.localName}>: accept takes ".png" or "image/png", not "${ignored}"`);
    } else if (name === 'maxsize' && isNaN(parseSize(text))) {
      console.error(`<${this.localName}>: ${notASize(text)}`);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.toggleState('dragover', false);
  }

  /** @internal */
  override [intercept](event: Event): void {
    if (event.type === 'input' && event.composedPath()[0] === this.control) this.#onPick(event);
    else super[intercept](event);
  }

  /** @internal */
  protected override [autofill](given: string | File): void {
    if (typeof given !== 'string') this.#take([{ file: given }]);
  }

  protected override reset(): void {
    this.#rejections = [];
    this.#hold([]);
  }

  protected override restore(): void {
    // A page is not given the means to open a file again.
  }

  /** The native input holds the same files, so that it judges `required` and speaks their names. */
  protected override controlRendered(input: HTMLInputElement): void {
    if (!isSameList(input.files ?? [], this.#files)) input.files = fileListOf(this.#files);
  }

  protected override render(): TemplateResult {
    const { multiple, isDisabled } = this;
    return html`
      ${renderLabel(this.label, this[hasOwnLabel])}
      <div id="box" part="box">
        <slot name="icon">${icon(UPLOAD)}</slot>
        <span aria-disabled=${isDisabled}>
          <slot>
            <b>${localize(this, multiple ? strings.chooseFiles : strings.chooseFile)}</b>
            ${` ${localize(this, multiple ? strings.orDropFiles : strings.orDropFile)}`}
          </slot>
        </span>
        <input
          id="control"
          type="file"
          accept=${this.accept || nothing}
          capture=${this[readAttribute]('capture') ?? nothing}
          aria-invalid=${this.showsError}
          ?multiple=${multiple}
          ?required=${this.required}
          ?disabled=${isDisabled}
          @input=${this.#onPick}
          @change=${this.#onPick}
          @cancel=${this.#onCancel}
        />
      </div>
      ${renderRejections(this, this.#rejections)} ${this.renderMessages()}
      ${renderFiles(this, this.#files, {
        lang: this.#lang.lang,
        disabled: isDisabled,
        previews: this.#previews,
        remove: this.#remove,
      })}
    `;
  }

  #hold(files: readonly File[]): void {
    if (isSameList(files, this.#files)) {
      this.changed();
      return;
    }
    this.#files = files;
    this.#fileList = undefined;
    this.#previews.keepOnly(files);
    // The validator is asked once for each value as JSON, in which all files look alike.
    this.revalidate();
  }

  /** Takes the user's change, and tells of it. */
  #edit(files: readonly File[], rejections: readonly Refusal[] = []): void {
    const isChange = !isSameList(files, this.#files);
    this.#rejections = rejections;
    this.#hold(files);
    this.#writeBack.announce();
    if (isChange) this[commitEdit]();
    if (!rejections.length) return;
    const detail = {
      rejections: rejections.map(({ explain, ...rest }) => ({ ...rest, message: explain() })),
    };
    this.dispatchEvent(new CustomEvent('reject', { bubbles: true, detail }));
  }

  #take(offers: Offer[]): void {
    const { files, rejections } = takeIn(this.#files, offers, this);
    this.#edit(files, rejections);
  }

  /** The native events are not passed on: the pick may turn out to change nothing. */
  #onPick(event: Event): void {
    event.stopImmediatePropagation();
    const picked = [...(this.control.files ?? [])];
    if (isSameList(picked, this.#files)) return;
    if (picked.length) this.#take(picked.map((file) => ({ file })));
    else {
      // Chromium empties its input when the picker is cancelled.
      this.refresh();
      this.#onCancel(event);
    }
  }

  #onCancel(event: Event): void {
    event.stopPropagation();
    this.dispatchEvent(new Event('cancel', { bubbles: true }));
  }

  readonly #remove = (index: number): void => {
    const buttons = this.renderRoot.querySelectorAll('button');
    // First, so that focus does not leave with the button.
    (buttons[index + 1] ?? buttons[index - 1] ?? this.control).focus();
    this.#edit(this.#files.filter((_, each) => each !== index));
  };
}
