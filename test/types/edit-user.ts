import { LitElement } from 'lit';
import type { DialogRef } from 'sash-ui/dialogs.js';

export interface User {
  name: string;
}

export default class EditUser extends LitElement {
  declare dialog: DialogRef<User, number>;

  save() {
    this.dialog.ok(this.dialog.model.name.length);
    // @ts-expect-error The result is a number.
    this.dialog.ok('7');
    // @ts-expect-error The result cannot be left out.
    this.dialog.ok();
    // @ts-expect-error The result is a number.
    this.dialog.getValue = () => '7';
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'edit-user': EditUser;
  }
}
