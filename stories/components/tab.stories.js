import { html } from 'lit';
import { argTypesOf, attributes } from '../support/from-manifest.js';

export default {
  title: 'Navigation/Tab',
  component: 'sash-tab',
  argTypes: argTypesOf('sash-tab'),
};

export const Basic = {
  args: { value: 'inbox' },
  render: (args) => html`
    <sash-tabs label="Mail">
      <sash-tab ${attributes(args)}>
        Inbox
        <span slot="end">12</span>
      </sash-tab>
      <sash-tab value="sent">Sent</sash-tab>
      <sash-tab-panel value="inbox">Twelve messages are unread.</sash-tab-panel>
      <sash-tab-panel value="sent">You have sent nothing today.</sash-tab-panel>
    </sash-tabs>
  `,
};
