import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Runs in the page, before its own scripts. */
function installProbe() {
  const problems = [];
  for (const level of ['error', 'warn']) {
    const log = console[level];
    console[level] = (...parts) => {
      // Lit greets every development build with this.
      if (!/^Lit is in dev mode/.test(parts[0])) problems.push(parts.map(String).join(' '));
      log(...parts);
    };
  }
  const onError = ({ message, target }) =>
    problems.push(message ?? `${target.src ?? target.href} did not load`);
  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));

  const within = (root, selector) => [
    ...root.querySelectorAll(selector),
    ...[root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? within(shadowRoot, selector) : [],
    ),
  ];
  const findAll = (path) => {
    const [first, ...rest] = path.split(' >>> ');
    return rest.reduce(
      (roots, selector) => roots.flatMap((root) => within(root, selector)),
      [...document.querySelectorAll(first)],
    );
  };
  window.probe = { problems, findAll };
}

/** Serves a built app on localhost, with `window.probe` in its page. Returns `{ origin, stop }`. */
export async function serveSite(folder) {
  const server = createServer(async (request, response) => {
    const file = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const text = await readFile(join(folder, file), 'utf8').catch(() => undefined);
    if (text === undefined) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'text/plain';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` });
    const probe = `<head><script>(${installProbe})()</script>`;
    response.end(type === 'text/html' ? text.replace('<head>', probe) : text);
  });
  await new Promise((resolve) => server.listen(0, 'localhost', resolve));
  return {
    origin: `http://localhost:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}
