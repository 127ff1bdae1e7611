/**
 * The manifest as it is published. A tool imports what a manifest names, so this one has each class
 * under the entry that exports it, and each tag under the module that registers it.
 */
import { exportsOf } from './surface.js';

const ENTRIES = ['index', 'router/index'];

export function publishedManifest(manifest) {
  const classes = new Map(
    manifest.modules.flatMap(({ declarations }) => declarations).map((each) => [each.name, each]),
  );
  const homes = new Map(
    ENTRIES.toReversed().flatMap((entry) =>
      exportsOf(`src/${entry}.ts`).map((name) => [name, `dist/${entry}.js`]),
    ),
  );
  const referenceTo = (name) => ({ name, module: homes.get(name) });

  /** A base that no entry exports gives way to its own base. */
  function publicBase(reference) {
    const base = classes.get(reference?.name);
    if (!base) return reference?.package ? reference : undefined;
    return homes.has(base.name) ? referenceTo(base.name) : publicBase(base.superclass);
  }

  /** What comes from such a base counts as the class's own. */
  function withPublicReferences(key, value) {
    if (key === 'superclass') return publicBase(value);
    if (key !== 'inheritedFrom') return value;
    return homes.has(value.name) ? referenceTo(value.name) : undefined;
  }

  const entries = ENTRIES.map((entry) => {
    const path = `dist/${entry}.js`;
    const own = [...classes.values()].filter(({ name }) => homes.get(name) === path);
    return {
      kind: 'javascript-module',
      path,
      declarations: JSON.parse(JSON.stringify(own, withPublicReferences)),
      exports: own.map(({ name }) => ({ kind: 'js', name, declaration: referenceTo(name) })),
    };
  });

  const registrations = [...classes.values()]
    .filter(({ tagName }) => tagName)
    .map(({ name, tagName }) => ({
      kind: 'javascript-module',
      path: `dist/define/${tagName.replace('sash-', '')}.js`,
      declarations: [],
      exports: [
        { kind: 'custom-element-definition', name: tagName, declaration: referenceTo(name) },
      ],
    }));

  return { ...manifest, modules: [...entries, ...registrations] };
}
