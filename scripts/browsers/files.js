/** Files on disk, for a browser to pick. They are deleted when the process ends. */
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

let root;

/** Writes each `{ name, bytes, lastModified? }`, or without `bytes` a folder. Returns their paths. */
export function writeFiles(files) {
  if (!root) {
    root = mkdtempSync(join(tmpdir(), 'sash-files-'));
    process.once('exit', () => rmSync(root, { recursive: true, force: true }));
  }
  return files.map(({ name, bytes, lastModified }) => {
    const path = join(mkdtempSync(join(root, 'file-')), basename(name));
    if (bytes) writeFileSync(path, Uint8Array.from(bytes));
    else mkdirSync(path);
    if (lastModified) utimesSync(path, new Date(lastModified), new Date(lastModified));
    return path;
  });
}
