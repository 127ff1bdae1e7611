import { html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import { toast, type Field, type SashForm } from 'sash-ui';
import { inject } from 'sash-ui/di.js';
import { dialogs, type DialogRef, type DialogResult } from 'sash-ui/dialogs.js';
import { Router } from 'sash-ui/router.js';
import { Api, type Draft, type Issue } from '../services/api.js';
import { Issues } from '../services/issues.js';
import { AppElement } from '../widgets/element.js';
import { assigneeField, priorityField, statusField } from '../widgets/fields.js';

/** The content of the dialog that edits an issue. Without a model, it makes a new one. */
export default class EditIssue extends AppElement {
  declare dialog: DialogRef<Issue | undefined, Draft>;
  @query('sash-form') form!: SashForm;

  readonly #api = inject(Api);
  readonly #issues = inject(Issues);
  readonly #router = inject(Router);
  #saving: Promise<boolean> | undefined;

  override firstUpdated(): void {
    const { dialog, form } = this;
    dialog.okLabel = this.t.save;
    // No guard is asked about a reload.
    addEventListener('beforeunload', (event) => form.dirty && event.preventDefault(), {
      signal: dialog.signal,
    });
  }

  override render(): TemplateResult {
    const { t } = this;
    const fields: Field[] = [
      { name: 'title', label: t.title, required: true, maxLength: 120, span: 'full' },
      { name: 'description', type: 'textarea', label: t.description, span: 'full' },
      { ...statusField(t), required: true, defaultValue: 'open' },
      { ...priorityField(t), required: true, defaultValue: 'medium' },
      assigneeField(t, this.#api),
      { name: 'due', type: 'date', label: t.due },
      {
        name: 'uploads',
        type: 'file',
        label: t.addFiles,
        multiple: true,
        maxFiles: 5,
        maxSize: 2_000_000,
        span: 'full',
      },
    ];
    return html`<sash-form
      columns="2"
      submitlabel=""
      .fields=${fields}
      .defaultValue=${this.dialog.model}
    ></sash-form>`;
  }

  /** The dialog asks this when the user has pressed a button. */
  canClose(result: DialogResult<Draft>): boolean | Promise<boolean> {
    return !result.ok || (this.#saving = this.form.waitUntil(this.#save(result.value)));
  }

  /** The router asks this for every way out, Back included. */
  async canLeave(): Promise<boolean> {
    const { t } = this;
    await this.#saving;
    return (
      !this.form.dirty ||
      dialogs.confirm(t.discardChanges, { variant: 'danger', okLabel: t.discard })
    );
  }

  async #save(draft: Draft): Promise<void> {
    const { model, closed } = this.dialog;
    const { id } = await this.#issues.save(model?.id, draft);
    toast(this.t.saved(id), { variant: 'success' });
    // Only the server knows whether a new issue belongs in the list.
    if (!model) void closed.then(() => this.#router.reload());
  }
}
