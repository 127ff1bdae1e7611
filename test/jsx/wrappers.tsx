import { useRef } from 'react';
import type { FormSubmitEvent, SashInput as InputElement, SashMenuItem } from 'sash-ui';
import {
  SashButton,
  SashCheckbox,
  SashDialog,
  SashForm,
  SashInput,
  SashMenu,
  SashSelect,
  SashTooltip,
  type SashButtonProps,
} from 'sash-ui/react.js';
import { typeOf } from '../types/same.js';

const input = useRef<SashInput>(null);
typeOf(input.current).is<InputElement | null>();

export const Save = (props: SashButtonProps) => <SashButton variant="primary" {...props} />;

export const right = [
  <SashButton
    commandFor="edit"
    commandfor="edit"
    className="a"
    aria-pressed
    onClick={(e) => e.currentTarget.loading}
  />,
  <SashInput
    ref={input}
    autoComplete="name"
    onChange={(e) => typeOf(e.target.value).is<string>()}
  />,
  <SashCheckbox defaultChecked onCommit={(e) => typeOf(e.currentTarget.checked).is<boolean>()} />,
  <SashSelect multiple defaultValue={['a']} options={[{ value: 'a' }]} />,
  <SashDialog
    defaultOpen
    onBeforeToggle={(e) => e.newState}
    onCancel={(e) => e.preventDefault()}
  />,
  <SashMenu onSelect={(e) => typeOf(e.detail.item).is<SashMenuItem>()} />,
  <SashForm
    onSubmit={(e: FormSubmitEvent) => e.detail.value}
    onFieldError={(e) => e.detail.error}
  />,
  <SashTooltip htmlFor="copy" for="copy" />,
];

export const wrong = [
  // @ts-expect-error No such keyword.
  <SashButton size="huge" />,
  // @ts-expect-error It is a boolean.
  <SashDialog open="yes" />,
  // @ts-expect-error An input has one value.
  <SashInput defaultValue={['a']} />,
  // @ts-expect-error An input does not close.
  <SashInput onClose={() => {}} />,
  // @ts-expect-error The ref is for another element.
  <SashDialog ref={input} />,
  // @ts-expect-error The detail has no such key.
  <SashMenu onSelect={(e) => e.detail.files} />,
];
