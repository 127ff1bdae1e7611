import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { Project } from './project.js';

/** A repository of the files as they are now, so that a change need not be committed to be tested. */
export async function freshClone() {
  const clone = new Project();
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', list, { encoding: 'utf8' }).split('\0');
  for (const file of files.filter((each) => existsSync(each) && each !== 'node_modules')) {
    cpSync(file, clone.path(file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => clone.run(['git', ...settings.flatMap((each) => ['-c', each]), ...args]);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Snapshot');
  return clone;
}
