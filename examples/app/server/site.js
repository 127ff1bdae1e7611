/** Serves the application and its API on localhost. The code is bundled again for each page load. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { createApi } from './api.js';

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const TYPES = { js: 'text/javascript', css: 'text/css', map: 'application/json' };

const typed = (body, type, status = 200) =>
  new Response(body, { status, headers: { 'content-type': `${type}; charset=utf-8` } });

/** Returns `{ origin, stop }`. Without a `port`, it takes a free one. */
export async function serveApp({ port = 0, ...apiOptions } = {}) {
  const api = createApi(apiOptions);
  const assets = new Map();
  const bundler = await context({
    entryPoints: ['src/main.ts', 'src/page.css'].map(pathOf),
    outdir: pathOf('assets'),
    bundle: true,
    splitting: true,
    format: 'esm',
    sourcemap: true,
    write: false,
  });

  async function answer(request) {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith('/api/')) return api(request);
    if (pathname.startsWith('/assets/')) {
      const asset = assets.get(basename(pathname));
      if (!asset) return typed('No such file', 'text/plain', 404);
      return typed(asset, TYPES[pathname.split('.').at(-1)]);
    }
    // Every other path is one of the router's.
    const { outputFiles } = await bundler.rebuild();
    for (const { path, contents } of outputFiles) assets.set(basename(path), contents);
    return typed(await readFile(pathOf('index.html')), 'text/html');
  }

  const server = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = /^(GET|HEAD)$/.test(method) ? undefined : incoming;
    let response;
    try {
      const init = { method, headers, body, duplex: 'half' };
      response = await answer(new Request(`http://localhost${url}`, init));
    } catch (error) {
      response = typed(error.message, 'text/plain', 500);
    }
    response.headers.set('cache-control', 'no-store');
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(new Uint8Array(await response.arrayBuffer()));
  });
  await once(server.listen(port, 'localhost'), 'listening');

  return {
    origin: `http://localhost:${server.address().port}`,
    async stop() {
      server.close();
      server.closeAllConnections();
      await bundler.dispose();
    },
  };
}
