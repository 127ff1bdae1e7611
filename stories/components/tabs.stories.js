import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';
import { pasted } from '../support/pasted.js';
import closable from './tabs/closable.html?raw';
import routed from './tabs/routed.html?raw';

export default {
  title: 'Navigation/Tabs',
  component: 'sash-tabs',
  argTypes: argTypesOf('sash-tabs'),
};

export const Basic = {
  args: { label: 'Account' },
  render: (args) => html`
    <sash-tabs ${attributes(args)}>
      <sash-tab value="profile">Profile</sash-tab>
      <sash-tab value="billing">Billing</sash-tab>
      <sash-tab value="audit" disabled>Audit log</sash-tab>
      <sash-tab-panel value="profile"><sash-input label="Name"></sash-input></sash-tab-panel>
      <sash-tab-panel value="billing">You are on the free plan.</sash-tab-panel>
      <sash-tab-panel value="audit">Nothing has happened yet.</sash-tab-panel>
    </sash-tabs>
  `,
};

/** With manual activation the arrows only move focus, and Enter or Space selects. */
export const Vertical = {
  ...Basic,
  args: { label: 'Account', orientation: 'vertical', activation: 'manual' },
};

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2027, month).toLocaleString('en', { month: 'long' }),
);

/** Tabs that do not fit scroll, and the selected one stays in view. */
export const Overflow = {
  render: () => html`
    <sash-tabs label="Month" value="June" style="max-width: 24rem">
      ${MONTHS.map(
        (month) => html`
          <sash-tab value=${month}>${month}</sash-tab>
          <sash-tab-panel value=${month}>The report for ${month}.</sash-tab-panel>
        `,
      )}
    </sash-tabs>
  `,
};

/** The cross or the Delete key closes a tab. A listener can keep it open. */
export const Closable = pasted(closable);

/** Tabs with `href` are links, and the router's current route selects one. */
export const Routed = pasted(routed);
