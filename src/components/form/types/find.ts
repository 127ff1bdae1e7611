import { registeredTypes, type FieldType, type FieldTypeMap } from '../field-types.js';
import { builtInTypes } from './built-in.js';

/** The nearest wins: the form's own types, a provider's, the registered ones, the built-in ones. */
export function findType(
  name: string,
  own: FieldTypeMap,
  provided?: FieldTypeMap,
): FieldType | undefined {
  const find = (types?: FieldTypeMap): FieldType | undefined =>
    types && Object.hasOwn(types, name) ? types[name] : undefined;
  return find(own) ?? find(provided) ?? registeredTypes.get(name) ?? find(builtInTypes);
}
