import { createServer } from 'node:net';

/** Returns `preferred` if nothing listens on it, and otherwise any unused port. */
export function freePort(preferred = 0) {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once('error', (error) => (preferred ? resolve(freePort()) : reject(error)));
    server.listen(preferred, 'localhost', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
