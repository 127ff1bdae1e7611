/** Makes a subclass of any element, and tells what a sample of it shows and does. */
import { css } from 'lit';
import { define } from 'sash-ui';
import { settle } from 'sash-ui/testing.js';
import { SAMPLES } from '../../support/samples.js';

const EVENTS = [
  'beforetoggle',
  'change',
  'click',
  'focusin',
  'input',
  'select',
  'submit',
  'tabchange',
];

/** Registers `my-input` for `sash-input`, with what the manual says that a subclass may add. */
export function defineSubclass(tag) {
  const Base = customElements.get(tag);
  class Subclass extends Base {
    static properties = { note: {} };
    static styles = [
      Base.styles ?? [],
      css`
        :host {
          --subclassed: yes;
        }
      `,
    ];

    arrivals = 0;

    connectedCallback() {
      super.connectedCallback?.();
      this.arrivals++;
    }
  }
  define(Subclass, tag.replace('sash-', 'my-'));
  return Subclass;
}

/** The elements and text under `node`, through shadow roots, with the prefix of our tags left out. */
function outline(node) {
  if (node instanceof Text) return node.data.trim();
  if (!(node instanceof Element)) return '';
  const children = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
  const name = [node.localName.replace(/^(sash|my)-/, ''), ...node.part].join('.');
  return `<${name}>${children.map(outline).join('')}</>`;
}

/** Shows the first sample that has `tag`, with `shownAs` in its place. Returns a way to observe it. */
export async function showSample(tag, shownAs) {
  const pattern = new RegExp(`(?<=</?)${tag}(?=[\\s>])`, 'g');
  const own = SAMPLES[tag.replace('sash-', '')];
  const markup = own ?? Object.values(SAMPLES).find((each) => each.match(pattern));
  if (!markup) throw new Error(`No sample in test/support/samples.js has <${tag}>.`);

  const form = window.show(markup.replace(pattern, shownAs));
  const element = form.querySelector(shownAs);
  if (tag === 'sash-form') element.fields = [{ name: 'name', label: 'Name' }];
  const events = [];
  // A field tells of selected text in a later task, which may come before or after the next key.
  const isOfText = (event) => event.type === 'select' && !('detail' in event);
  for (const type of EVENTS) {
    form.addEventListener(type, (event) => isOfText(event) || events.push(type), true);
  }
  await settle(form);

  return {
    element,
    events,
    async observe() {
      await settle(form);
      const data = [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`);
      return { events, data, shown: outline(form) };
    },
  };
}
