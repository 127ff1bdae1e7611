/** Svelte has no `bind:` for custom elements, so both sides take a value down and an event up. */
import { START, forms, markup } from './controls.js';
import { twinScenario } from './scenario.js';

/** For each way to bind: what goes down, the event that comes up, and what the model is given. */
const BINDINGS = {
  text: (model) => [`value={${model}}`, 'input', 'target.value'],
  number: (model) => [`value={${model}}`, 'input', 'Number(target.value)'],
  select: (model) => [`value={${model}}`, 'change', 'target.value'],
  multiple: (model) => [`value={${model}}`, 'change', 'valuesOf(target)'],
  checked: (model) => [`checked={${model}}`, 'change', 'target.checked'],
  radio: (model, value) => [`checked={${model} === '${value}'}`, 'change', `'${value}'`],
  member: (model, value) => [
    `checked={${model}.includes('${value}')}`,
    'change',
    `target.checked ? [...${model}, '${value}'] : ${model}.filter((each) => each !== '${value}')`,
  ],
  files: () => ['', 'change', '[...target.files]'],
};

function control(element, id) {
  const [down, event, value] = BINDINGS[element.binds](`model.${id}`, element.value);
  const handler = `({ currentTarget: target }) => { hear('${id}', '${event}'); model.${id} = ${value}; }`;
  return markup(element, id, `${down} on${event}={${handler}}`);
}

const form = ({ id, elements }) => `
  <form id="${id}" data-renders={renders}
    onsubmit={(event) => (event.preventDefault(), hear('${id}', 'submit'))}
    oninput={() => hear('${id}', 'input in the form')} onchange={() => hear('${id}', 'change in the form')}>
    ${elements.map((element) => control(element, id)).join('')}<button>Save</button>
  </form>`;

const app = `
  <script>
    const model = $state(${START});
    let renders = $state(0);
    const hear = (...event) => window.twins.heard.push(event);
    const valuesOf = ({ value, selectedOptions }) =>
      Array.isArray(value) ? value : [...selectedOptions].map((option) => option.value);
    window.twins = {
      heard: [],
      get: (id) => model[id],
      set: (id, value) => (model[id] = value),
      render: () => renders++,
    };
  </script>
  ${forms.map(form).join('')}`;

export default {
  name: 'twins',
  oneEngine: true,
  files: { 'src/App.svelte': app },
  steps: twinScenario(),
};
