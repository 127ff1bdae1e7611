/** What the build tells a wrapper about its element. It comes from the manifest. */
export interface Shape {
  name: string;
  tag: string;
  /** Its writable properties, each with its attribute, or with `''` if it has none. */
  properties: Record<string, string>;
  /** The type of event that each `on…` prop listens for. */
  events: Record<string, string>;
}

export type Props = Record<string, unknown>;

/** An element, with properties that only its shape knows. */
export type Host = HTMLElement & Record<string, unknown>;
