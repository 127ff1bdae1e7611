/** The example application from end to end, against its own server. */
import { deepStrictEqual, ok } from 'node:assert';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { seed } from '../../examples/app/server/seed.js';
import { serveApp } from '../../examples/app/server/site.js';
import { availableEngines } from '../../scripts/browsers/engines.js';
import { openPage } from '../../scripts/browsers/launch.js';
import { userOf } from '../support/app-user.js';
import { eventually } from '../support/wait.js';

const { issues } = seed();
const titleOf = (id) => issues[id - 1].title;
const matching = (words, status) =>
  issues.filter((each) => each.title.includes(words) && each.status === status).reverse();

const ROWS = 'li[data-id] > a';
const DIALOGS = 'sash-dialog[open]';
const TOASTS = 'sash-toast[open]';
const SUMMARY = '#summary li';

for (const engine of availableEngines()) {
  describe(`the example application in ${engine.name}`, () => {
    let page, user, site;
    /** The requests that the slow server holds until a test lets them go. */
    const held = [];
    const beSlow = () => new Promise((resolve) => held.push(resolve));

    const api = async (path, init) => {
      const headers = { cookie: 'tracker-user=heron' };
      return fetch(`${site.origin}/api/${path}`, { headers, ...init });
    };
    async function setMode(mode) {
      await api('mode', { method: 'PUT', body: JSON.stringify({ mode }) });
      for (const release of held.splice(0)) release();
    }

    /** Opens a page as a user who has signed in before, or with `null` as one who has not. */
    async function visit(path, name = 'heron') {
      await page.goto(`${site.origin}/assets/none`);
      await page.evaluate(async (name) => {
        const body = JSON.stringify({ name, password: 'demo' });
        await fetch('/api/session', { method: name ? 'POST' : 'DELETE', body });
      }, name);
      await page.goto(site.origin + path);
      await user.counts('h1', 1);
    }

    before(async () => {
      page = await openPage(engine);
      await page.resize(1100, 900);
      user = userOf(page, engine);
    });
    after(() => page?.close());
    // A new port is a new origin too, with nothing stored.
    beforeEach(async () => {
      site = await serveApp({ beSlow });
      await page.move(2, 300);
    });
    afterEach(() => user.hasNoProblems().finally(site.stop));

    it('is walked by keyboard', async () => {
      const [first, second] = matching('phone', 'done');
      await visit('/issues?status=done', null);
      await user.isAt('/sign-in?next=%2Fissues%3Fstatus%3Ddone');
      await user.counts('sash-input', 2);
      await user.tabTo('User name');
      await user.type('otter');
      await user.press('Tab');
      await user.type('wrong');
      await user.press('Enter');
      await user.sees(SUMMARY, 'Password: The password is wrong.');
      await user.press('Tab', 'Enter');
      await user.isOn('Password');
      await user.press('Control+a');
      await user.type('demo');
      await user.press('Enter');
      await user.isAt('/issues?status=done');
      await user.isOn('Issues');
      await user.sees('nav a', 'Issues');

      await user.reads('sash-select|Status', 'done');
      await user.tabTo('Search');
      await user.type('phone');
      await user.isAt('/issues?status=done&q=phone');
      await user.counts(ROWS, matching('phone', 'done').length);
      await user.tabTo(first.title);
      await user.counts(`[role=tooltip]`, 1);
      await user.sees('p[dir]', first.description);
      await user.press('Enter');
      await user.isAt(`/issues/${first.id}`);
      await user.isOn(`${first.title} #${first.id}`);

      await user.tabTo('Edit');
      await user.press('Enter');
      await user.isAt(`/issues/${first.id}/edit`);
      await user.isOn('Title');
      await user.counts('sash-file-input', 1);
      await user.press('Control+a');
      await user.type('Typed on a phone');
      await user.press('Escape');
      await user.isOn('Cancel');
      await user.counts(DIALOGS, 2);
      await user.press('Enter');
      await user.isOn('Title');
      await user.tabTo('Assignee');
      await user.press('Control+a');
      await user.type('puf');
      await user.sees('[role=option]', 'puffin');
      await user.press('Enter');
      await user.tabTo('Due date');
      await user.press('Control+a');
      await user.type('4 March 2027');
      await user.press('Enter');
      await user.isAt(`/issues/${first.id}`);
      await user.sees(TOASTS, `Saved #${first.id}`);
      await user.isOn('Edit');
      const saved = await (await api(`issues/${first.id}`)).json();
      deepStrictEqual(
        [saved.title, saved.assignee, saved.due],
        ['Typed on a phone', 'puffin', '2027-03-04'],
      );

      await user.back();
      await user.isAt('/issues?status=done&q=phone');
      await user.reads('sash-input|Search', 'phone');
      await user.tabTo('Typed on a phone');
      await user.press('Shift+F10');
      await user.isOn('Open');
      await user.press('End', 'Enter');
      await user.sees(DIALOGS, `Delete #${first.id}?`);
      await user.isOn('Cancel');
      await user.press('Tab', 'Enter');
      await user.isOn(second.title);
      await user.counts('a|Typed on a phone', 0);
      await user.press('F8');
      await user.isOn('Undo');
      await user.press('Enter');
      await user.counts('a|Typed on a phone', 1);
      await user.isOn(second.title);

      await user.reload();
      await user.counts(ROWS, matching('phone', 'done').length);
      await user.reads('sash-input|Search', 'phone');
      await user.tabTo('otter (Member)');
      await user.press('Enter');
      await user.isOn('Sign out');
      await user.press('Enter');
      await user.isAt('/sign-in');
      await user.counts('#user', 0);
      await user.back();
      await user.isAt('/sign-in?next=%2Fissues%3Fstatus%3Ddone%26q%3Dphone');
    });

    it('is walked by pointer', async () => {
      await visit('/', null);
      await user.click('sash-input|User name');
      await user.type('heron');
      await user.click('sash-input|Password');
      await user.type('demo');
      await user.click('sash-button|Sign in');
      await user.counts(ROWS, 1000);
      await user.sees('nav a', 'Issues', 'Team');
      await user.hover('li[data-id="999"] > :first-child');
      await user.sees(
        'sash-tooltip[open]',
        ...(await user.ask('names', 'li[data-id="999"] > :first-child')),
      );

      // The list comes back as the same element, where it was scrolled to.
      await user.hover(`a|${titleOf(950)}`);
      await user.sees('p[dir]', issues[949].description);
      const position = () => Math.round(scrollY);
      const scrolled = await page.evaluate(position);
      ok(scrolled > 1000);
      await user.click(`a|${titleOf(950)}`);
      await user.click('a|Comments');
      await user.isAt('/issues/950/comments');
      await setMode('failing');
      await user.back();
      await user.isAt('/issues/950');
      await user.back();
      await user.counts(ROWS, 1000);
      await eventually(page, position, scrolled);
      await setMode('normal');

      await user.rightClick(`a|${titleOf(951)}`);
      await user.click('sash-menu-item|Edit');
      await user.isAt('/issues/edit/951');
      await user.reload();
      await user.isOn('Title');
      await user.click('sash-input|Title');
      await user.press('Control+a');
      await user.type(titleOf(1));
      await user.click('sash-select|Priority');
      await user.click('[role=option]|High');
      await user.click('button|Choose a date');
      await user.click('[role=gridcell]:not([aria-selected=true]):nth-child(3)');
      await user.chooseFiles('sash-file-input', [{ name: 'log.txt', bytes: [104, 105] }]);
      await user.click('sash-button|Save');
      await user.sees(SUMMARY, 'Title: Another issue has this title.');
      await user.reads('sash-input|Title', titleOf(1));
      await user.click('sash-input|Title');
      await user.press('End');
      await user.type(', again');
      await user.click('sash-button|Save');
      await user.isAt('/issues');
      await user.isOn('Issues');
      await user.click(`a|${titleOf(1)}, again`);
      await user.sees('h1', `${titleOf(1)}, again #951`);
      await user.click('a|Files');
      await user.sees('a[download]', 'log.txt');
      const { priority, due, files } = await (await api('issues/951')).json();
      deepStrictEqual([priority, due !== issues[950].due, files.length], ['high', true, 1]);
      deepStrictEqual(await (await api('issues/951/files/0')).text(), 'hi');

      await user.click('sash-button|Delete');
      await user.sees(DIALOGS, 'Delete #951?');
      await user.click('sash-button[variant=danger]|Delete');
      await user.counts(ROWS, 999);
      deepStrictEqual((await api('issues/951')).status, 404);
      await user.click('button|Undo');
      await user.counts(ROWS, 1000);

      await user.click('sash-select|Status');
      await user.click('[role=option]|In progress');
      await user.isAt('/issues?status=started');
      await user.counts(ROWS, matching('', 'started').length);
      await user.click('sash-button|New issue');
      await user.isOn('Title');
      await user.type('A new one');
      await user.click('sash-select[required]|Status');
      await user.click('[role=option]|In progress');
      await user.click('sash-button|Save');
      await user.sees(SUMMARY, 'Assignee: An issue in progress needs an assignee.');
      await user.click('sash-combobox:not([placeholder])|Assignee');
      await user.type('wr');
      await user.sees('[role=option]', 'wren');
      await user.click('[role=option]|wren');
      await user.click('sash-button|Save');
      await user.isAt('/issues?status=started');
      await user.counts('li:first-child > a|A new one', 1);
      await user.back();
      await user.reads('sash-select|Status', '');
      await user.counts(ROWS, 1001);
    });

    it('remembers the tab of each issue, and gives each its own draft', async () => {
      await visit('/issues?q=%2399');
      await user.click(`a|${titleOf(999)}`);
      await user.click('a|Comments');
      await user.click('sash-textarea|Your comment');
      await user.type('Seen it');
      await user.click('a|Files');
      await user.click('a|Comments');
      await user.reads('sash-textarea|Your comment', 'Seen it');
      await user.click('a|Issues');
      await user.click('sash-button|Cancel');
      await user.click('sash-button|Send');
      await user.counts('p|Seen it', 1);
      await user.reads('sash-textarea|Your comment', '');
      await user.click('sash-button|Edit');
      await user.isAt('/issues/999/comments/edit');
      await user.isOn('Title');
      await user.type('x');
      await user.back();
      await user.click('sash-button|Discard');
      await user.isAt('/issues/999/comments');

      await user.click('a|Issues');
      await user.click(`a|${titleOf(998)}`);
      await user.isAt('/issues/998');
      await user.click('a|Comments');
      await user.click('sash-textarea|Your comment');
      await user.type('Never sent');
      await user.click('a|Issues');
      await user.click('sash-button|Discard');
      await user.click(`a|${titleOf(999)}`);
      await user.isAt('/issues/999/comments');
      await user.reads('sash-textarea|Your comment', '');
    });

    it('keeps what was typed while the server is slow or failing', async () => {
      await visit('/issues/7');
      await user.click('sash-button|Settings');
      await user.click('sash-radio|Slow');
      await user.counts('form[aria-busy]', 0);
      await user.press('Escape');
      await user.click('sash-button|Edit');
      await user.isOn('Title');
      await user.click('sash-combobox|Assignee');
      await user.press('Control+a');
      await user.type('vole');
      // Save has to wait for the list of users.
      await user.click('sash-button|Save');
      await user.counts('sash-form:state(validating)', 1);
      await setMode('normal');
      await user.isAt('/issues/7');
      deepStrictEqual((await (await api('issues/7')).json()).assignee, 'vole');

      await user.counts(DIALOGS, 0);
      await user.click('sash-button|Edit');
      await user.isOn('Title');
      await user.press('Control+a');
      await user.type('Kept');
      await setMode('failing');
      await user.press('Enter');
      await user.sees('#problems', 'The server has failed.');
      await user.reads('sash-input|Title', 'Kept');
      await setMode('slow');
      await user.click('sash-button|Save');
      await user.counts('sash-button[loading]|Save', 1);
      await setMode('normal');
      await user.sees('h1', 'Kept #7');

      await setMode('failing');
      await user.click('a|Team');
      await user.sees('h1', 'Something went wrong');
      await setMode('slow');
      await user.click('sash-button|Try again');
      await user.counts('[data-loading]', 1);
      await setMode('normal');
      await user.sees('h1', 'Team');
    });

    it('keeps a search that fails, and does nothing twice on a slow server', async () => {
      await visit('/issues?status=done');
      await setMode('failing');
      await user.click('sash-input|Search');
      await user.type('phone');
      await user.isAt('/issues?status=done&q=phone');
      await user.sees('p[role=alert]', 'The server has failed.');
      await setMode('normal');
      await user.click('sash-button|Try again');
      const [{ id, title, comments }, ...others] = matching('phone', 'done');
      await user.click(`a|${title}`);

      await user.click('a|Comments');
      await user.click('sash-textarea|Your comment');
      await user.type('Once');
      await setMode('slow');
      for (const step of ['sash-button|Send', 'a|Files', 'a|Comments', 'sash-button|Send'])
        await user.click(step);
      await user.counts('sash-button[loading]', 1);
      await setMode('normal');
      await user.reads('sash-textarea|Your comment', '');
      deepStrictEqual(
        (await (await api(`issues/${id}/comments`)).json()).length,
        comments.length + 1,
      );

      await user.click('sash-textarea|Your comment');
      await user.type('Unsent');
      for (const step of [
        'sash-button|Delete',
        'sash-button|Discard',
        'sash-button[variant=danger]|Delete',
      ])
        await user.click(step);
      await user.isAt('/issues?status=done&q=phone');
      await user.counts(ROWS, others.length);
    });

    it('keeps a member out of the team page, and has a page for what is not there', async () => {
      await visit('/team', 'otter');
      await user.isAt('/issues');
      for (const path of ['/nowhere', '/issues/5000/comments', '/issues/seven']) {
        await visit(path);
        await user.sees('h1', 'Page not found');
        await user.isAt(path);
      }
      await user.click('sash-button|All issues');
      await user.counts(ROWS, 1000);
    });

    it('keeps its notes, their place, its look and its language over a reload', async () => {
      await visit('/issues/7');
      await user.click('sash-button|Notes');
      await user.type('Remember');
      const [x, y] = await user.pointAt('[role=toolbar]');
      await page.move(x, y);
      await page.down();
      await page.move(x - 200, y + 150);
      await page.up();
      await user.click('a|Files');
      await user.isAt('/issues/7/files');
      deepStrictEqual(await user.pointAt('[role=toolbar]'), [x - 200, y + 150]);

      await user.reload();
      await user.click('sash-button|Notes');
      await user.reads('sash-textarea', 'Remember');
      deepStrictEqual(await user.pointAt('[role=toolbar]'), [x - 200, y + 150]);
      await user.press('Escape');

      await user.click('a|Team');
      await user.sees('h1', 'Team');
      await user.click('sash-button|Settings');
      await user.click('sash-switch|Dark mode');
      await user.click('sash-select|Accent colour');
      await user.click('[role=option]|Teal');
      await user.click('sash-select|Language');
      await user.click('[role=option]|العربية');
      const look = () => {
        const { lang, dir, dataset, style } = document.documentElement;
        return [lang, dir, dataset.accent, style.colorScheme, document.title];
      };
      await eventually(page, look, ['ar', 'rtl', 'teal', 'dark', 'الفريق']);
      await user.sees('h1', 'الفريق');
      await user.reload();
      await eventually(page, look, ['ar', 'rtl', 'teal', 'dark', 'الفريق']);
      await visit('/issues/7/edit');
      await user.counts('sash-button|إلغاء', 1);
      await user.pointAt('sash-file-input');
      await user.passesAxe();
    });

    it('passes axe on each page', async () => {
      await visit('/sign-in', null);
      await user.pointAt('sash-input');
      await user.passesAxe();
      for (const path of ['/issues?q=%2399', '/issues/7', '/issues/7/comments', '/team', '/none']) {
        await visit(path);
        await user.counts('[aria-busy=true]', 0);
        await user.passesAxe();
      }
    });
  });
}
