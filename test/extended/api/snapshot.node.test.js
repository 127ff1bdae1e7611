/** The snapshot of a whole package, and the command that keeps it. */
import { deepStrictEqual, doesNotMatch, match, strictEqual, throws } from 'node:assert';
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execPath } from 'node:process';
import { describe, it } from 'node:test';
import { findBreaks } from '../../../scripts/api/compare.js';
import { breaksBetween, snapshotOf, writePackage } from './packages.js';

const BOX = `import type { TemplateResult } from 'lit';
  /** A box. */
  export declare class Box {
    #private;
    private secret;
    size: import('./size.js').Size;
    protected render(): TemplateResult;
  }`;

const kit = (folder) => ({
  index: `export { Box } from './${folder}/box.js'; export * as tokens from './${folder}/tokens.js';`,
  'entries/define': `import '../${folder}/tag.js';`,
  [`${folder}/box`]: BOX,
  [`${folder}/size`]: `export type Size = 's' | 'm'; export type Unused = 1;`,
  [`${folder}/tokens`]: 'export declare const accent: string, radius: string;',
  [`${folder}/tag`]: `import type * as Kit from './box.js';
    declare global { interface HTMLElementTagNameMap { 'kit-box': Kit.Box & HTMLElement } }`,
});

describe('the snapshot', () => {
  const snapshot = snapshotOf(kit('core'));
  const breaksWith = (files) => findBreaks(snapshot, snapshotOf({ ...kit('core'), ...files }));

  it('is the same after files have moved', () => {
    strictEqual(snapshotOf(kit('elsewhere')), snapshot);
  });

  it('has what the entries reach, and nothing private or inherited', () => {
    match(snapshot, /size: Size;\s+protected render\(\): lit\.TemplateResult;/);
    doesNotMatch(snapshot, /Unused|secret|#private|A box|core/);
  });

  it('misses an entry that is gone', () => {
    const files = kit('core');
    delete files['entries/define'];
    deepStrictEqual(findBreaks(snapshot, snapshotOf(files)), ['kit/define.js is gone']);
  });

  it('misses a tag whose file the entry no longer imports', () => {
    deepStrictEqual(breaksWith({ 'entries/define': '' }), [
      "kit/define.js: global.HTMLElementTagNameMap['kit-box'] is gone",
    ]);
  });

  it('misses a member of an exported namespace', () => {
    deepStrictEqual(breaksWith({ 'core/tokens': 'export declare const accent: string;' }), [
      'kit: tokens.radius is gone',
    ]);
  });

  it('misses a value behind `export type *`', () => {
    const version = (index) => ({ index, a: 'export declare class A {}' });
    deepStrictEqual(
      breaksBetween(version(`export * from './a.js';`), version(`export type * from './a.js';`)),
      ['kit: A is now only a type'],
    );
  });

  it('refuses a type that does not resolve, which would pass for any other', () => {
    throws(() => breaksWith({ 'core/size': 'export type Size = Missing;' }), /find name 'Missing'/);
  });
});

describe('check.js', { concurrency: true }, () => {
  const A = 'export declare const a: 1;';
  const B = 'export declare const b: 1;';
  const promised = snapshotOf({ index: A });

  /** Runs it in a package that has promised `A`, and whose build has `index`. */
  async function check(index, ...flags) {
    const cwd = writePackage({ index });
    const path = join(cwd, 'public-api.d.ts');
    writeFileSync(path, promised);
    const [status, output] = await new Promise((done) => {
      const command = [resolve('scripts/api/check.js'), ...flags];
      execFile(execPath, command, { cwd }, (error, out, err) =>
        done([error?.code ?? 0, out + err]),
      );
    });
    return { status, output, snapshot: readFileSync(path, 'utf8') };
  }

  it('asks for an addition to be recorded', async () => {
    const { status, output, snapshot } = await check(A + B);
    deepStrictEqual([status, snapshot], [1, promised]);
    match(output, /npm run api/);
  });

  it('records an addition with --update', async () => {
    const { status, snapshot } = await check(A + B, '--update');
    deepStrictEqual([status, snapshot], [0, snapshotOf({ index: A + B })]);
  });

  it('fails on a removal and records nothing, even with --update', async () => {
    const { status, output, snapshot } = await check(B, '--update');
    deepStrictEqual([status, snapshot], [1, promised]);
    match(output, /kit: a is gone/);
  });
});
