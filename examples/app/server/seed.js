/** Made-up data, the same on every start. The users are named after animals. */
const USERS = `heron otter badger bison crane dingo egret falcon ferret gecko gibbon hare ibis jackal
  koala lemur lynx marten moose newt ocelot osprey panda puffin quail raven seal tapir vole wren`;
const ADMINS = ['heron', 'lynx'];

export const STATUSES = ['open', 'started', 'done'];
export const PRIORITIES = ['low', 'medium', 'high'];

const SUBJECTS = `Search|The invoice page|CSV export|The calendar|Checkout|The profile form|File upload
  |The dashboard|Password reset|The audit log|The team picker|Bulk edit|The print view|Onboarding`;
const FAULTS = `is slow|loses focus|shows stale data|ignores the time zone|cuts off long names
  |jumps to the top|sends two requests|forgets its filters|has no empty state|hides its errors`;
const OCCASIONS = `after signing in|on a phone|in dark mode|with 500 rows|after a reload|in Arabic
  |on a slow network|for guests|at 200% zoom|in a second tab`;
const DETAILS = `It happens about one time in three.|It began with the last release.
  |A reload makes it go away for a while.|Nothing shows in the console.
  |It only happens on large accounts.|There is no way round it yet.`;
const REMARKS = `I can reproduce this.|This looks like a caching problem.|A fix is in review.
  |Could you attach a screenshot?|It works for me on the latest build.|Let us add a test first.`;

const HOUR = 3_600_000;
const LAST_OPENED = Date.UTC(2026, 11, 1, 9);

/** Gives whole numbers below a limit, from a linear congruential generator. */
function dice(state) {
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function seed(count = 1000) {
  const roll = dice(7);
  const pick = (list) => list[roll(list.length)];
  const [subjects, faults, occasions, details, remarks] = [
    SUBJECTS,
    FAULTS,
    OCCASIONS,
    DETAILS,
    REMARKS,
  ].map((text) => text.split(/\s*\|/));
  const names = USERS.split(/\s+/);
  const unused = subjects.flatMap((subject) =>
    faults.flatMap((fault) => occasions.map((occasion) => `${subject} ${fault} ${occasion}`)),
  );

  const issues = Array.from({ length: count }, (_, index) => {
    const [title] = unused.splice(roll(unused.length), 1);
    const opened = LAST_OPENED - (count - 1 - index) * 7 * HOUR;
    const after = (hours) => new Date(opened + hours * HOUR).toISOString();
    const status = pick(STATUSES);
    return {
      id: index + 1,
      title,
      description: `${title}. ${pick(details)}`,
      status,
      priority: pick(PRIORITIES),
      author: pick(names),
      assignee: roll(4) || status === 'started' ? pick(names) : null,
      opened: after(0),
      due: roll(3) ? after(24 * (14 + roll(60))).slice(0, 10) : null,
      deleted: false,
      files: [],
      comments: Array.from({ length: roll(4) }, (_, turn) => ({
        author: pick(names),
        written: after(1 + turn * 5),
        text: pick(remarks),
      })),
    };
  });
  const users = names.map((name) => ({ name, role: ADMINS.includes(name) ? 'admin' : 'member' }));
  return { users, issues };
}
