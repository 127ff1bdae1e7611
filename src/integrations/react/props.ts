/** What every element takes in JSX, beside its own properties and events. */
import type { ChangeEvent, HTMLAttributes, RefAttributes } from 'react';

/** React has these on every element, but they mean something only on a form control. */
type ControlProps = 'defaultValue' | 'defaultChecked';

/** React listens for these on the native elements that fire them, and never on a custom one. */
type Unheard = `on${
  'BeforeToggle' | 'Cancel' | 'Close' | 'Error' | 'Invalid' | 'Load' | 'Select' | 'Toggle'}`;

export type WrapperProps<Target> = Omit<HTMLAttributes<Target>, ControlProps | Unheard>;

export interface TagProps<Target>
  extends Omit<WrapperProps<Target>, 'onChange'>, RefAttributes<Target> {
  class?: string | undefined;
  onChange?: ((event: ChangeEvent<Target> & { target: Target }) => void) | undefined;
}
