/** For tests in Node: a site that has `dist/cdn/` in a folder of its own, and notes what is asked for. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';

export const FOLDER = '/static/v1/ui/';

export async function startCdnSite() {
  const site = {
    /** The page's body, and its script, which is served as `/app.js`. */
    reset(body = '', script = '') {
      Object.assign(site, { body, script, asked: [], waiting: [], missing: null, slow: null });
    },
    /** Answers the requests that `slow` has held back. */
    release() {
      for (const answer of site.waiting.splice(0)) answer();
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };

  const server = createServer(({ url }, response) => {
    const [path] = url.split('?');
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    response.setHeader('cache-control', 'no-store');
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('content-security-policy', site.policy);
    if (path === '/app.js') return send('text/javascript', site.script);
    if (path === '/watch.js') return send('text/javascript', WATCH);
    if (path === '/deep/page') return send('text/html; charset=utf-8', HEAD + site.body);
    const [, name] = /^\/static\/v\d\/ui\/([\w/-]+(?:\.iife)?\.js)$/.exec(path) ?? [];
    if (!name) return response.writeHead(404).end();

    site.asked.push(name.replace(/^autoload\/chunks\/(.+)-[\w-]{8}\.js$/, '$1'));
    const file = `dist/cdn/${name}`;
    if (site.missing?.test(name) || !existsSync(file)) return response.writeHead(404).end();
    const answer = () => send('text/javascript', readFileSync(file));
    return site.slow?.test(name) ? site.waiting.push(answer) : answer();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address();
  site.origin = `http://127.0.0.1:${port}`;
  site.otherOrigin = `http://localhost:${port}`;
  site.policy = `default-src 'self' ${site.otherOrigin}; require-trusted-types-for 'script'`;
  site.reset();
  return site;
}

const HEAD = '<!doctype html><html lang="en"><title>Page</title><script src="/watch.js"></script>';

/** Runs first in each page. `problems` gets all that would show in the console. */
const WATCH = `
  window.problems = [];
  window.$ = (selector) => document.querySelector(selector);
  console.error = console.warn = (text) => problems.push(String(text));
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));
`;
