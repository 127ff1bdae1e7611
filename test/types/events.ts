import { Router, SashDialog, SashForm, SashInput } from 'sash-ui';
import type { FileRejection, FormSubmitEvent, FormValues, MenuSelectEvent } from 'sash-ui';
import type { SashFileInput, SashMenu, SashMenuItem, SashOption, SashTab } from 'sash-ui';
import 'sash-ui/define/menu.js';
import 'sash-ui/define/select.js';
import 'sash-ui/define/tabs.js';
import { typeOf } from './same.js';

typeOf(document.createElement('sash-menu')).is<SashMenu>();
typeOf(document.querySelector('sash-menu-item')).is<SashMenuItem | null>();
typeOf(document.querySelector('sash-option')).is<SashOption | null>();

declare const menu: SashMenu;
declare const files: SashFileInput;
const form = new SashForm();

menu.addEventListener('select', function (event) {
  typeOf(event.detail.item).is<SashMenuItem>();
  typeOf(event.currentTarget.open).is<boolean>();
  typeOf(this).is<SashMenu>();
  // @ts-expect-error The detail has no such key.
  return event.detail.files;
});
menu.addEventListener('toggle', (event) => typeOf(event.newState).is<string>());
menu.addEventListener('keydown', (event) => typeOf(event.key).is<string>(), { capture: true });
menu.addEventListener('of-the-app', (event) => typeOf(event).is<Event>());
menu.addEventListener('select', { handleEvent() {} });
files.addEventListener('reject', ({ detail }) => typeOf(detail.rejections).is<FileRejection[]>());
form.addEventListener('submit', ({ detail }) => typeOf(detail.value).is<FormValues>());

const tabs = document.createElement('sash-tabs');
tabs.router = new Router({ routes: [] });
tabs.addEventListener('tabchange', ({ detail }) => typeOf(detail.tab).is<SashTab>());
tabs.addEventListener('tabclose', ({ detail }) => typeOf(detail.nextValue).is<string>());

const onSelect = (event: MenuSelectEvent): string => event.detail.value;
const onSubmit = (event: FormSubmitEvent): FormValues => event.detail.value;
menu.addEventListener('select', onSelect);
menu.removeEventListener('select', onSelect);
form.addEventListener('submit', onSubmit);
// @ts-expect-error An input's `select` is about text.
new SashInput().addEventListener('select', onSelect);
// @ts-expect-error A menu's event is not a form's.
menu.removeEventListener('select', onSubmit);

export const elements: HTMLElement[] = [menu, form, files];

export class Wizard extends SashDialog {
  step = 0;

  constructor() {
    super();
    this.addEventListener('close', ({ currentTarget }) => currentTarget.returnValue);
  }
}

export class Watched extends SashDialog {
  override addEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    super.addEventListener(type, listener);
  }
}
