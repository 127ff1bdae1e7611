/** Text that is composed with an input method, whose Enter, Escape and arrows are its own. */
import { deepStrictEqual } from 'node:assert';
import { it } from 'node:test';
import { describeInChromium } from '../support/chromium.js';
import { eventually } from '../support/wait.js';

/** The attributes, the stages of a composition, and the value that it comes to. */
const FIELDS = {
  input: ['maxlength="2"', ['に', 'にほん', '日本'], '日本'],
  textarea: ['counter', ['に', 'にほん', '日本'], '日本'],
  combobox: ['freetext', ['に', 'にほん', '日本'], '日本'],
  'number-input': ['', ['１', '１２', '１２３４'], '1234'],
  'date-picker': ['', ['２０２６', '２０２６ねん', '２０２６年３月４日'], '2026-03-04'],
  'time-input': ['', ['ごご', '午後１', '午後１時５分'], '13:05'],
};

describeInChromium('composition', (open) => {
  for (const [name, [attributes, stages, value]] of Object.entries(FIELDS)) {
    const start = async () => {
      const page = await open(`<body lang="ja"><sash-dialog id="d" label="A" open>
        <form onsubmit="document.title = 'sent'; return false">
        <sash-${name} id="it" label="A" ${attributes}></sash-${name}><button>Send</button></form></sash-dialog>`);
      await page.evaluate(() => {
        window.it.focus();
        window.begun = 0;
        addEventListener('compositionstart', () => window.begun++);
        // As a framework's two-way binding does.
        window.it.addEventListener('input', ({ target }) =>
          Reflect.set(target, 'value', target.value),
        );
      });
      const session = await page.createCDPSession();
      return {
        page,
        compose: (text) =>
          session.send('Input.imeSetComposition', {
            text,
            selectionStart: text.length,
            selectionEnd: text.length,
          }),
        commit: (text) => session.send('Input.insertText', { text }),
        /** A key that the input method has taken. */
        async key(key) {
          for (const type of ['rawKeyDown', 'keyUp'])
            await session.send('Input.dispatchKeyEvent', {
              type,
              key,
              code: key,
              windowsVirtualKeyCode: 229,
            });
        },
      };
    };
    const state = () => [
      window.it.shadowRoot.getElementById('control').value,
      window.begun,
      window.d.open,
      document.title,
    ];

    it(`in sash-${name} is not disturbed, and gives its value`, async () => {
      const { page, compose, commit, key } = await start();
      for (const text of stages) {
        await compose(text);
        for (const each of ['ArrowDown', 'ArrowUp', 'Escape', 'Enter']) await key(each);
        deepStrictEqual(await page.evaluate(state), [text, 1, true, '']);
      }
      await commit(stages.at(-1));
      await page.keyboard.press('Tab');
      await eventually(page, () => window.it.value, value);
    });

    it(`in sash-${name} keeps the key that ends it, which Safari sends afterwards`, async () => {
      const { page, compose, commit, key } = await start();
      await compose(stages[0]);
      await commit(stages.at(-1));
      for (const each of ['Escape', 'Escape', 'ArrowUp', 'Enter']) await key(each);
      deepStrictEqual(await page.evaluate(state), [stages.at(-1), 1, true, '']);
    });
  }
});
