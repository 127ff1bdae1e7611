/** Bundles a page for each kit, and serves them on localhost. */
import { createServer } from 'node:http';
import { bundle } from '../scripts/bundle.js';
import { KITS } from './kits.js';
import { LAYERS } from './layers.js';

/** Isolation makes `performance.now()` exact. The policy keeps a kit from fetching icons or fonts. */
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-security-policy': "default-src 'self' 'unsafe-inline' data:",
};

function scriptOf(name) {
  const [layer, kit] = name.split('-');
  if (kit) return LAYERS[layer][kit].page;
  if (name === 'combobox') return "import 'sash-ui/define/combobox.js';";
  if (name === 'linear') return "import 'sash-ui/define/all.js'; import './page/linear.js';";
  if (name === 'form') return "import 'sash-ui/define/all.js'; import './page/form.js';";
  const imports = [...Object.values(KITS[name].imports ?? {}).flat(), './page/elements.js'];
  return imports.map((path) => `import '${path}';`).join('');
}

async function pageOf(name) {
  const theme = KITS[name]?.theme;
  const [script, styles = ''] = await Promise.all([
    bundle(scriptOf(name), { from: 'bench', whole: true }),
    theme && bundle(`@import '${theme}';`, { from: 'bench', loader: 'css' }),
  ]);
  return `<!doctype html><html lang="en" data-kit="${name}"><meta charset="utf-8"><base href="/">
    <link rel="icon" href="data:,"><style>${styles}body{font-family:system-ui}</style>
    <form></form><script type="module">${script}</script>`;
}

/**
 * Returns `urlOf(name)`, for a kit, a layer's kit such as `di-sash`, `combobox`, `linear`, `form`, or
 * a page or script that was given to `add(name, text)`. And `stop()`.
 */
export async function serve() {
  const pages = new Map();
  const server = createServer(({ url }, response) => {
    const page = pages.get(url.slice(1));
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(page ? 200 : 404, { ...HEADERS, 'content-type': type }).end(page);
  });
  await new Promise((resolve) => server.listen(0, 'localhost', resolve));
  return {
    add: (name, text) => pages.set(name, text),
    async urlOf(name) {
      if (!pages.has(name)) pages.set(name, await pageOf(name));
      return `http://localhost:${server.address().port}/${name}`;
    },
    stop: () => server.close().closeAllConnections(),
  };
}
