import { deepStrictEqual } from 'node:assert';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/** For tests in Node: waits until `script` returns `expected` in the page. */
export async function eventually(page, script, expected, patience = 10_000) {
  const deadline = Date.now() + patience;
  let actual;
  while (
    !isDeepStrictEqual((actual = await page.evaluate(script)), expected) &&
    Date.now() < deadline
  ) {
    await pause(10);
  }
  deepStrictEqual(actual, expected);
}
