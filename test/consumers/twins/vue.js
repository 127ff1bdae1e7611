import { START, forms, markup } from './controls.js';
import { twinScenario } from './scenario.js';

function control(element, id) {
  const handlers = `@input="hear('${id}', 'input')" @change="hear('${id}', 'change')"`;
  const bindings = {
    number: `v-model.number="model.${id}" ${handlers}`,
    files: `@change="model.${id} = [...$event.target.files]"`,
  };
  return markup(element, id, bindings[element.binds] ?? `v-model="model.${id}" ${handlers}`);
}

const form = ({ id, elements }) => `
  <form id="${id}" :data-renders="renders" @submit.prevent="hear('${id}', 'submit')"
    @input="hear('${id}', 'input in the form')" @change="hear('${id}', 'change in the form')">
    ${elements.map((element) => control(element, id)).join('')}<button>Save</button>
  </form>`;

/** Checkboxes and radio buttons whose values are no text. */
const BOUND = [false, 7, { id: 1 }, null];
const boundControls = ['radio', 'checkbox'].flatMap((type) =>
  ['input', `sash-${type}`].map(
    (tag) => `
      <p id="${tag}-${type}"><${tag} v-for="value in bound" :value="value" type="${type}" name="${tag}"
        v-model="chosen['${tag}-${type}']" /></p>`,
  ),
);

const app = `
  <script setup>
  import { reactive, ref } from 'vue';

  const model = reactive(${START});
  const renders = ref(0);
  const bound = ${JSON.stringify(BOUND)};
  const chosen = reactive({ 'input-checkbox': [], 'sash-checkbox-checkbox': [] });
  const hear = (...event) => window.twins.heard.push(event);
  window.twins = {
    heard: [],
    chosen,
    get: (id) => model[id],
    set: (id, value) => (model[id] = value),
    render: () => renders.value++,
  };
  </script>
  <template>${forms.map(form).join('')}${boundControls.join('')}</template>`;

const steps = {
  ...twinScenario(),

  async 'gives the model the value that was bound to a checkbox or a radio button'(user) {
    const chosen = (id) => JSON.stringify(window.twins.chosen[id]);
    for (const [index, value] of BOUND.entries()) {
      const models = { radio: value, checkbox: BOUND.slice(0, index + 1) };
      for (const [type, model] of Object.entries(models)) {
        for (const tag of ['input', `sash-${type}`]) {
          const control = `#${tag}-${type} > :nth-child(${index + 1})`;
          await user.click(tag === 'input' ? control : `${control} >>> input`);
          await user.waitFor(JSON.stringify(model), chosen, `${tag}-${type}`);
        }
      }
    }
  },
};

export default { name: 'twins', files: { 'src/App.vue': app }, steps };
