/** A date is the same in every time zone. A browser takes its zone from `TZ` when it starts. */
import { deepStrictEqual } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { eventually } from '../support/wait.js';

/** Each with its offset in January 2026, and three days around one that its clocks cut short. */
const ZONES = {
  // It skipped that day altogether.
  'Pacific/Apia': [-780, '2011-12-29', '2011-12-30', '2011-12-31'],
  // That day had no midnight.
  'America/Sao_Paulo': [180, '2018-11-03', '2018-11-04', '2018-11-05'],
  'America/Los_Angeles': [480, '2026-03-07', '2026-03-08', '2026-03-09'],
};

const folder = mkdtempSync(join(tmpdir(), 'sash-zones-'));
after(() => rmSync(folder, { recursive: true }));

function pageWith(date) {
  const file = join(folder, `${date}.html`);
  writeFileSync(
    file,
    `<!doctype html><html lang="sv"><script src="${pathToFileURL('dist/cdn/sash.iife.js')}"></script>
     <sash-date-picker id="picker" value="${date}"></sash-date-picker>
     <sash-time-input id="time" value="02:30"></sash-time-input><sash-calendar id="calendar"></sash-calendar>`,
  );
  return pathToFileURL(file).href;
}

/** Swedish writes a date as HTML does. */
const look = () => [
  window.picker.value,
  window.picker.shadowRoot.getElementById('control').value,
  window.picker.valueAsDate.toISOString(),
];
const as = (date) => [date, date, `${date}T00:00:00.000Z`];

for (const engine of availableEngines()) {
  for (const [zone, [offset, ...dates]] of Object.entries(ZONES)) {
    it(`dates hold in ${zone} in ${engine.name}`, async (test) => {
      process.env.TZ = zone;
      const page = await openPage(engine);
      test.after(() => page.close());
      await page.goto(pageWith(dates[0]));
      await eventually(page, () => new Date(2026, 0, 15).getTimezoneOffset(), offset);
      await eventually(page, look, as(dates[0]));

      await page.evaluate(() => window.picker.focus());
      for (const date of dates.slice(1)) {
        for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.press(key);
        await eventually(page, look, as(date));
      }
      await page.evaluate(() => window.picker.select());
      await page.type(dates[1].replaceAll('-', '.'));
      await page.press('Tab');
      await eventually(page, look, as(dates[1]));

      const seen = await page.evaluate(() => {
        const before = new Date().toLocaleDateString('sv');
        window.calendar.value = '';
        const today = window.calendar.shadowRoot.querySelector('[aria-current]').dataset.date;
        const isToday = [before, new Date().toLocaleDateString('sv')].includes(today);
        return [isToday, window.time.shadowRoot.getElementById('control').value];
      });
      deepStrictEqual(seen, [true, '02:30']);
    });
  }
}
