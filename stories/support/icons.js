import { html, nothing } from 'lit';

const PATHS = {
  plus: 'M8 3v10M3 8h10',
  arrow: 'M3 8h10M9 4l4 4-4 4',
  search: 'M2.5 7a4.5 4.5 0 0 0 9 0 4.5 4.5 0 0 0-9 0m7.8 3.3L14 14',
};

export const icon = (name, slot) => html`
  <svg
    slot=${slot ?? nothing}
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    stroke-width="1.5"
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    <path d=${PATHS[name]} />
  </svg>
`;
