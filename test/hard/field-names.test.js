/** A form's fields hide its properties: with a field named "children", `form.children` is that field. */
import { Router } from '../../src/index.ts';
import { control, expect, focused, mount, settle, submissions, until } from '../support/page.js';
import { click, hover, press } from '../support/user.js';

/** All that are one plain word, and so might be asked for in a form. */
const NAMES = [
  'host',
  'open',
  'type',
  'value',
  'checked',
  'form',
  'alt',
  'href',
  'label',
  'choice',
  'owner',
];
for (const name in document.createElement('form'))
  if (/^(?!on)[a-z]+$/.test(name)) NAMES.push(name);

const FIELDS = NAMES.map((name) => `<input type="hidden" name="${name}">`).join('');

const FORM = `<form>${FIELDS}
  <sash-input id="text" label="Text" hint="Hint" required></sash-input>
  <sash-checkbox id="box">Box</sash-checkbox>
  <sash-select id="list" label="List"><sash-option>A</sash-option><sash-option>B</sash-option></sash-select>
  <button id="tip" type="button" data-tooltip="Tip">Tip</button>
  <sash-button id="send" type="submit">Send</sash-button></form>`;

async function fillAndSend(root) {
  const [text, box, list, tip, send] = ['text', 'box', 'list', 'tip', 'send'].map((id) =>
    root.querySelector(`#${id}`),
  );
  const sent = submissions(root.querySelector('form'));
  await click(text.shadowRoot.getElementById('hint'));
  await click(send);
  expect(focused()).to.equal('text');
  await press('a', 'Tab', 'Space', 'Tab', 'ArrowDown', 'ArrowDown', 'Enter');
  await hover(tip);
  await until(() => document.querySelector('sash-tooltip')?.open);
  await press('Escape');
  await click(control(text));
  await press('Enter');
  expect([text.value, box.checked, list.value, sent.length]).to.eql(['a', true, 'B', 1]);
}

describe('a form whose fields are named as its own properties', () => {
  for (const tag of ['dialog', 'window', 'popover']) {
    it(`works in a ${tag}`, async () => {
      const { it } = await mount(`<sash-${tag} id="it" label="A" trap></sash-${tag}>`);
      it.innerHTML = FORM;
      it.show();
      await settle();
      expect(focused()).to.equal('text');
      await fillAndSend(it);
      await press('Escape');
      expect(it.open).to.equal(false);
    });
  }

  it("works in a router's view", async () => {
    const { it } = await mount('<sash-outlet id="it"></sash-outlet>');
    const view = () => Object.assign(document.createElement('div'), { innerHTML: FORM });
    const router = new Router({
      mode: 'memory',
      routes: [
        { path: '', view: 'p' },
        { path: 'form', view },
      ],
    });
    await router.start(it);
    expect(await router.navigate('/form')).to.equal(true);
    await fillAndSend(it);
  });
});
