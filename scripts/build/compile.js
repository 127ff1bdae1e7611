/** Compiles our TypeScript, module by module. */
import typescript from '@rollup/plugin-typescript';

export const compile = (options) =>
  typescript({ noEmit: false, noEmitOnError: true, inlineSources: true, ...options });

/**
 * For Rollup's `entryFileNames`. Decorators need one helper from tslib, which ships as a module of
 * ours: npm would leave `dist/node_modules/` out, and a dependency would need a place in import maps.
 */
export const moduleFileName = ({ name }) =>
  name.includes('node_modules/tslib/') ? 'element/tslib.js' : '[name].js';
