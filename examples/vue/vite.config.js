import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('sash-');

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
