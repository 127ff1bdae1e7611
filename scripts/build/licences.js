import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function describe(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to quote.`);
  const text = readFileSync(join(folder, file), 'utf8').trim().replace(/\s+/g, ' ');
  return { title: `${name} ${version} (${license})`, text };
}

/** A comment with the licence of Sash and of each package in a chunk. Equal texts stand once. */
export function licenceBanner({ moduleIds }) {
  const folders = new Set(moduleIds.map((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? '.'));
  const titlesByText = new Map();
  for (const { title, text } of [...folders].sort().map(describe)) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const notices = [...titlesByText].map(
    ([text, titles]) => `@license ${titles.join(', ')}\n${text}`,
  );
  return `/*!\n${notices.join('\n\n').replaceAll('*/', '* /')}\n*/`;
}

/** A comment that only names the licence of Sash, for a small file that holds nothing else. */
export const licenceLine = () => `/*! @license ${describe('.').title} */`;
