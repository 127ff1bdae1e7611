import { css } from 'lit';

export const styles = css`
  #steppers {
    display: flex;
    gap: 2px;
    margin-inline-end: -0.5em;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }

  #steppers .icon {
    margin: 0;
  }
`;
