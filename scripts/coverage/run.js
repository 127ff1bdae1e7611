/** `npm run coverage`: runs the tests in Chromium, and fails if they reach too few lines of `src/`. */
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../setup.js';

const LEAST = 95;
/** It runs only in Node. */
const LEFT_OUT = /^src\/server\/|\.d\.ts$/;
/** Comments, and lines that only close something. */
const NO_CODE = /^\s*(\/[/*].*|\*.*|[\])};,]*)$/;

const folder = (process.env.SASH_COVERAGE = mkdtempSync(join(tmpdir(), 'sash-coverage-')));
const passed = run('npm', 'run', 'test:all', '--', '--engine', 'chromium');
const reached = new Set(
  readdirSync(folder).flatMap((file) => readFileSync(join(folder, file), 'utf8').split('\n')),
);
rmSync(folder, { recursive: true });

const { transform } = await import('esbuild');
const { placesIn } = await import('./record.js');

/** The numbers of the lines that are left when the types are gone. */
async function codeLinesOf(file) {
  const source = readFileSync(file, 'utf8');
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  const { code, map } = await transform(source, {
    loader: 'ts',
    sourcemap: true,
    sourcefile: file,
    tsconfigRaw,
  });
  const texts = source.split('\n');
  const numbers = (await placesIn(code, map)).map(([, place]) => Number(place.split(':')[1]));
  const afterImports = source
    .slice(
      0,
      [...source.matchAll(/^(import |(import|export) [^;=]* from )'\S+';$/gm)]
        .map((match) => match.index + match[0].length)
        .at(-1) ?? 0,
    )
    .split('\n').length;
  return [...new Set(numbers)].filter(
    (number) => number > afterImports && !NO_CODE.test(texts[number - 1]),
  );
}

let [total, missed] = [0, 0];
for (const name of readdirSync('src', { recursive: true }).sort()) {
  const file = `src/${name.replaceAll('\\', '/')}`;
  if (!file.endsWith('.ts') || LEFT_OUT.test(file)) continue;
  const lines = await codeLinesOf(file);
  const others = lines.filter((number) => !reached.has(`${file}:${number}`));
  total += lines.length;
  missed += others.length;
  if (others.length) console.log(`${file}: not run: ${others.sort((a, b) => a - b).join(' ')}`);
}

const share = (100 * (total - missed)) / total;
console.log(`\n${total - missed} of ${total} lines ran: ${share.toFixed(1)}%, of ${LEAST}% needed`);
process.exitCode = passed && share >= LEAST ? 0 : 1;
