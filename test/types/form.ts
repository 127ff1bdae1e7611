import { Container, FieldTypes, registerFieldType } from 'sash-ui';
import type { Field, FieldGroup, FieldType, FormSubmitEvent, SashSlider } from 'sash-ui';
import 'sash-ui/define/form.js';
import { typeOf } from './same.js';

interface User {
  name: string;
  age: number | null;
}
declare const user: User;

const form = document.createElement('sash-form');
form.value = user;
form.fields = [
  { name: 'name', required: true, maxLength: 20, validate: (name: string) => name.trim() && null },
  { name: 'age', type: 'number', visible: ({ name }) => name !== '' },
  { name: 'terms', type: 'checkbox', validate: (agreed: boolean) => agreed },
  { name: 'mail', validate: async (_mail, _values, { signal }) => (signal.aborted ? '' : 'No') },
  {
    label: 'Address',
    columns: 2,
    disabled: { any: [{ field: 'age', max: 17 }, { not: { field: 'name' } }] },
    fields: [{ name: 'city', type: 'select', options: { field: 'land', cases: { fr: ['Lyon'] } } }],
  },
];
form.errors = { name: ['Too short.', 'Taken.'], address: { city: 'Unknown.' } };
form.validator = async ({ age }) => (age === null ? { age: 'Missing.' } : undefined);
typeOf(form.dirty).is<boolean>();
typeOf(form.value.name).is<unknown>();
typeOf(form.errors).is<Record<string, string>>();
export const onSubmit = ({ detail }: FormSubmitEvent<User>) => typeOf(detail.value).is<User>();

export const wrong: (Field | FieldGroup)[] = [
  // @ts-expect-error A field has a name.
  { label: 'Name' },
  // @ts-expect-error A rule is not code in a string.
  { name: 'a', visible: 'b > 1' },
  // @ts-expect-error An option has a value.
  { name: 'a', options: [{ label: 'One' }] },
  // @ts-expect-error A number is no verdict.
  { name: 'a', validate: () => 0 },
];
// @ts-expect-error It follows from the values.
form.dirty = false;

const slider: FieldType<SashSlider> = { tag: 'sash-slider', read: ({ value }) => Number(value) };
form.types = { slider };
registerFieldType('slider', slider)();
new Container().register(FieldTypes, { useValue: { slider } });
// @ts-expect-error A type has a tag.
registerFieldType('stars', {});
