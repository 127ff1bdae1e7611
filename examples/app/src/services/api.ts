import { settings, texts } from './settings.js';

export const STATUSES = ['open', 'started', 'done'] as const;
export const PRIORITIES = ['low', 'medium', 'high'] as const;
export const MODES = ['normal', 'slow', 'failing'] as const;

export type Role = 'admin' | 'member';

export interface User {
  name: string;
  role: Role;
}

export interface Member extends User {
  assigned: number;
}

export interface Credentials {
  name: string;
  password: string;
}

export interface ServerMode {
  mode: (typeof MODES)[number];
}

interface Editable {
  title: string;
  description: string;
  status: (typeof STATUSES)[number];
  priority: (typeof PRIORITIES)[number];
  assignee: string | null;
  due: string | null;
}

export interface Draft extends Editable {
  uploads: File[];
}

export interface Issue extends Editable {
  id: number;
  author: string;
  opened: string;
  deleted: boolean;
  commentCount: number;
  files: { name: string; size: number; href: string }[];
}

export interface Comment {
  author: string;
  written: string;
  text: string;
}

/** The router reads its `status`, and a form its `errors`. */
class ApiError extends Error {
  constructor(
    message: string,
    readonly status?: number,
    readonly errors?: Record<string, string>,
  ) {
    super(message);
  }
}

async function send<Answer>(
  method: string,
  path: string,
  { body, signal }: { body?: object; signal?: AbortSignal } = {},
): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method,
    signal,
    headers: { 'accept-language': settings.state.lang },
    body: body instanceof FormData ? body : JSON.stringify(body),
  }).catch(() => {
    signal?.throwIfAborted();
    throw new ApiError(texts().unreachable);
  });
  const answer = await response.json();
  if (!response.ok) throw new ApiError(answer.message, response.status, answer.errors);
  return answer;
}

/** Everything that the server can be asked. A test can register another class under this one. */
export class Api {
  mode = () => send<ServerMode>('GET', 'mode');
  setMode = (body: ServerMode) => send<ServerMode>('PUT', 'mode', { body });

  user = () => send<User | null>('GET', 'session');
  signIn = (body: Credentials) => send<User>('POST', 'session', { body });
  signOut = () => send<null>('DELETE', 'session');

  team = (signal: AbortSignal) => send<Member[]>('GET', 'team', { signal });
  users = (q: string, signal: AbortSignal) =>
    send<{ value: string }[]>('GET', `users?${new URLSearchParams({ q })}`, { signal });

  issues = (query: URLSearchParams, signal: AbortSignal) =>
    send<Issue[]>('GET', `issues?${query}`, { signal });
  issue = (id: number, signal: AbortSignal) => send<Issue>('GET', `issues/${id}`, { signal });
  delete = (id: number) => send<Issue>('DELETE', `issues/${id}`);
  restore = (id: number) => send<Issue>('POST', `issues/${id}/restore`);

  comments = (id: number, signal: AbortSignal) =>
    send<Comment[]>('GET', `issues/${id}/comments`, { signal });
  comment = (id: number, text: string) =>
    send<Comment[]>('POST', `issues/${id}/comments`, { body: { text } });

  /** Without an `id`, it makes a new issue. */
  save(id: number | undefined, { uploads, ...issue }: Draft): Promise<Issue> {
    const body = new FormData();
    body.append('issue', JSON.stringify(issue));
    for (const file of uploads) body.append('file', file);
    return id ? send('PUT', `issues/${id}`, { body }) : send('POST', 'issues', { body });
  }
}
