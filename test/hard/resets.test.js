import { deepQueryAll } from '../../src/testing/index.ts';
import { box, expect, mount, settle } from '../support/page.js';
import { CONTROLS, OVERLAYS, fillIn } from '../support/samples.js';

const RESETS = {
  Tailwind: '/node_modules/tailwindcss/preflight.css',
  Bootstrap: '/node_modules/bootstrap/dist/css/bootstrap-reboot.css',
};

const LONG_LIST = `<sash-select label="Label">${'<sash-option>Option</sash-option>'.repeat(80)}</sash-select>`;

/** The size and the paint of each part. The page's font is the page's to choose. */
async function looksOf(markup, name) {
  const { root } = await mount(
    `<div style="width: 400px; font-family: sans-serif">${markup}</div>`,
  );
  const element = root.querySelector(`sash-${name}`);
  await fillIn(element);
  element.show?.();
  await settle();
  const looks = deepQueryAll(root, '[part]')
    .filter((each) => each.checkVisibility())
    .map((each) => {
      const { backgroundColor, borderTopWidth, fontSize } = getComputedStyle(each);
      const size = [box(each).width, box(each).height, each.scrollHeight].map(Math.round);
      return [each.part, ...size, backgroundColor, borderTopWidth, fontSize].join(' ');
    });
  root.replaceChildren();
  await settle();
  return looks;
}

for (const [kit, path] of Object.entries(RESETS)) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(await (await fetch(path)).text());

  describe(`under ${kit}'s reset`, () => {
    afterEach(() => (document.adoptedStyleSheets = []));

    for (const [name, markup] of [
      ...Object.entries({ ...CONTROLS, ...OVERLAYS }),
      ['select', LONG_LIST],
    ]) {
      it(`sash-${name} looks as it does without`, async () => {
        const usual = await looksOf(markup, name);
        document.adoptedStyleSheets = [sheet];
        expect(getComputedStyle(document.body).margin).to.equal('0px');
        expect(usual).not.to.eql([]);
        expect(await looksOf(markup, name)).to.eql(usual);
      });
    }
  });
}
