/** Does to a page what the translators of browsers do. A translation is its text in «guillemets». */
import { deepQueryAll } from '../../src/testing/index.ts';

const isText = (node) => node instanceof Text && !!node.data.trim() && !node.data.includes('«');
const translated = (text) => `«${text.trim()}»`;

/** The elements and shadow roots that have text of their own. */
const holdersIn = (root) =>
  deepQueryAll(root, ':not(style,textarea)')
    .flatMap((element) => [element, element.shadowRoot ?? []].flat())
    .filter((holder) => [...holder.childNodes].some(isText));

function inFont(text) {
  const font = document.createElement('font');
  font.appendChild(document.createElement('font')).append(translated(text));
  return font;
}

export const TRANSLATORS = {
  /** As Chromium. */
  'merges texts, and puts them in <font>'(root) {
    for (const holder of holdersIn(root)) {
      holder.normalize();
      for (const node of [...holder.childNodes].filter(isText)) node.replaceWith(inFont(node.data));
    }
  },

  'rewrites texts in place'(root) {
    for (const holder of holdersIn(root))
      for (const node of [...holder.childNodes].filter(isText)) node.data = translated(node.data);
  },

  /** As Firefox, which rebuilds the elements around a text too. */
  'drops the comments around texts'(root) {
    const around = deepQueryAll(root, ':not(style,textarea)').filter((each) =>
      each.textContent.trim(),
    );
    for (const element of around) {
      const texts = [...element.childNodes].filter((node) => node instanceof Text);
      for (const node of [...element.childNodes]) if (node instanceof Comment) node.remove();
      const shown = texts.find(isText);
      if (!shown) continue;
      const [first, ...rest] = texts;
      first.data = translated(shown.data);
      for (const node of rest) node.remove();
    }
  },
};

/** Every text under `root`, less the marks of translation. */
export function textsIn(root) {
  return deepQueryAll(root, ':not(style,font)').flatMap((element) =>
    [element, element.shadowRoot]
      .flatMap((holder) => [...(holder?.childNodes ?? [])])
      .filter((node) => node instanceof Text || node.localName === 'font')
      .flatMap((node) => node.textContent.replace(/[«»]/g, '').trim() || []),
  );
}
