/** The HTTP API: a function from a `Request` to a `Response`. Its sign-in is a toy. */
import { setTimeout as pause } from 'node:timers/promises';
import { issueRoutes } from './issues.js';
import { Refusal, checkFields } from './refusal.js';
import { seed } from './seed.js';

const PASSWORD = 'demo';
const MODES = ['normal', 'slow', 'failing'];

const withCookie = (body, cookie) =>
  Response.json(body, { headers: { 'set-cookie': `${cookie}; Path=/; HttpOnly; SameSite=Lax` } });

/** `beSlow` is what a request waits for in the slow mode. */
export function createApi({ beSlow = () => pause(1500) } = {}) {
  const data = seed();
  const userNamed = (name) => data.users.find((user) => user.name === name);
  let mode = 'normal';

  /** These need no user, and work in every mode, or nobody could switch back. */
  const open = {
    'GET /mode': () => ({ mode }),
    async 'PUT /mode'(request) {
      const wanted = await request.json();
      checkFields({ mode: !MODES.includes(wanted.mode) && 'invalid' });
      ({ mode } = wanted);
      return { mode };
    },
    'GET /session': (_, { user }) => user ?? null,
    async 'POST /session'(request) {
      const { name, password } = await request.json();
      const user = userNamed(String(name).trim().toLowerCase());
      checkFields({ name: !user && 'noUser', password: password !== PASSWORD && 'password' });
      return withCookie(user, `tracker-user=${user.name}`);
    },
    'DELETE /session': () => withCookie(null, 'tracker-user=; Max-Age=0'),
  };

  const signedIn = {
    ...issueRoutes(data),
    'GET /users': (_, { query }) =>
      data.users
        .map(({ name }) => name)
        .filter((name) => name.includes((query.get('q') ?? '').trim().toLowerCase()))
        .sort()
        .map((value) => ({ value })),
    'GET /team'(_, { user }) {
      if (user.role !== 'admin') throw new Refusal(403, 'forbidden');
      const kept = data.issues.filter(({ deleted }) => !deleted);
      return data.users.map((each) => ({
        ...each,
        assigned: kept.filter(({ assignee }) => assignee === each.name).length,
      }));
    },
  };

  async function answer(request) {
    const { pathname, searchParams: query } = new URL(request.url);
    const route = `${request.method} ${pathname.replace('/api', '').replace(/\d+/g, ':n')}`;
    const user = userNamed(/\btracker-user=(\w+)/.exec(request.headers.get('cookie'))?.[1]);
    const details = { user, query, numbers: pathname.match(/\d+/g)?.map(Number) ?? [] };
    if (open[route]) return open[route](request, details);

    if (!user) throw new Refusal(401, 'signedOut');
    if (!signedIn[route]) throw new Refusal(404, 'notFound');
    if (mode === 'failing') throw new Refusal(503, 'failing');
    if (mode === 'slow') await beSlow();
    return signedIn[route](request, details);
  }

  return async (request) => {
    try {
      const result = await answer(request);
      return result instanceof Response ? result : Response.json(result);
    } catch (error) {
      // Anything else comes from a body that is not what the route reads.
      const refusal = error instanceof Refusal ? error : new Refusal(400, 'invalid');
      const language = request.headers.get('accept-language');
      return Response.json(refusal.inLanguage(language), { status: refusal.status });
    }
  };
}
