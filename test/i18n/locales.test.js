import { expect, mount, part } from '../support/page.js';

describe('each translation', () => {
  for (const lang of 'ar de es fr he hi it ja ko nl pl pt ru tr zh'.split(' ')) {
    it(`names a dialog's close button in ${lang}`, async () => {
      const { default: texts } = await import(`../../src/locales/${lang}.ts`);
      const { it } = await mount(
        `<sash-dialog id="it" lang="${lang}" label="A" open></sash-dialog>`,
      );
      expect(texts.close).not.to.equal('Close');
      expect(part(it, 'close-button').ariaLabel).to.equal(texts.close);
    });
  }
});
