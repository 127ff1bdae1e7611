import * as sash from '../../src/index.ts';
import { expect, mount } from '../support/page.js';
import { newTag } from '../support/tags.js';
import { decoratedSubclass } from './decorated-subclass.ts';

function withTone(Class, attribute) {
  attribute('plain')(Class.prototype, 'tone');
  return Class;
}

const withConstructor = (Base, attribute) =>
  withTone(
    class extends Base {
      constructor() {
        super();
        this.tone = 'calm';
      }
    },
    attribute,
  );

/** Each makes a class whose `tone` starts as "calm", from a copy of the kit. */
const SUBCLASSES = {
  'a constructor': ({ SashElement, attribute }) => withConstructor(SashElement, attribute),
  'a constructor, and attribute() in a static block': ({ SashButton, attribute }) =>
    class extends SashButton {
      static {
        attribute('plain')(this.prototype, 'tone');
      }
      constructor() {
        super();
        this.tone = 'calm';
        this.variant = 'primary';
      }
    },
  'a decorated field': decoratedSubclass,
  'a field': ({ SashInput, attribute }) =>
    withTone(
      class extends SashInput {
        tone = 'calm';
      },
      attribute,
    ),
  'a field whose initializer sets it': ({ SashInput, attribute }) =>
    withTone(
      class extends SashInput {
        isReady = this.setUp();
        setUp() {
          this.tone = 'calm';
          return true;
        }
      },
      attribute,
    ),
  'a base with a constructor': ({ SashInput, attribute }) =>
    withTone(class extends withConstructor(SashInput, attribute) {}, attribute),
  'a constructor, over a variant': ({ SashButton, attribute, variant }) =>
    withConstructor(variant(SashButton, newTag(), { props: { size: 'small' } }), attribute),
  'a constructor, over a second tag': ({ SashButton, attribute, define }, { customElements }) => {
    const tag = newTag();
    define(SashButton);
    define(SashButton, tag);
    return withConstructor(customElements.get(tag), attribute);
  },
  'a constructor, under a variant': ({ SashButton, attribute, variant }) =>
    variant(withConstructor(SashButton, attribute), newTag()),
};

const toneOf = (element) => [element.tone, element.getAttribute('tone')];

function defined(Class, { define } = sash) {
  const tag = newTag();
  define(Class, tag);
  return tag;
}

describe('a subclass that uses attribute()', () => {
  let frame;
  let sashInFrame;

  // Only a document's own parser constructs an element before it has its attributes.
  before(async () => {
    frame = document.body.appendChild(document.createElement('iframe'));
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve, { once: true });
      frame.srcdoc = '<!doctype html>';
    });
    const url = new URL('../support/sash.bundle.js', import.meta.url);
    sashInFrame = await frame.contentWindow.eval(`import('${url}')`);
  });
  after(() => frame.remove());

  for (const [name, make] of Object.entries(SUBCLASSES)) {
    describe(`and has ${name}`, () => {
      for (const [how, create] of Object.entries({
        createElement: (tag) => document.createElement(tag),
        new: (tag) => new (customElements.get(tag))(),
      })) {
        it(`is made by ${how}`, async () => {
          const Class = make(sash, window);
          const element = create(defined(Class));
          expect([element instanceof Class, element.tone]).to.eql([true, 'calm']);
          (await mount('')).root.append(element);
          expect(toneOf(element)).to.eql(['calm', 'calm']);
          element.tone = 'loud';
          expect(toneOf(element)).to.eql(['loud', 'loud']);
        });
      }

      it('is made by the parser, and yields to its markup', () => {
        const page = frame.contentDocument;
        const Class = make(sashInFrame, frame.contentWindow);
        const tag = defined(Class, sashInFrame);
        page.write(`<!doctype html><${tag}></${tag}><${tag} tone="loud"></${tag}>`);
        page.close();
        const elements = [...page.querySelectorAll(tag)];
        expect(elements.map((each) => each instanceof Class)).to.eql([true, true]);
        expect(elements.map(toneOf)).to.eql([
          ['calm', 'calm'],
          ['loud', 'loud'],
        ]);
      });

      it('is upgraded, and yields to its markup and to an early property', async () => {
        const tag = newTag();
        const { root } = await mount('');
        root.innerHTML = `<${tag}></${tag}><${tag} tone="loud"></${tag}><${tag}></${tag}>`;
        root.lastElementChild.tone = 'early';
        sash.define(make(sash, window), tag);
        expect([...root.children].map(toneOf)).to.eql([
          ['calm', 'calm'],
          ['loud', 'loud'],
          ['early', 'early'],
        ]);
      });
    });
  }

  it("lets a field yield to an attribute that has another name than the property's", async () => {
    class Note extends sash.SashElement {
      tone = 'calm';
    }
    sash.attribute('plain', { name: 'data-tone' })(Note.prototype, 'tone');
    const tag = defined(Note);
    const { note } = await mount(`<${tag} id="note" data-tone="loud"></${tag}>`);
    expect(note.tone).to.equal('loud');
  });
});

describe('before it is connected, a property reaches its attribute', () => {
  const isElement = (each) => each.prototype instanceof sash.SashElement;
  const classes = Object.values(sash).filter(isElement);

  for (const Class of classes.filter((each) => 'disabled' in each.prototype && each.tagName)) {
    it(`in ${Class.tagName}, its variant and its second tag`, () => {
      for (const tag of [Class.tagName, sash.variant(Class, newTag()).tagName, defined(Class)]) {
        const element = Object.assign(document.createElement(tag), { disabled: true });
        expect(element.hasAttribute('disabled'), tag).to.equal(true);
      }
    });
  }
});
