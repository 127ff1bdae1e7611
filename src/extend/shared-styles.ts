/** What an element of an application's needs in order to look like one of ours. */
import type { CSSResultGroup } from 'lit';
import { field } from '../form/field.styles.js';
import { anchored, arrow } from '../overlay/anchored-overlay.styles.js';
import { card } from '../overlay/card.styles.js';
import { overlay } from '../overlay/overlay.styles.js';
import { base } from '../theme/base.styles.js';
import { sizes } from '../theme/size.styles.js';

type Name = 'base' | 'sizes' | 'field' | 'overlay' | 'anchored' | 'arrow' | 'card';

/** The style sheets that go with the public bases. */
export const sharedStyles: Readonly<Record<Name, CSSResultGroup>> = {
  base,
  sizes,
  field,
  overlay,
  anchored,
  arrow,
  card,
};
