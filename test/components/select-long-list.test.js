import { expect, mount, part, settle, until } from '../support/page.js';
import { click, press } from '../support/user.js';

const options = (count) =>
  Array.from({ length: count }, (_, index) => `<sash-option>Item ${index}</sash-option>`).join('');
const awake = (select) =>
  [...select.querySelectorAll('sash-option')].filter((each) => each.shadowRoot);

async function open(content, attributes = '') {
  const page = await mount(
    `<sash-select id="it" label="Item" ${attributes}>${content}</sash-select>`,
  );
  await click(part(page.it, 'box'));
  await settle();
  return page;
}

describe('a sash-select with a long list', () => {
  it('renders only the options near the view, and gives all of them their role', async () => {
    const { it } = await open(options(500));
    expect(awake(it).length).to.be.within(9, 100);
    expect(it.querySelectorAll('[role=option][aria-selected]').length).to.equal(500);
  });

  for (const size of ['small', 'medium', 'large']) {
    it(`keeps an option's room as it renders, at size ${size}`, async () => {
      const grouped = `<sash-option-group label="Group">${options(200)}</sash-option-group>`;
      const { it } = await open(options(200) + grouped, `size="${size}"`);
      const list = part(it, 'listbox');
      const before = list.scrollHeight;
      for (const index of [150, 350]) {
        expect(it.item(index).shadowRoot).to.equal(null);
        it.item(index).scrollIntoView({ block: 'nearest' });
        await until(() => it.item(index).shadowRoot);
      }
      expect(list.scrollHeight).to.equal(before);
    });
  }

  it('is as wide as its longest option, wherever that is', async () => {
    const long = `<sash-option>${'Wide '.repeat(8)}</sash-option>`;
    const widths = [];
    for (const content of [long + options(200), options(200) + long]) {
      const { it } = await open(content, 'style="width: 8rem"');
      widths.push(part(it, 'listbox').offsetWidth);
      await press('Escape');
    }
    expect(widths[0]).to.be.above(250);
    expect(widths[1]).to.be.closeTo(widths[0], 1);
  });

  it('lets keys and the pointer choose far down', async () => {
    const { it } = await open(options(300));
    await press('End', 'ArrowUp', 'Enter');
    expect(it.value).to.equal('Item 298');
    await click(part(it, 'box'));
    it.item(150).scrollIntoView({ block: 'nearest' });
    await settle();
    await click(it.item(150));
    expect(it.value).to.equal('Item 150');
  });

  it('hides a hidden option, and renders at once one that is more than text', async () => {
    const { hidden, rich, named } = await open(
      `${options(200)}<sash-option id="hidden" hidden>A</sash-option>
      <sash-option id="rich">B<i slot="description">More</i></sash-option>
      <sash-option id="named" label="C"></sash-option>`,
    );
    expect(hidden.checkVisibility()).to.equal(false);
    expect([!!rich.shadowRoot, part(named, 'label').textContent.trim()]).to.eql([true, 'C']);
  });

  it('renders an option that moves on to a short list', async () => {
    const { it } = await open(options(200));
    const option = it.item(150);
    await press('Escape');
    const { other } = await mount(
      '<sash-select id="other" label="Other"><sash-option>A</sash-option></sash-select>',
    );
    other.append(option);
    other.show();
    await until(() => option.shadowRoot);
    expect(option.checkVisibility()).to.equal(true);
  });
});
