/** The names that the examples in the docs take for granted. A block's own declarations hide them. */
import type * as Lit from 'lit';
import type * as Sash from 'sash-ui';
import 'sash-ui/define/all.js';

type View = new () => HTMLElement;

declare module 'sash-ui/router.js' {
  interface RouteMeta {
    role?: string;
  }
}

declare global {
  const LitElement: typeof Lit.LitElement, html: typeof Lit.html, render: typeof Lit.render;
  const asTooltip: typeof Sash.asTooltip, dialogs: typeof Sash.dialogs, toast: typeof Sash.toast;
  const channel: typeof Sash.channel, consume: typeof Sash.consume, provide: typeof Sash.provide;
  type DialogRef<Model, Result> = Sash.DialogRef<Model, Result>;
  type DialogResult<Result> = Sash.DialogResult<Result>;
  type RouteConfig = Sash.RouteConfig;

  const app: Sash.Container, container: Sash.Container, router: Sash.Router;
  const city: Sash.SashCombobox, people: Sash.SashCombobox, country: Sash.SashSelect;
  const field: Sash.SashInput, form: Sash.SashForm, photos: Sash.SashFileInput;
  const picker: Sash.SashDatePicker, host: HTMLElement, link: HTMLElement;

  interface User {
    name: string;
    isAdmin: boolean;
    roles: string[];
  }
  interface Item {
    price: number;
  }
  interface Api {
    check(code: string): Promise<void>;
    save(user: User): Promise<void>;
    user(id: string | undefined, signal: AbortSignal): Promise<User>;
  }
  const api: Api, book: Item, user: User, pasted: File;
  const HttpApi: new () => Api, Users: new () => { count: number }, Draft: new () => object;
  const UserId: Sash.Token<string | undefined>;
  const Home: View, Profile: View, NotFound: View;
  const EditUser: new () => HTMLElement & { dialog: DialogRef<User, User> };

  function citiesOf(country: unknown): Sash.OptionData[];
  function fetchRoutes(): Promise<RouteConfig[]>;
  function isTaken(name: unknown, signal: AbortSignal): Promise<boolean>;
  function publish(): Promise<{ title: string }>;
  function remove(): void;
  function restore(): void;
  function save(value: object): Promise<void>;
  function shrink(file: File): void;
}
