import { box, control, expect, mount, part, record, settle } from '../support/page.js';
import { click, press } from '../support/user.js';

describe('switch', () => {
  it('has the role and the key of the switch pattern', async () => {
    const { it } = await mount('<sash-switch id="it">Wi-Fi</sash-switch>');
    const changes = record(it, 'change', () => it.matches(':state(checked)'));
    it.focus();
    await press('Space', 'Space');
    await click(part(it, 'label'));
    expect([control(it).role, changes]).to.eql(['switch', [true, false, true]]);
  });

  for (const [dir, sign] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`slides towards the end of the line in ${dir}`, async () => {
      const { it } = await mount(`<sash-switch id="it" dir="${dir}">Wi-Fi</sash-switch>`);
      const { x } = box(part(it, 'thumb'));
      await click(part(it, 'thumb'));
      await settle();
      expect((box(part(it, 'thumb')).x - x) * sign).to.be.above(10);
    });
  }
});
