import { box, control, expect, mount, part, settle, surface } from '../support/page.js';
import { hover, press } from '../support/user.js';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

function luminance(color) {
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const linear = (byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
  const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map(linear);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(a, b) {
  const [darker, lighter] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (lighter + 0.05) / (darker + 0.05);
}

describe('the theme', () => {
  for (const [size, height] of Object.entries({ small: 28, medium: 36, large: 44, bogus: 36 })) {
    it(`lines up a ${size} button and input to the pixel`, async () => {
      const { a, b } = await mount(
        `<div style="display: flex; align-items: end"><sash-input id="a" size="${size}" label="A"></sash-input><sash-button id="b" size="${size}">B</sash-button></div>`,
      );
      expect([box(part(a, 'box')).height, box(b).height, box(b).top]).to.eql([
        height,
        height,
        box(part(a, 'box')).top,
      ]);
    });
  }

  it('has pointer targets of at least 24 px', async () => {
    const { a, b } = await mount(
      '<sash-input id="a" size="small" value="x" clearable></sash-input><sash-checkbox id="b" size="small" aria-label="B"></sash-checkbox>',
    );
    for (const target of [part(a, 'clear-button'), b.shadowRoot.querySelector('label')]) {
      expect(Math.min(box(target).width, box(target).height)).to.be.at.least(24);
    }
  });

  it('uses the page’s font, but not the look of the heading that it is in', async () => {
    const { a, tip } = await mount(
      '<h1 style="font-family: monospace"><sash-button id="a">A</sash-button><sash-tooltip id="tip" for="a" open>T</sash-tooltip></h1>',
    );
    const { fontFamily, fontWeight } = getComputedStyle(surface(tip));
    expect([getComputedStyle(control(a)).fontFamily, fontFamily, fontWeight]).to.eql([
      'monospace',
      'monospace',
      '400',
    ]);
  });

  for (const scheme of ['light', 'dark']) {
    for (const accent of ['initial', '#ffd60a', '#0a84ff', '#e11d48', '#16a34a', '#777', '#111']) {
      it(`derives readable colours from the accent ${accent} in ${scheme}`, async () => {
        const { a, b } = await mount(
          `<div style="color-scheme: ${scheme}; --sash-accent: ${accent}"><sash-button id="a" variant="primary">A</sash-button><sash-input id="b"></sash-input></div>`,
        );
        const [button, field] = [getComputedStyle(control(a)), getComputedStyle(part(b, 'box'))];
        const resting = button.backgroundColor;
        if (accent !== 'initial') expect(contrast(resting, accent)).to.equal(1);
        expect(luminance(field.backgroundColor) > 0.5).to.equal(scheme === 'light');
        expect(contrast(button.color, resting), 'text').to.be.at.least(4.5);
        expect(contrast(field.borderTopColor, field.backgroundColor), 'border').to.be.at.least(3);

        await hover(a);
        await settle();
        expect(contrast(button.backgroundColor, resting), 'hover shows').to.be.above(1.03);
        expect(contrast(button.color, button.backgroundColor), 'text on hover').to.be.at.least(4.5);

        a.focus();
        await press('Tab');
        expect(field.outlineStyle).to.equal('solid');
        expect(contrast(field.outlineColor, field.backgroundColor), 'ring').to.be.at.least(3);
      });
    }
  }
});
