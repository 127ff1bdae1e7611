import { html, type TemplateResult } from 'lit';
import { SashButton, SashInput, ValueControl, token } from 'sash-ui';
import { define, defineAttribute, variant, type DialogService } from 'sash-ui';
import { FakeDialogService, deepQuery, stage, waitFor } from 'sash-ui/testing.js';

const Save = variant(SashButton, 'save-button', {
  props: { variant: 'primary' },
  slots: { default: (host) => host.size },
});
export const size: string = new (variant(Save, 'small-save'))().size;
// @ts-expect-error: no such variant
variant(SashButton, 'odd-button', { props: { variant: 'odd' } });

class Rating extends ValueControl {
  protected renderControl(): TemplateResult {
    return html`<button id="control" @click=${() => this.commit(1)}></button>`;
  }
}
define([Rating, SashInput], { prefix: 'acme' });
// @ts-expect-error: a list cannot have one tag
define([Rating], 'my-rating');

defineAttribute<SashInput>('select-all', { connected: (field) => field.select() });

const { element } = await stage(Rating, { providers: [[token('Name'), { useValue: 'Ada' }]] });
export const value: string = element.value;
export const field: SashInput = await waitFor(() => deepQuery<SashInput>(element, 'sash-input'));
export const service: DialogService = new FakeDialogService([true, { ok: true, value: 1 }]);
