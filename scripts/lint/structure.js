/** ESLint rules that hold the structure of `src/`. `eslint.config.js` gives them the folders. */
import { relative, resolve, sep } from 'node:path';
import { findChain, importsIn } from './imports.js';

const isWithin = (path, folder) => path === folder || path.startsWith(`${folder}/`);

/**
 * Makes a rule that judges each import of a file. `check` returns what is wrong with one, if
 * anything. It is given paths from `src/`: `from`, and `to` unless a package is imported.
 */
function importRule(description, optionTypes, check) {
  const properties = Object.fromEntries(
    Object.entries(optionTypes).map(([name, type]) => [name, { type }]),
  );
  return {
    meta: {
      type: 'problem',
      docs: { description },
      schema: [{ type: 'object', properties, additionalProperties: false }],
    },
    create: ({ cwd, filename, options, sourceCode, report }) => ({
      Program() {
        const pathOf = (file) => relative(resolve(cwd, 'src'), file).replaceAll(sep, '/');
        const from = pathOf(filename);
        for (const each of importsIn(filename, sourceCode.text)) {
          const to = each.target && pathOf(each.target);
          /** The chain from here to an import that `isGoal` accepts, as text. */
          const chainTo = (isGoal, how) =>
            findChain(each, isGoal, how)
              ?.map(({ target, specifier }) => (target ? pathOf(target) : specifier))
              .reduce((text, step) => `${text} → ${step}`, from);
          const message = check({ ...each, filename, from, to, chainTo }, options[0] ?? {});
          if (message) report({ message, loc: sourceCode.getLocFromIndex(each.start) });
        }
      },
    }),
  };
}

const noCircles = importRule('Refuse a circle of imports', {}, ({ filename, chainTo }) => {
  const circle = chainTo(({ target }) => target === filename);
  return circle && `A circle of imports: ${circle}. Move what they share to a file of its own.`;
});

const direction = importRule(
  'Let a folder import only from the rows above its own',
  { rows: 'array', onlyFor: 'object', standalone: 'array' },
  ({ from, to, specifier }, { rows, onlyFor = {}, standalone = [] }) => {
    if (isWithin(specifier, 'sash-ui')) return 'Import the file, not an entry of the package.';
    if (!to) return undefined;
    const alone = standalone.find((folder) => isWithin(from, folder));
    if (alone && !isWithin(to, alone)) return `src/${alone} may import nothing of the kit.`;

    const [own, other] = [from, to].map((path) => path.split('/')[0]);
    if (own === other) return undefined;
    const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));
    const unlisted = [own, other].find((folder) => rowOf(folder) < 0);
    if (unlisted) return `src/${unlisted} is in no row. Give it one in eslint.config.js.`;
    if (rowOf(other) >= rowOf(own)) {
      return `src/${own} may not import src/${other}, which is not in a row above its own.`;
    }
    const users = onlyFor[other];
    const isBarred = users && !users.some((user) => isWithin(from, user));
    return isBarred ? `src/${other} is only for: ${users.join(', ')}.` : undefined;
  },
);

const noInnerFiles = importRule(
  "Refuse an import of another component's inner files",
  { alsoPublic: 'array' },
  ({ from, to }, { alsoPublic = [] }) => {
    const name = to?.match(/^components\/([^/]+)\//)?.[1];
    if (!name || isWithin(from, `components/${name}`)) return undefined;
    const main = `components/${name}/${name}.ts`;
    if (to === main || alsoPublic.includes(to)) return undefined;
    return `${to} is an inner file. Use ${main}, or move what is shared to a row above.`;
  },
);

const LIT = /^(lit(-html|-element)?|@lit(-labs)?)($|\/)/;

const noLit = importRule(
  'Refuse an import that leads to Lit',
  { skipTypes: 'boolean' },
  ({ chainTo }, options) => {
    const chain = chainTo(({ specifier }) => LIT.test(specifier), options);
    return chain && `This must be free of Lit: ${chain}.`;
  },
);

export default {
  meta: { name: 'structure' },
  rules: { 'no-circles': noCircles, direction, 'no-inner-files': noInnerFiles, 'no-lit': noLit },
};
