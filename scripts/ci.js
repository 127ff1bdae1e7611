/** Every check that a change must pass. Each counts as one result beside the tests. */
import { installPackages, run } from './setup.js';
import { countRun, withTally, writeTally } from './tally.js';

const CHECKS = {
  ESLint: ['npm', 'run', '--silent', 'lint'],
  Types: ['tsc'],
  'Types of the example app': ['tsc', '--project', 'examples/app'],
  Prettier: ['prettier', '--check', '--log-level', 'warn', '.'],
  'Generated files': ['node', 'scripts/generate.js', '--check'],
  Sizes: ['node', 'scripts/size.js'],
};

installPackages();
withTally(() => {
  countRun(() => run('npm', 'test'));
  countRun(() => run('npm', 'run', '--silent', 'test:consumers'));
  for (const [name, command] of Object.entries(CHECKS)) {
    const passed = run(...command);
    console.log(`${name}: ${passed ? 'ok' : 'FAILED'}`);
    writeTally(passed ? { passed: 1 } : { failed: 1 });
  }
});
