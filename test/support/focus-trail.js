import { focused } from './page.js';
import { press } from './user.js';

/** Where focus is after each key. */
export async function trail(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(focused());
  }
  return stops.join(' ');
}
