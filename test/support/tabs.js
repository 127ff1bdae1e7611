/** Markup for tabs, and what they show. */
import { control, mount, part, settle } from './page.js';

export const tab = (value, attributes = '') =>
  `<sash-tab id="${value}" value="${value}" ${attributes}>Tab ${value}</sash-tab>`;

export const panel = (value, content = `Panel ${value}`) =>
  `<sash-tab-panel id="${value}Panel" value="${value}">${content}</sash-tab-panel>`;

/** A tab and a panel for each letter. */
export const pairs = (letters, attributes) =>
  [...letters].map((value) => tab(value, attributes) + panel(value)).join('');

export async function mountTabs(content, attributes = '') {
  const page = await mount(`
    <button id="before">Before</button>
    <sash-tabs id="tabs" label="Sections" ${attributes}>${content}</sash-tabs>
    <button id="after">After</button>`);
  await settle();
  return page;
}

/** The values of the tabs that say they are selected, and those of the panels that show. */
export async function showing(parent) {
  await settle();
  const values = (selector, test) =>
    [...parent.querySelectorAll(selector)].filter(test).map(({ value }) => value);
  const isSelected = (each) =>
    control(each).ariaSelected === 'true' || /page|true/.test(control(each).ariaCurrent);
  const isShown = (each) => part(each, 'panel').checkVisibility();
  return `${values('sash-tab', isSelected)} / ${values('sash-tab-panel', isShown)}`;
}
