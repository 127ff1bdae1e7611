import { useRef } from 'react';
import type { SashDialog, SashInput, SashMenuItem } from 'sash-ui';
import 'sash-ui/types/react.js';
import { typeOf } from '../types/same.js';

const dialog = useRef<SashDialog>(null);
const input = useRef<SashInput>(null);

export const right = [
  <sash-button key="a" commandfor="edit" command="show-modal" variant="primary" slot="footer" />,
  <sash-button className="a" class="b" style={{ top: 0 }} aria-label="Save" data-id="1" form="f" />,
  <sash-dialog
    ref={dialog}
    open
    closedby="any"
    closedBy="any"
    onclose={(e) => e.currentTarget.returnValue}
  />,
  <sash-input ref={input} value={1} min={0} maxlength="4" maxLength={4} readonly list="names" />,
  <sash-input onChange={(e) => typeOf(e.target.value).is<string>()} onKeyDown={(e) => e.key} />,
  <sash-select multiple value={['a', 1]} options={[{ value: 'a' }]} ontoggle={(e) => e.newState} />,
  <sash-menu
    for="more"
    placement="top-end"
    onselect={(e) => typeOf(e.detail.item).is<SashMenuItem>()}
  />,
  <sash-tooltip for="copy" delay={0}>
    Copies
  </sash-tooltip>,
];

export const wrong = [
  // @ts-expect-error No such keyword.
  <sash-button variant="loud" />,
  // @ts-expect-error No such keyword, by the attribute's name.
  <sash-dialog closedby="never" />,
  // @ts-expect-error Options are objects.
  <sash-select options={['a']} />,
  // @ts-expect-error A delay is a number.
  <sash-tooltip delay="long" />,
  // @ts-expect-error It can only be read.
  <sash-input validationMessage="No" />,
  // @ts-expect-error React would never call it.
  <sash-dialog onClose={() => {}} />,
  // @ts-expect-error The ref is for another element.
  <sash-input ref={dialog} />,
  // @ts-expect-error No such tag.
  <sash-carousel />,
];
