import { startDevServer } from '@web/dev-server';
import { freePort } from './free-port.js';

/** Serves these folders of the checkout on localhost, unchanged. Returns `{ origin, stop }`. */
export async function serveFolders(folders, { preferredPort, home } = {}) {
  const port = await freePort(preferredPort);
  const onlyThese = (context, next) => {
    if (context.path === '/' && home) return context.redirect(home);
    if (context.path === '/favicon.ico') return (context.status = 204);
    return folders.includes(context.path.split('/')[1]) && !/\.\.|%/.test(context.path)
      ? next()
      : undefined;
  };
  const server = await startDevServer({
    config: {
      port,
      hostname: 'localhost',
      rootDir: process.cwd(),
      injectWebSocket: false,
      middleware: [onlyThese],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  return { origin: `http://localhost:${port}`, stop: () => server.stop() };
}

export const serveExamples = (preferredPort) =>
  serveFolders(['examples', 'dist'], { preferredPort, home: '/examples/script-tag/' });
