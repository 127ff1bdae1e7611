/** Builds the manifest from the source and its JSDoc. It has each class in the module that declares it. */
import { readFileSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';

/** The source of a default value, or of the built-in text that it names. */
function defaultOf(node) {
  if (node.expression?.getText() !== 'strings') return node.getText();
  const strings = readFileSync('src/i18n/strings.ts', 'utf8');
  return strings.match(new RegExp(`const ${node.name.text} = ('.*');`))[1];
}

/** Teaches the analyzer our `@attribute(default, { name })` decorator. */
const attributeDecorator = {
  name: 'attribute-decorator',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const classDoc = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const call = ts.getDecorators(member)?.[0]?.expression;
      if (call?.expression.getText() !== 'attribute') continue;
      const [fallback, options] = call.arguments;
      const field = classDoc.members.find(({ name }) => name === member.name.text);
      const renamed = options?.properties.find(({ name }) => name.text === 'name');
      const name = renamed?.initializer.text ?? field.name.toLowerCase();
      Object.assign(field, { attribute: name, reflects: true, default: defaultOf(fallback) });
      field.type = { text: keywordsOf(options) ?? field.type.text };
      const { type, description } = field;
      (classDoc.attributes ??= []).push({
        name,
        fieldName: field.name,
        type,
        default: field.default,
        description,
      });
    }
  },
};

/** The lists of keywords, such as `SIZES`, by file and name. Tools need them spelled out. */
const keywordLists = [];

function collectKeywordLists(node) {
  const list = ts.isVariableDeclaration(node) && node.initializer?.expression;
  if (list && ts.isArrayLiteralExpression(list)) {
    const keywords = list.elements.map((each) => each.getText()).join(' | ');
    keywordLists.push({ file: node.getSourceFile(), name: node.name.getText(), keywords });
  }
  ts.forEachChild(node, collectKeywordLists);
}

function keywordsOf(options) {
  const oneOf = options?.properties.find(({ name }) => name.text === 'oneOf')?.initializer;
  if (!oneOf) return undefined;
  const named = keywordLists.filter(({ name }) => name === oneOf.text);
  return (named.find(({ file }) => file === oneOf.getSourceFile()) ?? named[0]).keywords;
}

/** A setter often takes more than its getter gives. Typings for frameworks need that as `writeType`. */
const setterTypes = {
  name: 'setter-types',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node) || !node.name) return;
    const classDoc = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    const generics = node.typeParameters?.map(({ name }) => name.text) ?? [];
    for (const setter of node.members.filter(ts.isSetAccessor)) {
      const text = setter.parameters[0].type?.getText();
      const field = classDoc.members.find(({ name }) => name === setter.name.getText());
      const isGeneric = text?.split(/\W+/).some((word) => generics.includes(word));
      if (field && text && !isGeneric) field.writeType = { text };
    }
  },
};

/** Notes each `@key Enter, Space - What they do.` of an element, as `keys`. */
const keyTags = {
  name: 'key-tags',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const classDoc = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const { tagName, comment } of ts.getJSDocTags(node)) {
      if (tagName.text !== 'key') continue;
      const [name, description] = comment.split(' - ');
      (classDoc.keys ??= []).push({ name, description });
    }
  },
};

/** The analyzer gives a member that overrides another the type of the base. This notes its own. */
const ownTypes = {
  name: 'own-types',
  moduleLinkPhase({ moduleDoc }) {
    for (const each of moduleDoc.declarations.flatMap(typedItems)) {
      if (each.type) each.ownType = each.type;
    }
  },
};

const typedItems = ({ members = [], attributes = [], events = [] }) => [
  ...members,
  ...attributes,
  ...events,
];

/** The analyzer takes `other[key] = …` in a constructor for a field with no name. */
const isPublic = ({ name, privacy, static: isStatic }) =>
  !!name && !privacy && !isStatic && !name.startsWith('#');

/** The analyzer passes attributes, members and events down to subclasses, but not these. */
const INHERITED = ['slots', 'cssParts', 'cssStates', 'keys'];

function inherit(element, classes) {
  for (let base = element; (base = classes.get(base.superclass?.name));) {
    for (const key of INHERITED) {
      const own = element[key] ?? [];
      const inherited = (base[key] ?? []).filter(
        ({ name }) => !own.some((each) => each.name === name),
      );
      if (inherited.length) element[key] = [...own, ...inherited];
    }
  }
}

function buildManifest() {
  const modules = readdirSync('src', { recursive: true })
    .map((file) => `src/${file.replaceAll(sep, '/')}`)
    .filter((file) => file.endsWith('.ts') && !file.startsWith('src/cdn/'))
    .sort()
    .map((file) =>
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  modules.forEach(collectKeywordLists);

  const analysis = create({
    modules,
    plugins: [attributeDecorator, setterTypes, keyTags, ownTypes],
  });
  const declarations = analysis.modules.flatMap((module) => module.declarations);
  for (const each of declarations.flatMap(typedItems)) {
    if (each.ownType) each.type = each.ownType;
    delete each.ownType;
  }
  const classes = new Map(
    declarations.filter(({ kind }) => kind === 'class').map((each) => [each.name, each]),
  );
  for (const element of classes.values()) {
    inherit(element, classes);
    element.members = element.members?.filter(isPublic);
    // A drawer or a window has a size of its own, in place of the dialog's.
    element.cssProperties = element.cssProperties?.filter(({ inheritedFrom }) => !inheritedFrom);
    // It guesses at events from calls of `dispatchEvent`; the real ones are all described.
    element.events = element.events?.filter(({ description }) => description);
  }

  for (const module of analysis.modules) {
    module.declarations = module.declarations.filter(({ kind }) => kind === 'class');
    module.exports = module.exports.filter(({ declaration }) => classes.has(declaration?.name));
  }
  analysis.modules = analysis.modules.filter((module) => module.declarations.length);
  // The package holds the built modules, not the source.
  return JSON.parse(JSON.stringify(analysis).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/$1.js"'));
}

export const manifest = buildManifest();
