import { inject } from 'sash-ui/di.js';
import { asModal } from 'sash-ui/dialogs.js';
import { Router, type RouteConfig } from 'sash-ui/router.js';
import { Api, type Role } from './services/api.js';
import { Issues } from './services/issues.js';
import { Session } from './services/session.js';
import { texts } from './services/settings.js';
import { IssueId, Thread } from './services/thread.js';
import { IssueList } from './views/issue-list.js';
import { IssuePage } from './views/issue-page.js';
import { CommentsTab, FilesTab, OverviewTab } from './views/issue-tabs.js';
import { NotFound, Problem } from './views/problem.js';
import { Shell } from './views/shell.js';
import { SignIn } from './views/sign-in.js';

declare module 'sash-ui/router.js' {
  interface RouteMeta {
    /** The text of its link in a menu. */
    label?: 'issues' | 'team' | 'overview' | 'comments' | 'files';
    /** Who may go there. The default is everyone who is signed in. */
    role?: Role;
  }
}

const editor = {
  view: () => import('./views/edit-issue.js'),
  host: asModal(),
  dialog: { footer: true, size: '36rem' },
};

/** The dialog opens over whichever tab is shown. */
const edit: RouteConfig = {
  ...editor,
  path: 'edit',
  title: () => texts().editIssue,
  load: () => inject(Thread).issue,
};

const list: RouteConfig = {
  path: 'issues',
  name: 'issues',
  nav: true,
  meta: { label: 'issues' },
  title: () => texts().issues,
  view: IssueList,
  keepAlive: true,
  // A failure shows inside the list, so that the user can go on typing a search.
  load: ({ query, signal }) =>
    inject(Issues)
      .search(query, signal)
      .catch((error: Error) => error),
  children: [
    { ...editor, path: 'new', name: 'new', title: () => texts().newIssue },
    {
      ...edit,
      path: 'edit/:id',
      load: ({ params, signal }) => inject(Issues).fetch(Number(params.id), signal),
    },
  ],
};

const issue: RouteConfig = {
  path: 'issues/:id',
  name: 'issue',
  view: IssuePage,
  remember: true,
  providers: (scope, { params }) =>
    scope.register(IssueId, { useValue: Number(params.id) }).register(Thread),
  load: ({ signal }) => inject(Thread).load(signal),
  title: () => inject(Thread).issue?.title,
  canLeave: () => inject(Thread).mayDiscard(),
  children: [
    { path: '', view: OverviewTab, nav: true, meta: { label: 'overview' }, children: [edit] },
    {
      path: 'comments',
      view: CommentsTab,
      nav: true,
      meta: { label: 'comments' },
      children: [edit],
    },
    { path: 'files', view: FilesTab, nav: true, meta: { label: 'files' }, children: [edit] },
  ],
};

const team: RouteConfig = {
  path: 'team',
  nav: true,
  meta: { label: 'team', role: 'admin' },
  title: () => texts().team,
  view: () => import('./views/team.js'),
  canEnter: ({ meta }) => inject(Session).may(meta) || '/',
  load: ({ signal }) => inject(Api).team(signal),
};

export const routes: RouteConfig[] = [
  {
    path: '',
    name: 'shell',
    view: Shell,
    children: [
      { path: '', redirect: '/issues' },
      { path: 'sign-in', name: 'sign-in', view: SignIn, title: () => texts().signIn },
      {
        path: '',
        async canEnter(to) {
          const router = inject(Router);
          const next = router.path(to.path, {}, to);
          return (await inject(Session).check()) || router.path('sign-in', {}, { query: { next } });
        },
        errorView: Problem,
        children: [list, issue, team, { path: '*', view: NotFound, title: () => texts().notFound }],
      },
    ],
  },
];
