/** `npm run bench`: a select with many options, beside a native one. Needs a build. */
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../scripts/browsers/engines.js';
import { openPage } from '../scripts/browsers/launch.js';

const ROUNDS = 15;

/** Runs in the page: milliseconds until the markup is laid out and has its value, then until it is open. */
async function measure(prefix, count) {
  const form = document.body.appendChild(document.createElement('form'));
  const options = Array.from(
    { length: count },
    (_, index) => `<${prefix}option value="${index}">Option ${index}</${prefix}option>`,
  );
  const time = async (action) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    action();
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    form.getBoundingClientRect();
    return performance.now() - start;
  };
  const mount = await time(() => {
    form.innerHTML = `<${prefix}select name="n">${options.join('')}</${prefix}select>`;
    if (new FormData(form).get('n') !== '0') throw new Error('The select has no value.');
  });
  const open = prefix ? await time(() => form.firstChild.show()) : 0;
  form.remove();
  return { mount, open };
}

function median(runs, key) {
  const sorted = runs.map((run) => run[key]).sort((a, b) => a - b);
  return Math.round(sorted[runs.length >> 1]);
}

const rows = [];
for (const engine of availableEngines()) {
  const page = await openPage(engine);
  await page.goto(pathToFileURL('examples/script-tag/index.html').href);
  for (const options of [1000, 10_000]) {
    const runs = { '': [], 'sash-': [] };
    for (let round = 0; round < (options > 1000 ? 3 : ROUNDS); round++) {
      for (const prefix in runs) runs[prefix].push(await page.evaluate(measure, prefix, options));
    }
    rows.push({
      engine: engine.name,
      options,
      native: median(runs[''], 'mount'),
      sash: median(runs['sash-'], 'mount'),
      'first opening': median(runs['sash-'], 'open'),
    });
  }
  await page.close();
}
console.table(rows);
