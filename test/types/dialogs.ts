import { LitElement, html } from 'lit';
import { asDrawer, asPopover, dialogs } from 'sash-ui/dialogs.js';
import type { DialogHost, DialogRef, DialogResult } from 'sash-ui/dialogs.js';
import EditUser, { type User } from './edit-user.js';
import { typeOf } from './same.js';

const model = { name: 'Ada' };
const lazy = () => import('./edit-user.js');
type Ref = DialogRef<User, number>;

typeOf(dialogs.open(EditUser, { model, host: asDrawer() })).is<Ref>();
typeOf(dialogs.open('edit-user', { model })).is<Ref>();
typeOf(dialogs.open(lazy, { model })).is<Ref>();
typeOf(dialogs.open(async () => ({ EditUser, limit: 5, Map }), { model })).is<Ref>();
typeOf(dialogs.open<User, number>(document.createElement('form'), { model })).is<Ref>();
typeOf(dialogs.open(lazy(), { model })).is<Ref>();
typeOf(dialogs.open(async () => EditUser, { model })).is<Ref>();
typeOf(dialogs.open(new EditUser(), { model })).is<Ref>();

// @ts-expect-error The model is a User.
dialogs.open(EditUser, { model: { name: 7 } });
// @ts-expect-error The model is a User, also through a tag.
dialogs.open('edit-user', { model: 7 });
// @ts-expect-error The model is a User, also through an import.
dialogs.open(lazy, { model: 7 });
// @ts-expect-error The model is a User, also for an element.
dialogs.open(new EditUser(), { model: 7 });
// @ts-expect-error The model cannot be left out.
dialogs.open(EditUser);
// @ts-expect-error The model cannot be left out.
dialogs.open(EditUser, { label: 'Edit' });
// @ts-expect-error The result is a number.
dialogs.open(EditUser, { model, getValue: () => 'seven' });
// @ts-expect-error The result is a number.
dialogs.open(EditUser, { model, canClose: (result: DialogResult<string>) => result.ok });
// @ts-expect-error A class that is no element cannot be shown.
dialogs.open(Map);

const ref = dialogs.open(EditUser, {
  model,
  canClose: async (result) => typeOf(result).is<DialogResult<number>>(),
});
const result = await ref.closed;
// @ts-expect-error There is a value only if it is ok.
typeOf(result.value);
if (result.ok) typeOf(result.value).is<number>();
else typeOf(result.reason).is<string>();
typeOf(dialogs.active.includes(ref)).is<boolean>();

class About extends LitElement {
  declare dialog: DialogRef<void, void>;
}
dialogs.open(About).ok();
typeOf(dialogs.open(class extends HTMLElement {})).is<DialogRef>();
typeOf(dialogs.open('some-tag', { model: 1 })).is<DialogRef>();

dialogs.open(html`Text`);
dialogs.open((dialog) => html`${typeOf(dialog.model).is<User>()}`, { model: model as User });
typeOf(dialogs.open<User, number>((dialog) => html`${dialog.ok(1)}`, { model })).is<Ref>();
// @ts-expect-error The result is a number.
dialogs.open<User, number>((dialog) => html`${dialog.ok('1')}`, { model });

typeOf(await dialogs.alert('Saved')).is<void>();
typeOf(await dialogs.confirm('Sure?', { variant: 'danger' })).is<boolean>();
typeOf(await dialogs.prompt('Name', { validator: (text) => text.trim() })).is<string | null>();

export const bare: DialogHost = (content) => ({ element: content });
// @ts-expect-error A popover needs an anchor.
asPopover({});
