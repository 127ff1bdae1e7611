import { findEngine, howToGet } from '../browsers/engines.js';

/** Names each engine that could not be had. In CI, it returns a failed result for each. */
export function reportMissingEngines(engines) {
  const missing = engines.filter((name) => !findEngine(name));
  for (const name of missing) console.log(`\nSkipped ${name}: it was not found. ${howToGet(name)}`);
  return process.env.CI === 'true' ? missing.map(() => ({ failed: 1 })) : [];
}
