/** Adds to `dist/` all that is made from the manifest: typings, React wrappers and editor data. */
import { manifest } from './manifest.js';
import { readTokens } from './tokens.js';
import { domTypings } from './typings/dom.js';
import { readElements } from './typings/elements.js';
import { frameworkTypings } from './typings/frameworks.js';
import { propTypings } from './typings/props.js';
import { reactWrappers } from './typings/react-wrappers.js';
import { vsCodeData } from './typings/vs-code.js';
import { webTypes } from './typings/web-types.js';

/** Only the generated wrappers import it, so it is an entry of its own. */
const WRAPPER_RUNTIME = 'src/integrations/react/wrap.ts';

export function typings() {
  return {
    name: 'typings',
    options: (options) => ({ ...options, input: [...options.input, WRAPPER_RUNTIME] }),
    generateBundle(_, bundle) {
      const elements = readElements(manifest);
      const tokens = readTokens();
      for (const [file, text] of domTypings(elements)) {
        if (!bundle[file]) this.error(`The manifest calls for dist/${file}, which was not built.`);
        bundle[file].source += text;
      }
      const files = {
        ...propTypings(elements),
        ...frameworkTypings(elements),
        ...reactWrappers(elements),
        ...vsCodeData(elements, tokens),
        ...webTypes(elements, tokens),
      };
      for (const [fileName, source] of Object.entries(files)) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
