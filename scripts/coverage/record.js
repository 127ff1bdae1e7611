/** Notes the lines of `src/` that a Chromium page runs, in the folder that `SASH_COVERAGE` names. */
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.SASH_COVERAGE;

function sourceMapOf({ text }) {
  const [, address] =
    /\/\/# sourceMappingURL=(\S+)\s*$/.exec(text.slice(text.lastIndexOf('//# sourceMappingURL'))) ??
    [];
  if (address?.startsWith('data:')) return Buffer.from(address.split(',')[1], 'base64').toString();
  const file = `dist/cdn/${address}`;
  return address && existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** Each place in a script that comes from our source, as its offset and `file:line`. */
export async function placesIn(text, map, url = '') {
  const { TraceMap, eachMapping } = await import('@jridgewell/trace-mapping');
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const places = [];
  eachMapping(new TraceMap(map), ({ source, originalLine, generatedLine, generatedColumn }) => {
    if (!source || source.includes('node_modules')) return;
    const [file] = /src\/[\w/.-]+\.ts/.exec(url) ?? /src\/[\w/.-]+\.ts$/.exec(source) ?? [];
    if (file) places.push([starts[generatedLine - 1] + generatedColumn, `${file}:${originalLine}`]);
  });
  return places;
}

const placesByText = new Map();

async function linesRunBy(script) {
  const { text, url, rawScriptCoverage } = script;
  if (!placesByText.has(text)) {
    const map = sourceMapOf(script);
    placesByText.set(text, map ? await placesIn(text, map, url) : []);
  }
  // An inner range comes after the one around it, and overrules it.
  const hasRun = new Uint8Array(text.length);
  const ranges = rawScriptCoverage.functions.flatMap(({ ranges }) => ranges);
  ranges.sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  for (const { count, startOffset, endOffset } of ranges)
    hasRun.fill(count ? 1 : 0, startOffset, endOffset);
  return placesByText.get(text).flatMap(([offset, line]) => (hasRun[offset] ? line : []));
}

/** Has a Puppeteer page save its coverage whenever it is left. Without the folder, does nothing. */
export async function recordCoverage(page) {
  if (!folder) return page;
  const start = () =>
    page.coverage.startJSCoverage({ resetOnNavigation: false, includeRawScriptCoverage: true });
  await start();
  for (const method of ['goto', 'reload', 'close']) {
    const leave = page[method].bind(page);
    page[method] = async (...args) => {
      const lines = new Set();
      for (const script of await page.coverage.stopJSCoverage())
        for (const line of await linesRunBy(script)) lines.add(line);
      writeFileSync(join(folder, randomUUID()), [...lines].join('\n'));
      await start();
      return leave(...args);
    };
  }
  return page;
}
