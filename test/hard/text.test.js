/** Markup in whatever takes text is shown as it is, and a script in whatever takes a URL is not run. */
import { html } from 'lit';
import * as sash from '../../src/index.ts';
import { deepQueryAll } from '../../src/testing/index.ts';
import { loggedErrors } from '../support/console.js';
import { control, expect, mount, queuedTasks, settle, until } from '../support/page.js';
import { SAMPLES, fillIn } from '../support/samples.js';
import { newTag } from '../support/tags.js';
import { click } from '../support/user.js';

const MARKUP = `"'></textarea><img data-parsed src="data:," onerror="top.ran = true">`;
const SCRIPTS = [
  'javascript:top.ran = true',
  ' JaVa\tScRiPt:top.ran = true',
  '\x01javascript:top.ran = true',
];

const manifest = await (await fetch('/custom-elements.json')).json();
const elements = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

/** The samples that hold the elements which have none of their own. */
const INSIDE = {
  option: 'select',
  'option-group': 'select',
  'menu-item': 'menu',
  tab: 'tabs',
  'tab-panel': 'tabs',
};

const all = (selector) => deepQueryAll(document.body, selector);
const isShown = () =>
  all('*').some(
    (each) =>
      each.value === MARKUP || [...each.childNodes].some(({ data }) => data?.includes(MARKUP)),
  );

function expectUntouched() {
  expect(all('[data-parsed]').length, 'parsed elements').to.equal(0);
  expect(window.ran, 'a script ran').to.equal(undefined);
}

describe('markup as text', () => {
  afterEach(() => sash.dialogs.cancelAll());

  for (const { tagName, attributes = [], members = [] } of elements) {
    const name = tagName.replace('sash-', '');
    const properties = members.filter(
      ({ kind, readonly, type }) => kind === 'field' && !readonly && /^string\b/.test(type?.text),
    );
    const ways = [
      ...attributes.map((each) => (element) => element.setAttribute(each.name, MARKUP)),
      ...properties.map((each) => (element) => (element[each.name] = MARKUP)),
    ];
    if (!ways.length) continue;

    it(`stays text in each attribute and property of ${tagName}`, async () => {
      const { root } = await mount('');
      await loggedErrors(async () => {
        for (const give of ways) {
          root.innerHTML = SAMPLES[INSIDE[name] ?? name];
          const element = root.querySelector(tagName);
          await fillIn(element);
          try {
            give(element);
          } catch (error) {
            // As on a native one.
            expect([tagName, error.name]).to.eql(['sash-file-input', 'InvalidStateError']);
          }
          root.querySelector(`sash-${INSIDE[name] ?? name}`).show?.();
          await queuedTasks();
          expectUntouched();
        }
      });
    });
  }

  const withForm = (properties) => async () => {
    const { it } = await mount('<sash-form id="it"></sash-form>');
    Object.assign(it, { fields: [{ name: 'a', label: 'A' }] }, properties);
    await settle();
    it.reportValidity();
  };
  const withField = (field) => withForm({ fields: [{ name: 'a', ...field }] });
  const withElement = (name, change) => async () => {
    const { root } = await mount(SAMPLES[name]);
    const element = root.querySelector(`sash-${name}`);
    change(element);
    element.show?.();
  };
  const withDialog = (options) => () => void sash.dialogs.confirm('Text', options);
  const assign = (properties) => (element) => Object.assign(element, properties);

  const ARGUMENTS = {
    'a label': withElement('input', assign({ label: MARKUP })),
    'a hint': withElement('checkbox', assign({ hint: MARKUP })),
    'an error': withElement('slider', assign({ error: MARKUP })),
    'a title': withElement('dialog', assign({ label: MARKUP })),
    "an option's label": withElement('select', assign({ options: [{ value: 1, label: MARKUP }] })),
    "an option's group": withElement('select', assign({ options: [{ value: 1, group: MARKUP }] })),
    'a chip': withElement('combobox', assign({ options: [{ value: MARKUP }], value: [MARKUP] })),
    'a rendered option': withElement(
      'combobox',
      assign({ options: [{ value: 1 }], renderOption: () => MARKUP }),
    ),
    "a source's answer": withElement(
      'combobox',
      assign({ source: async () => [{ value: MARKUP }] }),
    ),
    "a slider's mark": withElement('slider', assign({ marks: [{ value: 1, label: MARKUP }] })),
    "a file's name": withElement('file-input', assign({ files: [new File([], MARKUP)] })),
    'a custom validity': withElement(
      'input',
      (input) => (input.setCustomValidity(MARKUP), input.reportValidity()),
    ),
    "a validator's message": withElement(
      'input',
      (input) => ((input.validator = () => MARKUP), input.reportValidity()),
    ),
    'data-tooltip': async () =>
      (
        await mount('<button id="it">A</button>').then(
          ({ it }) => ((it.dataset.tooltip = MARKUP), it),
        )
      ).focus({ focusVisible: true }),
    'toast()': () => sash.toast(MARKUP),
    "a toast's action": () => sash.toast('Text', { action: { label: MARKUP } }),
    'alert()': () => void sash.dialogs.alert(MARKUP),
    'confirm()': () => void sash.dialogs.confirm(MARKUP),
    'prompt()': () => void sash.dialogs.prompt(MARKUP),
    "a prompt's value": () => void sash.dialogs.prompt('Text', MARKUP),
    ...Object.fromEntries(
      ['label', 'okLabel', 'cancelLabel', 'error'].map((key) => [
        `a dialog's ${key}`,
        withDialog({ [key]: MARKUP }),
      ]),
    ),
    "a toast host's label": withDialog({ label: MARKUP, host: sash.asToast() }),
    "a guard's error": () =>
      void sash.dialogs
        .open(html`Text`, { footer: true, canClose: () => Promise.reject(new Error(MARKUP)) })
        .ok(),
    "a field's label": withField({ label: MARKUP, required: true }),
    "a field's hint": withField({ hint: MARKUP }),
    "a field's options": withField({ type: 'radio', options: [MARKUP] }),
    "a field's verdict": withField({ validate: () => MARKUP }),
    "a link's text": withField({ type: 'hyperlink', href: '#a', text: MARKUP }),
    "a group's label": withForm({ fields: [{ label: MARKUP, fields: [{ name: 'a' }] }] }),
    "a form's value": withForm({ value: { a: MARKUP } }),
    "a server's error": withForm({ errors: { a: MARKUP } }),
    "a server's error for no field": withForm({ errors: { other: MARKUP } }),
    'a translation': () => {
      sash.translate('tlh', { noOptions: MARKUP });
      return mount('<sash-select lang="tlh" open></sash-select>');
    },
    "a variant's slot": () => {
      const tag = newTag();
      sash.variant(sash.SashButton, tag, { slots: { default: MARKUP } });
      return mount(`<${tag}></${tag}>`);
    },
    "a route's title": async () => {
      const { it } = await mount('<sash-outlet id="it"></sash-outlet>');
      const routes = [
        { path: '', view: 'div' },
        { path: ':id', view: 'p', title: ({ params }) => params.id },
      ];
      const router = new sash.Router({ mode: 'memory', routes });
      await router.start(it);
      await router.navigate(`/${encodeURIComponent(MARKUP)}`);
    },
  };

  for (const [name, give] of Object.entries(ARGUMENTS)) {
    it(`is shown as it is in ${name}`, async () => {
      await give();
      await until(isShown);
      expectUntouched();
    });
  }
});

describe('a javascript: URL', () => {
  const LINKS = {
    'sash-button': (element, url) => (element.href = url),
    'sash-menu-item': (element, url) => ((element.href = url), element.parentNode.show()),
    'sash-tab': (element, url) => (element.href = url),
    'sash-form': (element, url) =>
      (element.fields = ['hyperlink', 'image'].flatMap((type) => [
        { name: `${type}1`, type, href: url, src: url },
        { name: `${type}2`, type, defaultValue: url },
      ])),
  };
  const addresses = () => all('a[href],img[src]').map((each) => each.href ?? each.src);

  for (const [tag, give] of Object.entries(LINKS)) {
    it(`is no address in ${tag}`, async () => {
      const { root } = await mount(SAMPLES[INSIDE[tag.slice(5)] ?? tag.slice(5)]);
      const element = root.querySelector(tag);
      give(element, 'data:,');
      await until(() => addresses().length);
      for (const url of SCRIPTS) {
        give(element, url);
        await settle();
        expect(addresses()).to.eql([]);
      }
    });
  }

  it("is not a form's action through a button", async () => {
    const { it, form } = await mount(
      '<form id="form" action="#usual"><sash-button id="it" type="submit">Go</sash-button></form>',
    );
    const actions = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      actions.push(event.submitter.getAttribute('formaction'));
    });
    for (const url of ['#other', ...SCRIPTS]) {
      it.formAction = url;
      await click(control(it));
    }
    expect(actions).to.eql(['#other', null, null, null]);
  });

  it('is not followed by a router', async () => {
    const { it } = await mount('<sash-outlet id="it"></sash-outlet>');
    const routes = SCRIPTS.flatMap((url, index) => [
      { path: `guard${index}`, canEnter: () => url },
      { path: `redirect${index}`, redirect: () => url },
    ]);
    const router = new sash.Router({
      mode: 'memory',
      routes: [{ path: '', view: 'div' }, ...routes],
    });
    await router.start(it);
    for (const to of [...SCRIPTS, ...routes.map(({ path }) => `/${path}`)]) {
      expect([await router.navigate(to), router.current.path]).to.eql([false, '/']);
    }
    for (const url of SCRIPTS) expect(() => router.href(url)).to.throw('No route is named');
    expectUntouched();
  });
});
