/** The jobs for a kit of elements, as they run in the page. Times are in milliseconds. */
import { KITS } from '../kits.js';
import { frame, painted, rest } from './frames.js';

const kit = KITS[document.documentElement.dataset.kit];
const form = document.querySelector('form');

const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join('');

const deepAll = (root, selector) => [
  ...root.querySelectorAll(selector),
  ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? deepAll(shadowRoot, selector) : [],
  ),
];

const CONTROLS = {
  input: 'input',
  outerLabel: 'input',
  checkbox: 'input',
  tooltip: 'button,[role=button]',
};

function checkUsable(job, count) {
  const select = form.querySelector('[name=f]');
  const isUsable = select
    ? (kit.readValue?.(select) ?? select.value) === 'v0'
    : deepAll(form, CONTROLS[job]).filter((each) => each.checkVisibility()).length === count;
  if (!isUsable) throw new Error(`${kit.title}: the ${job} job is not usable after two frames.`);
}

async function render(markup) {
  form.innerHTML = markup;
  kit.finish?.(form);
  await Promise.all([...form.querySelectorAll('*')].map(({ updateComplete }) => updateComplete));
}

/** Starts at the beginning of a frame, so that no kit waits for one that it does not need. */
async function timeOpening(element, content) {
  let start;
  requestAnimationFrame(() => {
    start = performance.now();
    if (kit.open) kit.open(element);
    else element.show();
  });
  do await frame();
  while (!content.checkVisibility());
  await painted();
  return performance.now() - start;
}

window.jobs = {
  rest,
  nextFrame: () => frame().then(painted),

  async mount(job, count) {
    const { markup } = kit;
    const html =
      job === 'select' ? markup.select(repeat(count, markup.option)) : repeat(count, markup[job]);
    const start = performance.now();
    await render(html);
    await frame();
    await frame();
    await painted();
    const time = performance.now() - start;
    checkUsable(job, count);
    return time;
  },

  async openDialog(paragraphs) {
    const text = repeat(paragraphs, (index) => `<p>Paragraph ${index}</p>`);
    const start = performance.now();
    await render(kit.markup.dialog(`${text}<button type="button">Done</button>`));
    const making = performance.now() - start;
    await rest();
    const open = await timeOpening(form.firstElementChild, document.querySelector('p'));
    return { open, whole: making + open };
  },

  async closeDialog() {
    const dialog = form.firstElementChild;
    if (kit.close) kit.close(dialog);
    else dialog.close();
    while (document.querySelector('p').checkVisibility()) await frame();
    await rest();
  },

  openSelect() {
    const select = form.querySelector('[name=f]');
    const option = [...select.querySelectorAll('*')].find(({ localName }) =>
      localName.endsWith('-option'),
    );
    return timeOpening(select, option);
  },

  focusField() {
    window.field = deepAll(form, 'input')[0];
    window.field.focus();
  },
};
