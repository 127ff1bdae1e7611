/** What tells a phone which keyboard to show. */
import { build, input } from '../../support/form-builder.js';
import { control, expect } from '../../support/page.js';
import { same, trace } from './twins.js';

// By attribute: WebKitGTK has no `enterKeyHint` property.
const hints = (text) => ['inputmode', 'enterkeyhint'].map((name) => text.getAttribute(name));

describe('inputmode and enterkeyhint', () => {
  for (const kind of ['input', 'textarea', 'freeText', 'date', 'time']) {
    same(
      `reach the text of ${kind}`,
      (kit) => kit[kind]('id="it" inputmode="numeric" enterkeyhint="next"'),
      ({ it }) =>
        trace(
          () => hints(it.shadowRoot ? control(it) : it),
          () => (it.inputMode = 'search'),
          () => it.setAttribute('enterkeyhint', 'go'),
          () => it.removeAttribute('inputmode'),
          () => it.removeAttribute('enterkeyhint'),
        ),
    );
  }

  it('reach the text of a combobox in sash-form', async function () {
    if (!('enterKeyHint' in HTMLElement.prototype)) this.skip();
    const { form } = await build([
      { name: 'a', type: 'combobox', inputMode: 'numeric', enterKeyHint: 'next' },
    ]);
    expect(hints(input(form, 'a'))).to.eql(['numeric', 'next']);
  });
});
