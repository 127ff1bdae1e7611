import { box, control, expect, mount, part } from '../support/page.js';
import { press, type } from '../support/user.js';

const scrolls = (textarea) => control(textarea).scrollHeight > control(textarea).clientHeight + 1;

describe('textarea', () => {
  it('grows and shrinks with its text, down to its rows', async () => {
    const { it, form } = await mount(
      '<form id="form"><sash-textarea id="it" style="width: 200px"></sash-textarea></form>',
    );
    const start = box(it).height;
    const lines = () => (
      expect(scrolls(it)).to.equal(false),
      2 + Math.round((box(it).height - start) / 21)
    );
    it.focus();
    await press('a', 'Enter');
    expect(lines()).to.equal(2);
    await press('Enter', 'Enter');
    expect(lines()).to.equal(4);
    it.value = `${'word '.repeat(40)}${'x'.repeat(90)}`;
    const narrow = lines();
    it.style.width = '600px';
    expect(lines()).to.be.within(3, narrow - 3);
    form.reset();
    expect(lines()).to.equal(2);
    it.rows = 5;
    expect(lines()).to.equal(5);
  });

  it('scrolls past its greatest height', async () => {
    const { it } = await mount(
      '<sash-textarea id="it" style="--sash-textarea-max-height: 100px"></sash-textarea>',
    );
    it.value = 'line\n'.repeat(20);
    expect([box(it).height, scrolls(it)]).to.eql([102, true]);
  });

  it('fills a height that it is given', async () => {
    const { it } = await mount('<sash-textarea id="it" style="height: 150px"></sash-textarea>');
    expect(box(control(it)).height).to.equal(148);
  });

  it('counts characters as maxlength does, and describes itself with the count', async () => {
    const { it } = await mount('<sash-textarea id="it" counter value="ab"></sash-textarea>');
    expect(part(it, 'counter').textContent).to.equal('2');
    it.maxLength = 4;
    it.focus();
    await press('End', 'Enter');
    await type('cd');
    expect([it.value, part(it, 'counter').textContent]).to.eql(['ab\nc', '4 / 4']);
    expect(control(it).ariaDescribedByElements.map(({ id }) => id)).to.eql(['counter']);
  });

  it('does not take slotted text, or the indentation around it, for its default', async () => {
    const { it } = await mount(
      '<sash-textarea id="it">\n  <b slot="label">Label</b>\n</sash-textarea>',
    );
    expect(it.value).to.equal('');
  });
});
