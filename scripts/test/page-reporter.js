/** A reporter for Web Test Runner, which writes each file's counts and time to the tally. */
import { relative, sep } from 'node:path';
import { writeTally } from './tally.js';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export function pageReporter() {
  let start = performance.now();
  return {
    // An engine runs one file at a time, so each begins when the last has ended.
    reportTestFileResults({ testFile, sessionsForTestFile: [{ testResults, errors }] }) {
      const tests = testsOf(testResults);
      const count = (matches) => tests.filter(matches).length;
      writeTally({
        file: relative('.', testFile).replaceAll(sep, '/'),
        seconds: (performance.now() - start) / 1000,
        passed: count((test) => test.passed),
        failed: count((test) => !test.passed && !test.skipped) + (errors.length ? 1 : 0),
        skipped: count((test) => test.skipped),
      });
      start = performance.now();
    },
  };
}
