import { startDevServer } from '@web/dev-server';
import { freePort } from './free-port.js';

/** Serves the examples and the build on localhost, unchanged. Returns `{ origin, stop }`. */
export async function serveExamples(preferredPort) {
  const port = await freePort(preferredPort);
  const onlyExamples = (context, next) => {
    if (context.path === '/') return context.redirect('/examples/script-tag/');
    return /^\/(examples|dist)\//.test(context.path) && !/\.\.|%/.test(context.path)
      ? next()
      : undefined;
  };
  const server = await startDevServer({
    config: {
      port,
      hostname: 'localhost',
      rootDir: process.cwd(),
      injectWebSocket: false,
      middleware: [onlyExamples],
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  return { origin: `http://localhost:${port}`, stop: () => server.stop() };
}
