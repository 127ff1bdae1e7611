import { DialogService, Router, asModal, dialogs } from '../../src/index.ts';
import { FakeDialogService, deepQuery, settle, stage } from '../../src/testing/index.ts';
import { deferred } from '../support/dialogs.js';
import { expect } from '../support/page.js';

const failure = (promise) => promise.then(() => 'resolved', String);

describe('FakeDialogService', () => {
  it('leaves no unanswered dialog behind its stage', async () => {
    const before = document.body.childElementCount;
    const fake = new FakeDialogService([deferred().promise]);
    const providers = [[DialogService, { useValue: fake }]];
    const { dispose } = await stage('<p></p>', { providers });
    const answer = dialogs.confirm('Sure?');
    await dispose();
    expect([fake.active.length, document.body.childElementCount]).to.eql([0, before]);
    expect(await answer).to.equal(false);
  });

  it('answers in order, records what was opened, and makes none of it', async () => {
    class Edit extends HTMLElement {}
    const fake = new FakeDialogService([true, false, 'Ada', null]);
    fake.answer(({ options }) => ({ ok: true, value: options.model + 1 }), false);
    expect([
      await fake.confirm('One?'),
      await fake.alert('Note'),
      await fake.confirm('Two?'),
      await fake.prompt('Name', 'Start'),
      await fake.prompt('Again'),
      await fake.open(Edit, { model: 1 }).closed,
      await fake.open(() => expect.fail('It was loaded')).closed,
    ]).to.eql([
      ...[true, undefined, false, 'Ada', null],
      { ok: true, value: 2 },
      { ok: false, reason: 'cancel' },
    ]);
    expect(fake.opened.slice(2, 6).map(({ ref, ...rest }) => ref && rest)).to.eql([
      { kind: 'confirm', content: 'Two?', options: {} },
      { kind: 'prompt', content: 'Name', options: { value: 'Start' } },
      { kind: 'prompt', content: 'Again', options: {} },
      { kind: 'open', content: Edit, options: { model: 1 } },
    ]);
    expect([customElements.getName(Edit), deepQuery('sash-dialog')]).to.eql([null, null]);
  });

  it('stays active until a late answer, asks canClose, and is cancelled', async () => {
    const late = deferred();
    const fake = new FakeDialogService([late, true]);
    const first = fake.confirm('Wait?');
    const refused = fake.confirm('Refuse?', { canClose: () => false });
    await settle();
    expect(fake.active.length).to.equal(2);
    late.resolve(true);
    expect(await first).to.equal(true);
    await fake.cancelAll();
    expect([await refused, fake.active]).to.eql([false, []]);
  });

  it('rejects for a scripted error, an answer of the wrong kind, and none', async () => {
    const fake = new FakeDialogService([new Error('Offline'), 'text']);
    expect(await failure(fake.open('a-b').closed)).to.contain('Offline');
    expect(await failure(fake.confirm('Sure?'))).to.contain('"text" is no answer to confirm()');
    expect(await failure(fake.confirm('Sure?'))).to.contain('no answer left for confirm("Sure?")');
  });

  it('stands in for the imported service only while its stage lives', async () => {
    const fake = new FakeDialogService([true]);
    const { dispose } = await stage('<p></p>', {
      providers: [[DialogService, { useValue: fake }]],
    });
    expect([await dialogs.confirm('Sure?'), fake.opened.length]).to.eql([true, 1]);
    await dispose();
    expect(Object.getOwnPropertyNames(dialogs)).to.eql([]);
  });

  it('answers a guard and a routed dialog of a router in memory', async () => {
    const fake = new FakeDialogService([false, true, true]);
    const { element, container } = await stage('<sash-outlet></sash-outlet>', {
      providers: [[DialogService, { useValue: fake }]],
    });
    const routes = [
      { path: '', view: 'p', canLeave: () => dialogs.confirm('Leave?') },
      { path: 'user', view: 'div', children: [{ path: 'edit', view: 'form', host: asModal() }] },
    ];
    const { href } = location;
    const router = new Router({ mode: 'memory', container, routes });
    await router.start(element);
    expect([await router.navigate('/user'), await router.navigate('/user')]).to.eql([false, true]);
    await router.navigate('/user/edit');
    await settle();
    expect([fake.opened.map(({ kind }) => kind), router.current.path, location.href]).to.eql([
      ['confirm', 'confirm', 'open'],
      '/user',
      href,
    ]);
  });
});
