/** Controls that the parser makes after the script has run, with microtasks between any two. */
import { control, expect, mount, until } from '../support/page.js';

const labelsOf = (input) => control(input).ariaLabelledByElements ?? [];

describe('controls with a <label for>, while the page is parsed', () => {
  function finishParsing() {
    delete document.readyState;
    document.dispatchEvent(new Event('DOMContentLoaded'));
  }
  afterEach(finishParsing);

  async function parse(root, count, prefix) {
    Object.defineProperty(document, 'readyState', { value: 'loading', configurable: true });
    for (let index = 0; index < count; index++) {
      const id = `${prefix}-${index}`;
      root.insertAdjacentHTML('beforeend', `<label for="${id}">${id}</label>`);
      await root.append(Object.assign(document.createElement('sash-input'), { id }));
    }
  }

  it('are named before the page ends, and by a label that follows once it has', async () => {
    const { root } = await mount('');
    await parse(root, 60, 'field');
    const last = root.lastElementChild;
    await until(() => labelsOf(last).length === 1);
    root.insertAdjacentHTML('beforeend', `<label for="${last.id}">More</label>`);
    finishParsing();
    expect(labelsOf(last).map(({ textContent }) => textContent)).to.eql([last.id, 'More']);
  });

  it('share their search for labels', async () => {
    const { root } = await mount('');
    let searches = 0;
    document.querySelectorAll = (selector) => {
      if (selector === 'label') searches++;
      return Document.prototype.querySelectorAll.call(document, selector);
    };
    try {
      await parse(root, 300, 'field');
      finishParsing();
    } finally {
      delete document.querySelectorAll;
    }
    // The first few controls have one each.
    expect(searches).to.be.within(1, 40);
  });
});
