import { html } from 'lit';

/** A story that shows `render(size)` for each size. */
export const inEachSize = (render) => ({
  render: () => html`
    <div class="column">${['small', 'medium', 'large'].map(render)}</div>
  `,
});
