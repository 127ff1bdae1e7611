/** What a template may give each element. The typings of all frameworks share it. */
import { members, qualify, specifier } from './declarations.js';

export const PROPS = 'element/props';

/** Text in HTML, which a template would rather give as a number. */
const MAY_BE_NUMBERS = ['min', 'max', 'step', 'value', 'defaultValue'];

function propertyType(element, { name, type, writeType, attribute }) {
  if (writeType) return `(${qualify(writeType.text, PROPS)})`;
  const own = `${element.name}['${name}']`;
  if (attribute && type.text === 'number') return `${own} | \`\${number}\` | null`;
  return MAY_BE_NUMBERS.includes(name) ? `${own} | number | null` : `${own} | null`;
}

/** The type of an attribute that has no property of its name. `Flag` is that of a boolean one. */
function attributeType(element, { fieldName, type }) {
  if (!fieldName) return 'string';
  if (type.text === 'boolean') return 'Flag';
  return `Extract<${element.name}Properties['${fieldName}'], string | number>`;
}

function declare(element) {
  const { name, module, properties, attributes } = element;
  const names = properties.map((each) => each.name);
  const typed = (list, typeOf) =>
    members(
      list.map((each) => ({ ...each, type: typeOf(element, each) })),
      { optional: true },
    );
  const others = attributes.filter((each) => !names.includes(each.name));
  return `import type { ${name}, ${name}Events } from '${specifier(PROPS, module)}';
export type { ${name}, ${name}Events };
export interface ${name}Properties ${typed(properties, propertyType)}
export interface ${name}Attributes<Flag> ${typed(others, attributeType)}
`;
}

export const propTypings = (elements) => ({ [`${PROPS}.d.ts`]: elements.map(declare).join('\n') });
