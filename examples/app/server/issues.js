/** The issues and their comments and files, in memory. */
import { Refusal, checkFields } from './refusal.js';
import { PRIORITIES, STATUSES } from './seed.js';

const isText = (value) => typeof value === 'string' && value.trim() !== '';
const isDate = (value) => /^\d{4}-\d\d-\d\d$/.test(value) && !Number.isNaN(Date.parse(value));

/** An issue as the client gets it. */
const shown = ({ comments, files, ...issue }) => ({
  ...issue,
  commentCount: comments.length,
  files: files.map(({ name, size }, index) => ({
    name,
    size,
    href: `/api/issues/${issue.id}/files/${index}`,
  })),
});

/** Handlers by method and path. Each gets the request and its details, and returns the answer. */
export function issueRoutes({ issues, users }) {
  function find(id, { orDeleted = false } = {}) {
    const issue = issues[id - 1];
    if (!issue || (issue.deleted && !orDeleted)) throw new Refusal(404, 'notFound');
    return issue;
  }

  async function readDraft(request, id) {
    const form = await request.formData();
    const { title, description, status, priority, assignee, due } = JSON.parse(form.get('issue'));
    const hasTitle = (other) => other.id !== id && !other.deleted && other.title === title.trim();
    checkFields({
      title: isText(title) ? issues.some(hasTitle) && 'taken' : 'invalid',
      description: typeof description !== 'string' && 'invalid',
      status: !STATUSES.includes(status) && 'invalid',
      priority: !PRIORITIES.includes(priority) && 'invalid',
      assignee: assignee
        ? !users.some(({ name }) => name === assignee) && 'noUser'
        : status === 'started' && 'unassigned',
      due: due !== null && !isDate(due) && 'invalid',
    });
    const files = form.getAll('file').filter((each) => each instanceof Blob);
    return { title: title.trim(), description, status, priority, assignee, due, files };
  }

  return {
    // Deleted ones are listed too, so that an undo can put them back in their place.
    'GET /issues'(_, { query }) {
      const words = (query.get('q') ?? '').toLowerCase().split(/\s+/);
      const matches = (issue) =>
        words.every((word) => `#${issue.id} ${issue.title}`.toLowerCase().includes(word)) &&
        ['status', 'priority', 'assignee'].every(
          (key) => !query.get(key) || query.get(key) === issue[key],
        );
      return issues.filter(matches).reverse().map(shown);
    },

    async 'POST /issues'(request, { user }) {
      const draft = await readDraft(request);
      const opened = new Date().toISOString();
      const id = issues.length + 1;
      issues.push({ ...draft, id, author: user.name, opened, deleted: false, comments: [] });
      return shown(find(id));
    },

    'GET /issues/:n': (_, { numbers: [id] }) => shown(find(id)),

    async 'PUT /issues/:n'(request, { numbers: [id] }) {
      const issue = find(id);
      const draft = await readDraft(request, id);
      return shown(Object.assign(issue, draft, { files: [...issue.files, ...draft.files] }));
    },

    'DELETE /issues/:n': (_, { numbers: [id] }) =>
      shown(Object.assign(find(id), { deleted: true })),

    'POST /issues/:n/restore': (_, { numbers: [id] }) =>
      shown(Object.assign(find(id, { orDeleted: true }), { deleted: false })),

    'GET /issues/:n/comments': (_, { numbers: [id] }) => find(id).comments,

    async 'POST /issues/:n/comments'(request, { numbers: [id], user }) {
      const { text } = await request.json();
      checkFields({ text: !isText(text) && 'invalid' });
      const { comments } = find(id);
      comments.push({ author: user.name, written: new Date().toISOString(), text });
      return comments;
    },

    'GET /issues/:n/files/:n'(_, { numbers: [id, index] }) {
      const file = find(id).files[index];
      if (!file) throw new Refusal(404, 'notFound');
      // As a download, so that an uploaded page cannot run here.
      return new Response(file, { headers: { 'content-disposition': 'attachment' } });
    },
  };
}
