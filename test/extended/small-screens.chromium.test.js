/** Anchored overlays by touch: on a phone, at 400% zoom, and under pinch zoom. */
import { it } from 'node:test';
import { PHONE, describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

const many = (tag) =>
  `<${tag}>One of many things</${tag}>`.repeat(29) + `<${tag} id="last">Last</${tag}>`;
const BUTTON = '<button id="a">Open</button>';
const KINDS = {
  select: `<sash-select id="a" aria-label="A">${many('sash-option')}</sash-select>`,
  combobox: `<sash-combobox id="a" aria-label="A">${many('sash-option')}</sash-combobox>`,
  'date picker': '<sash-date-picker id="a" aria-label="A" value="2026-03-04"></sash-date-picker>',
  menu: `${BUTTON}<sash-menu id="b" for="a">${many('sash-menu-item')}</sash-menu>`,
  popover: `${BUTTON}<sash-popover id="b" for="a" arrow>${many('p')}</sash-popover>`,
};

/** Whether the surface is inside the visual viewport, and its last row can be scrolled to. */
function isReachable() {
  const surface = (window.b ?? window.a).shadowRoot.getElementById('surface');
  if (!surface?.matches(':popover-open')) return 'closed';
  const { offsetLeft: x, offsetTop: y, width, height } = visualViewport;
  const { left, top, right, bottom } = surface.getBoundingClientRect();
  const margins = [left - x, top - y, x + width - right, y + height - bottom];
  if (Math.min(...margins) < -1) return margins;
  const panel = surface.querySelector('#listbox, .card');
  panel.scrollTop = panel.scrollHeight;
  return panel.clientHeight > 40 && panel.getBoundingClientRect().bottom <= bottom + 1;
}

describeInChromium('anchored overlays', (open) => {
  for (const [kind, markup] of Object.entries(KINDS)) {
    const tapOpen = async (size) => {
      const page = await open(`<body style="margin: 110px 8px">${markup}`, { ...PHONE, ...size });
      await page.tap(kind === 'date picker' ? '#a >>> #expand' : '#a');
      await eventually(page, isReachable, true);
      return page;
    };

    it(`a ${kind} is reachable at 320 by 256 px`, async () => {
      await tapOpen({ height: 256 });
    });

    it(`a ${kind} stays reachable under pinch zoom`, async () => {
      const page = await tapOpen({ width: 360 });
      const session = await page.createCDPSession();
      await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
      await eventually(page, () => visualViewport.scale, 2);
      await eventually(page, isReachable, true);
    });
  }
});
