import { box, control, expect, mount, part, record, settle } from '../support/page.js';
import { click, press } from '../support/user.js';

describe('sash-checkbox', () => {
  it('toggles from its box, its text and Space, with one of each event', async () => {
    const { it, root } = await mount('<sash-checkbox id="it">Agree</sash-checkbox>');
    const log = record(
      root,
      'click input change',
      (event) => `${event.type} ${event.target.checked}`,
    );
    await click(part(it, 'box'));
    await click(part(it, 'label'));
    await press('Space');
    expect(log).to.eql(
      [true, false, true].flatMap((state) =>
        ['click', 'input', 'change'].map((name) => `${name} ${state}`),
      ),
    );
    expect(it.matches(':state(checked)')).to.equal(true);
  });

  it('draws its tick over the box when it is first checked, in either direction', async () => {
    const { ltr, rtl } = await mount(
      '<sash-checkbox id="ltr">A</sash-checkbox><sash-checkbox id="rtl" dir="rtl">B</sash-checkbox>',
    );
    await click(ltr);
    rtl.checked = true;
    for (const each of [ltr, rtl]) {
      const [tick, frame] = [each.shadowRoot.querySelector('svg'), control(each)].map(box);
      expect(tick.x + tick.width / 2).to.be.closeTo(frame.x + frame.width / 2, 1);
      expect(tick.y + tick.height / 2).to.be.closeTo(frame.y + frame.height / 2, 1);
    }
  });

  it('is indeterminate until the user presses it', async () => {
    const { it } = await mount('<sash-checkbox id="it" indeterminate>All</sash-checkbox>');
    expect([control(it).indeterminate, it.matches(':state(indeterminate)')]).to.eql([true, true]);
    await click(it);
    expect([
      it.indeterminate,
      it.hasAttribute('indeterminate'),
      control(it).indeterminate,
      it.checked,
    ]).to.eql([false, false, false, true]);
    it.indeterminate = true;
    expect(control(it).indeterminate).to.equal(true);
  });

  it('goes back, in the form too, when the click is cancelled', async () => {
    const { it, form } = await mount(
      '<form id="form"><sash-checkbox id="it" name="a" indeterminate>A</sash-checkbox></form>',
    );
    it.addEventListener('click', (event) => event.preventDefault());
    const state = () => [it.checked, control(it).indeterminate, new FormData(form).has('a')];
    it.click();
    expect(state()).to.eql([false, true, false]);
    await click(it);
    await settle();
    expect(state()).to.eql([false, true, false]);
  });

  it('shows a label that arrives in an existing text node', async () => {
    const { it } = await mount('<sash-checkbox id="it"> </sash-checkbox>');
    it.firstChild.data = 'Accept';
    expect(part(it, 'label').offsetWidth).to.be.above(30);
  });

  it('leaves a link in its label alone', async () => {
    const { it, link, root } = await mount(
      '<sash-checkbox id="it">I accept the <a id="link" href="#terms">terms</a></sash-checkbox>',
    );
    const clicks = record(root, 'click', (event) => (event.preventDefault(), event.target.id));
    await click(link);
    expect([clicks, it.checked]).to.eql([['link'], false]);
  });
});
