/** Subclasses of the public classes work against `dist/`. Those of the bases are in `subclasses/`. */
/* global $, LitElement, Sash, defineSubclass, problems, sample, show, showSample, subclasses */
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { listClasses } from '../../scripts/api/classes.js';
import { readTypings } from '../../scripts/api/typings.js';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { startCdnSite } from '../support/cdn-site.js';
import { eventually } from '../support/wait.js';

const CLASSES = listClasses(readTypings()).filter(({ entry }) => entry === 'sash-ui');

const TAGS = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []),
);

/**
 * The keys that use an element's sample, and an event that they must cause. `show` calls that
 * method. An element that is not listed is only tabbed to.
 */
const USES = {
  'sash-button': ['Tab Enter', 'click'],
  'sash-calendar': ['Tab Enter', 'click'],
  'sash-checkbox': ['Tab Space', 'change'],
  'sash-checkbox-group': ['Tab Space', 'change'],
  'sash-combobox': ['Tab b ArrowDown Enter', 'change'],
  'sash-compose': ['Tab Space', 'change'],
  'sash-date-picker': ['Tab Control+a Backspace Enter', 'change'],
  'sash-dialog': ['show Escape', 'beforetoggle'],
  'sash-drawer': ['show Escape', 'beforetoggle'],
  'sash-file-input': ['Tab', 'focusin'],
  'sash-focus-trap': ['Tab', 'focusin'],
  'sash-form': ['Tab a', 'input'],
  'sash-input': ['Tab a Enter', 'change'],
  'sash-menu': ['Tab Enter Enter', 'select'],
  'sash-menu-item': ['Tab Enter Enter', 'select'],
  'sash-number-input': ['Tab ArrowUp', 'change'],
  'sash-option': ['Tab Space ArrowDown Enter', 'change'],
  'sash-option-group': ['Tab Space ArrowDown Enter', 'change'],
  'sash-popover': ['Tab Enter', 'beforetoggle'],
  'sash-radio': ['Tab', 'focusin'],
  'sash-radio-group': ['Tab', 'focusin'],
  'sash-select': ['Tab Space ArrowDown Enter', 'change'],
  'sash-slider': ['Tab ArrowUp', 'change'],
  'sash-switch': ['Tab Space', 'change'],
  'sash-tab': ['Tab ArrowRight', 'tabchange'],
  'sash-tab-panel': ['Tab ArrowRight Tab', 'tabchange'],
  'sash-tabs': ['Tab ArrowRight', 'tabchange'],
  'sash-textarea': ['Tab a', 'input'],
  'sash-time-input': ['Tab Control+a Backspace Enter', 'change'],
  'sash-toast': ['show', 'beforetoggle'],
  'sash-tooltip': ['Tab', 'beforetoggle'],
  'sash-window': ['show', 'beforetoggle'],
};

/** Runs in the page: the bases that no test subclass extends, and the protected members that none uses. */
function untested(classes) {
  const descends = (Class, Base) => Class.prototype instanceof Base;
  const isBase = ({ name, isAbstract }) =>
    isAbstract || classes.some((each) => descends(Sash[each.name], Sash[name]));
  const uses = (Class, member) =>
    Object.hasOwn(Class.prototype, member) || new RegExp(`this\\.${member}\\b`).test(Class);

  return classes.filter(isBase).flatMap(({ name, members }) => {
    const own = Object.values(subclasses).filter(
      (each) => Object.getPrototypeOf(each) === Sash[name],
    );
    if (!own.length) return name;
    const inherited = classes
      .filter((each) => descends(Sash[name], Sash[each.name]))
      .flatMap((each) => each.members.map((member) => member.name));
    return members
      .filter(({ isProtected }) => isProtected)
      .map((member) => member.name)
      .filter((member) => !inherited.includes(member) && !(member in LitElement.prototype))
      .filter((member) => !own.some((Class) => uses(Class, member)))
      .map((member) => `${name}.${member}`);
  });
}

const { outputFiles } = await build({
  entryPoints: ['test/extended/subclasses/page.js'],
  bundle: true,
  format: 'esm',
  write: false,
});

for (const engine of availableEngines()) {
  describe(`subclasses in ${engine.name}`, () => {
    let site, page;
    before(async () => {
      [site, page] = await Promise.all([startCdnSite(), openPage(engine)]);
      // The tests write their markup as text.
      site.policy = "default-src 'self' blob: 'unsafe-inline'";
      site.reset('<body><script type="module" src="/app.js"></script>', outputFiles[0].text);
      await page.goto(`${site.origin}/deep/page`);
      await eventually(page, () => [!!window.show, problems], [true, []]);
    });
    afterEach(async () => deepStrictEqual(await page.evaluate(() => problems.splice(0)), []));
    after(async () => {
      site?.close();
      await page?.close();
    });

    const render = (markup) => page.evaluate((text) => void show(text), markup);
    const sees = (script, expected) => eventually(page, script, expected);

    async function press(keys) {
      for (const key of keys.split(' ')) {
        await (key === 'show' ? page.evaluate(() => sample.element.show()) : page.press(key));
      }
    }

    async function click(selector) {
      const { x, y, width, height } = await page.evaluate(
        (each) => $(each).getBoundingClientRect().toJSON(),
        selector,
      );
      await page.move(Math.round(x + width / 2), Math.round(y + height / 2));
      await page.down();
      await page.up();
    }

    it('cover each base, and each of its protected members', async () => {
      deepStrictEqual(await page.evaluate(untested, CLASSES), []);
    });

    describe('of SashElement', () => {
      it('renders, has states, and cleans up when it leaves', async () => {
        const state = () => {
          const counter = (window.counter ??= $('key-counter'));
          return [counter.text, counter.matches(':state(counting)')];
        };
        await render('<key-counter></key-counter>');
        await press('k k');
        await sees(state, ['2', true]);
        await click('key-counter');
        await sees(state, ['0', false]);
        await render('');
        await press('k');
        await sees(() => window.counter.count, 0);
      });

      it('may set its own attribute in its constructor', async () => {
        await page.evaluate(() => void show('').append(document.createElement('tone-badge')));
        await sees(
          () => [$('tone-badge').getAttribute('tone'), $('tone-badge').shadowRoot?.textContent],
          ['warm', 'warm'],
        );
      });
    });

    describe('of FormControl', () => {
      const shown = () => $('tally-field').shown;
      const submitted = () => new FormData($('form')).get('n');

      it('is edited, submitted and reset', async () => {
        await render(
          '<tally-field name="n" error="Taken"></tally-field><button type="reset">Reset</button>',
        );
        await page.evaluate(() => {
          window.changes = 0;
          $('form').addEventListener('change', () => window.changes++);
        });
        await press('Tab ArrowUp ArrowUp ?');
        await sees(shown, { now: '2', invalid: 'false', text: 'Press Up' });
        await sees(() => [window.changes, $('tally-field').error], [2, '']);
        await sees(submitted, '||');
        await click('[type=reset]');
        await sees(submitted, '');
      });

      it('is judged by its own judge and by a validator, and shows the message', async () => {
        await render('<tally-field name="n"></tally-field><button id="send">Send</button>');
        await click('#send');
        await sees(shown, { now: '0', invalid: 'true', text: 'Tally' });
        await sees(() => $('tally-field').validity.rangeUnderflow, true);
        await page.evaluate(() => {
          $('tally-field').validator = (count) => (count === 3 ? 'Not three' : undefined);
          $('tally-field').count = 3;
        });
        await sees(
          () => $('tally-field').shadowRoot.querySelector('[part=error]').textContent.trim(),
          'Not three',
        );
        await press('ArrowUp');
        await sees(shown, { now: '4', invalid: 'false', text: 'Tally' });
      });

      it('knows of a disabled fieldset', async () => {
        await render('<fieldset disabled><tally-field></tally-field></fieldset>');
        await sees(() => $('tally-field').isDisabled, true);
        await page.evaluate(() => ($('fieldset').disabled = false));
        await press('Tab ArrowUp');
        await sees(() => $('tally-field').count, 1);
      });

      it('takes back the state that it has left with the browser', async () => {
        await render('<tally-field></tally-field><tally-field id="later" name="n"></tally-field>');
        await page.evaluate(() => {
          $('tally-field').internals.setFormValue = (_, state) => (window.kept = state);
        });
        await press('Tab ArrowUp ArrowUp');
        await page.evaluate(() => $('#later').formStateRestoreCallback(window.kept, 'restore'));
        await sees(submitted, '||');
      });
    });

    it('of ValueControl commits a choice, and submits it with Enter', async () => {
      await render('<letter-field name="letter" label="Letter" required></letter-field>');
      await page.evaluate(() => {
        window.heard = [];
        for (const type of ['input', 'change', 'submit']) {
          $('form').addEventListener(type, () =>
            window.heard.push(`${type} ${new FormData($('form')).get('letter')}`),
          );
        }
      });
      await press('Tab q q Enter');
      await sees(() => window.heard, ['input Q', 'change Q', 'submit Q']);
    });

    it('of Overlay is presented, closes on Escape, and gives focus back', async () => {
      const state = () => $('logged-sheet').state;
      await render('<button id="open">Open</button><logged-sheet></logged-sheet>');
      await page.evaluate(() => {
        $('#open').onclick = () => $('logged-sheet').show({ source: $('#open') });
      });
      await sees(state, { used: false, presented: false, source: null });
      await press('Tab Enter');
      await sees(state, { used: true, presented: true, source: 'open' });
      await sees(() => document.activeElement.localName, 'logged-sheet');
      await press('Escape');
      await sees(
        () => $('logged-sheet').steps,
        ['connected', 'opened', 'presented by open', 'closed', 'withdrawn', 'exited'],
      );
      await sees(state, { used: true, presented: false, source: null });
      await sees(() => document.activeElement.id, 'open');
    });

    it('of AnchoredOverlay opens where it aims, and closes on a press outside', async () => {
      await render(
        '<p id="text">A long way to the <b>word</b></p><word-note for="text">Note</word-note>',
      );
      await click('b');
      await sees(() => {
        const note = $('word-note');
        const [word, surface] = [$('b'), note.surface].map((each) => each.getBoundingClientRect());
        return [note.invokedBy, Math.abs(surface.left - word.left) < 1, surface.top >= word.bottom];
      }, ['text', true, true]);
      await click('#start');
      await sees(() => $('word-note').open, false);
    });

    describe('of Popup', () => {
      const markup = (attributes) =>
        `<button id="help">Get <b>help</b></button><help-popup for="help" ${attributes}>Text</help-popup>`;
      const state = () => [$('help-popup').open, $('#help').ariaExpanded];

      it('is toggled by its button, and named after its opener', async () => {
        await render(markup(''));
        await press('Tab Enter');
        await sees(state, [true, 'true']);
        await sees(
          () => $('help-popup').surface.ariaLabelledByElements.map((each) => each.localName),
          ['b'],
        );
        await click('#help');
        await sees(state, [false, 'false']);
      });

      it('can leave the closing to Escape', async () => {
        await render(markup('sticky'));
        await press('Tab Enter Enter');
        await sees(state, [true, null]);
        await press('Escape');
        await sees(state, [false, null]);
      });
    });

    it('of SashDialog adds to its parts, moves the first focus, and dismisses it', async () => {
      await render('<tour-dialog label="Tour" open><input></tour-dialog>');
      await sees(() => {
        const root = $('tour-dialog').shadowRoot;
        return [root.querySelector('[part=label] + span')?.textContent, root.activeElement?.id];
      }, ['1 of 3', 'skip']);
      await press('Enter');
      await sees(() => $('tour-dialog').open, false);
    });

    it('of Container serves what is injected, whatever its own fields are called', async () => {
      const found = await page.evaluate(() => {
        const container = new subclasses.TracingContainer();
        const Name = Sash.token('Name');
        class Greeter {
          name = Sash.inject(Name);
        }
        container.register(Name, { useValue: 'Ada' });
        return [container.get(Greeter).name, container.asked[0] === Greeter, container.e];
      });
      deepStrictEqual(found, ['Ada', true, 'e']);
    });

    it('of Router, SashOutlet and NotFoundError show a page and an error together', async () => {
      await render('<page-outlet></page-outlet>');
      await page.evaluate(async () => {
        const archived = () => Promise.reject(new subclasses.ArchivedError());
        window.router = new subclasses.PagedRouter({
          mode: 'memory',
          routes: [
            { path: '/pages/:n', view: 'sash-switch' },
            { path: '/old', view: 'sash-switch', load: archived },
          ],
          errorView: 'sash-checkbox',
        });
        await window.router.start($('page-outlet'), '/pages/1');
        await window.router.navigate(2);
      });
      await sees(
        () => [window.router.current.params.n, !!$('page-outlet sash-switch')],
        ['2', true],
      );
      await page.evaluate(() => void window.router.navigate('/old'));
      await sees(
        () => [window.router.current.error?.status, !!$('page-outlet sash-checkbox')],
        [410, true],
      );
      await page.evaluate(() => window.router.stop());
    });

    it('of DialogService asks in its own words, and gets the answer', async () => {
      await render('');
      await page.evaluate(() => {
        new subclasses.PoliteDialogs().prompt('Name').then((name) => (window.answer = name));
      });
      await sees(() => document.activeElement.label, 'Name, please');
      await press('A d a Enter');
      await sees(() => window.answer, 'Ada');
    });

    describe('of each element', () => {
      // Out of the way, or it would open a tooltip that comes to lie under it.
      before(() => page.move(1, 1));

      /** Uses the sample of `tag` with `shownAs` in its place, and tells what comes of it. */
      async function use(tag, shownAs) {
        const [keys, event] = USES[tag] ?? ['Tab', ''];
        await page.evaluate(
          async (base, own, awaited) => {
            window.sample = { ...(await showSample(base, own)), awaited };
          },
          tag,
          shownAs,
          event,
        );
        await press(keys);
        if (event) await sees(() => sample.events.includes(sample.awaited), true);
        return page.evaluate(() => sample.observe());
      }

      for (const tag of TAGS) {
        it(`${tag} comes out of createElement, and shows and does what its base does`, async () => {
          const ownTag = tag.replace('sash-', 'my-');
          const isCreated = await page.evaluate(
            (base, own) => {
              const Subclass = defineSubclass(base);
              return document.createElement(own) instanceof Subclass;
            },
            tag,
            ownTag,
          );
          ok(isCreated);
          const expected = await use(tag, tag);
          deepStrictEqual(await use(tag, ownTag), expected);
          await sees(() => {
            const { element } = sample;
            const isStyled = getComputedStyle(element).getPropertyValue('--subclassed') === 'yes';
            return [element.arrivals > 0, isStyled === element instanceof LitElement];
          }, [true, true]);
        });
      }
    });
  });
}
