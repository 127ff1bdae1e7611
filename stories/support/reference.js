/** The reference part of an element's docs page, as Markdown. */
import { tablesOf } from '../../scripts/build/reference.js';
import { elementOf } from './from-manifest.js';

/** The tokens that the element's style sheets read, or those of the elements that it renders. */
function tokensOf({ elementStyles = [], dependencies = [] }) {
  const own = elementStyles.flatMap(({ cssText }) => cssText.match(/--sash-[\w-]+/g) ?? []);
  return [...own, ...dependencies.flatMap(tokensOf)];
}

export function referenceOf(tag) {
  const element = elementOf(tag);
  const tables = tablesOf(element);
  const isOwn = (token) => /^--sash-\w+-/.test(token);
  const shared = [...new Set(tokensOf(customElements.get(tag)))].filter((each) => !isOwn(each));
  if (shared.length)
    tables.Tokens.push(`Of the theme's tokens, it uses \`${shared.sort().join('`, `')}\`.`);
  // The attributes stand above, beside their controls.
  delete tables.Attributes;
  return Object.entries(tables)
    .map(([heading, parts]) => `## ${heading}\n\n${parts.join('\n\n') || 'None.'}`)
    .join('\n\n');
}
