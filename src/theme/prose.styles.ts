import { css } from 'lit';

/** The spacing of paragraphs and forms that are slotted into a dialog. */
export const prose = css`
  ::slotted(p) {
    margin: 0;
  }

  ::slotted(p:not(:first-child)),
  ::slotted(form:not(:first-child)) {
    margin-top: 1rem;
  }

  ::slotted(form:not([hidden])) {
    display: grid;
    gap: 1rem;
  }
`;
