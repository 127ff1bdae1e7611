import { violationsIn } from '../support/axe.js';
import {
  control,
  expect,
  focused,
  message,
  mount,
  part,
  queuedTasks,
  record,
  until,
} from '../support/page.js';
import { chooseFiles, click, dropFiles, press } from '../support/user.js';

const file = (name, size = 3, type = '') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1_700_000_000_000 });

async function picture(name) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 7, height: 5 });
  canvas.getContext('2d').fillRect(0, 0, 7, 5);
  return new File([await new Promise((done) => canvas.toBlob(done))], name, { type: 'image/png' });
}

const parts = (input, name) => [...input.shadowRoot.querySelectorAll(`[part="${name}"]`)];
const texts = (input, name) => parts(input, name).map((each) => each.textContent);
const names = (files) => [...files].map(({ name }) => name);
const sent = (form) => names(new FormData(form).getAll('n'));
const rejections = (input) =>
  record(input, 'reject', ({ detail }) =>
    detail.rejections.map((each) => `${each.file.name} ${each.reason}`),
  );

const page = (attributes = '') =>
  mount(
    `<form id="form"><sash-file-input id="it" name="n" label="Files" ${attributes}></sash-file-input><button id="next">Go</button></form>`,
  );

/** A drag event that keeps the files' own types, which a trip to the disk would not. */
function drag(input, type, files = [file('a.txt')]) {
  const dataTransfer = new DataTransfer();
  for (const each of files) dataTransfer.items.add(each);
  const event = new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true });
  input.dispatchEvent(event);
  return event;
}

const WAYS = {
  chosen: chooseFiles,
  dropped: (input, files) => dropFiles(part(input, 'box'), files),
};

for (const [way, add] of Object.entries(WAYS)) {
  describe(`sash-file-input, with files that are ${way}`, () => {
    it('tells of them once, with the form up to date', async () => {
      const { it, form, root } = await page('multiple error="Too late"');
      const log = record(root, 'input change reject', ({ type, target }) =>
        [type, target.id, ...sent(form)].join(' '),
      );
      await add(it, [file('a.txt'), file('b.txt')]);
      expect(log).to.eql(['input it a.txt b.txt', 'change it a.txt b.txt']);
      expect(texts(it, 'file-name')).to.eql(['a.txt', 'b.txt']);
      expect(names(control(it).files)).to.eql(['a.txt', 'b.txt']);
      expect(it.error).to.equal('');
    });

    it('adds to its list with multiple, and takes no file twice', async () => {
      const { it, form } = await page('multiple');
      await add(it, [file('a.txt')]);
      await add(it, [file('b.txt'), file('a.txt')]);
      await add(it, [file('a.txt', 9)]);
      const log = record(form, 'input change reject');
      await add(it, [file('b.txt')]);
      expect([sent(form), log]).to.eql([['a.txt', 'b.txt', 'a.txt'], []]);
    });

    it('replaces its one file, but not with one that it rejects', async () => {
      const { it, form } = await page('maxsize="5"');
      await add(it, [file('a.txt')]);
      await add(it, [file('b.txt')]);
      const log = record(form, 'input change reject');
      await add(it, [file('c.txt', 6)]);
      expect([sent(form), names(control(it).files), log]).to.eql([
        ['b.txt'],
        ['b.txt'],
        ['reject'],
      ]);
      expect(it.validity.valid).to.equal(true);
    });

    it('says why it rejects each file, and keeps the others', async () => {
      const { it, form } = await page('multiple accept=".TXT,image/*" maxsize="1 kB" maxfiles="3"');
      const log = rejections(it);
      await add(it, [file('first.txt')]);
      await add(it, [
        file('a.exe'),
        file('big.txt', 1001),
        file('FULL.Txt', 1000),
        file('B.PNG'),
        file('late.txt'),
      ]);
      expect(sent(form)).to.eql(['first.txt', 'FULL.Txt', 'B.PNG']);
      expect(log).to.eql([['a.exe type', 'big.txt size', 'late.txt count']]);
      expect(texts(it, 'rejection')).to.eql([
        'a.exe was not added: its type must be .txt or image.',
        'big.txt was not added: it is larger than 1 kB.',
        'late.txt was not added: the limit is 3 files.',
      ]);
      const alert = part(it, 'rejection').closest('[role=alert]');
      expect(control(it).ariaDescribedByElements.includes(alert)).to.equal(true);
    });

    it('still misses a required file after a rejection', async () => {
      const { it } = await page('required accept=".pdf"');
      await add(it, [file('a.txt')]);
      expect(it.validity.valueMissing).to.equal(true);
      await add(it, [file('a.pdf', 0)]);
      expect([it.validity.valid, texts(it, 'rejection')]).to.eql([true, []]);
    });
  });
}

describe('sash-file-input', () => {
  describe('accept', () => {
    const CASES = [
      ['.tar.gz', 'A.TAR.GZ', '', true],
      ['.tar.gz', 'a.gz', '', false],
      ['.png', 'png', '', false],
      ['.png', 'a.png.exe', 'image/png', false],
      [' .pdf , IMAGE/PNG ,', 'a', 'image/png', true],
      ['Image/*', 'a.jpg', 'image/jpeg', true],
      ['image/*', 'a.HEIC', '', true],
      ['image/*', 'a.png', 'text/html', false],
      ['image/*', 'image', '', false],
      ['image/jpg', 'a.jpg', 'image/jpeg', true],
      ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
      ['text/csv', 'a.csv', 'text/plain', true],
      ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
      ['text/markdown', 'a.md', '', true],
      ['text/plain;charset=utf-8', 'a', 'text/plain;charset=ascii', true],
      ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
      ['application/pdf', 'a.pdf', 'application/octet-stream', true],
      ['application/pdf', 'a.constructor', '', false],
      ['audio/wav', 'a.wav', 'audio/x-wav', true],
      ['*/*', 'a', '', true],
      ['audio/webm', 'a.webm', 'video/webm', true],
      ['audio/webm;codecs=opus', 'a.WEBM', '', true],
      ['audio/*', 'a.webm', 'video/webm', true],
      ['audio/*', 'a.weba', '', true],
      ['video/webm', 'a.webm', 'audio/webm', true],
      ['audio/*', 'a.webm', 'application/pdf', false],
      ['image/*', 'a.webm', 'video/webm', false],
      ['audio/ogg', 'a.webm', 'video/webm', false],
      ['audio/*', 'a.ogg', 'video/ogg', true],
      ['audio/ogg', 'a.ogg', 'application/ogg', true],
      ['video/ogg', 'a.ogg', 'audio/ogg', true],
      ['audio/opus', 'a.opus', 'audio/ogg', true],
      ['audio/*', 'a.ogv', 'video/ogg', false],
      ['audio/mp4', 'a.mp4', 'video/mp4', true],
      ['audio/mp4', 'a.m4a', 'audio/x-m4a', true],
      ['audio/*', 'a.m4a', 'video/mp4', true],
      ['video/*', 'a.m4a', 'audio/x-m4a', false],
      ['video/mp4', 'a.m4v', 'video/x-m4v', true],
      ['audio/*', 'a.mov', 'video/quicktime', false],
      ['audio/3gpp', 'a.3gp', 'video/3gpp', true],
      ['video/*', 'a.3gp', '', true],
      ['audio/aac', 'a.aac', 'audio/vnd.dlna.adts', true],
      ['audio/vnd.wave', 'a.wav', 'audio/wav', true],
      ['image/apng', 'a.png', 'image/png', true],
      ['image/heif', 'a.heic', 'image/heic', true],
      ['application/vnd.ms-excel', 'a.csv', 'text/csv', true],
      ['application/x-zip-compressed', 'a.zip', 'application/zip', true],
      ['application/zip', 'a.docx', '', false],
    ];
    for (const [accept, name, type, isTaken] of CASES) {
      it(`"${accept}" ${isTaken ? 'takes' : 'rejects'} ${name} of type "${type}"`, async () => {
        const { it } = await page(`accept="${accept}"`);
        drag(it, 'drop', [file(name, 1, type)]);
        expect([it.files.length, parts(it, 'rejection').length]).to.eql(isTaken ? [1, 0] : [0, 1]);
      });
    }
  });

  it('reads maxsize in bytes or with a unit', async () => {
    const { it } = await page();
    const read = (size) => ((it.maxSize = size), it.maxSize);
    expect([0, 500, '2 MB', '1.1kb', ' 1 KiB ', '.5G', null, Infinity].map(read)).to.eql([
      0,
      500,
      2e6,
      1100,
      1024,
      5e8,
      Infinity,
      Infinity,
    ]);
  });

  it('names itself in an error about bad input', async () => {
    const { it } = await page();
    for (const size of ['big', -1, NaN, '1,5 MB']) {
      expect(() => (it.maxSize = size)).to.throw(TypeError, '<sash-file-input>: maxsize');
    }
    for (const files of ['a.txt', ['a.txt'], [new Blob()], file('a.txt'), 7]) {
      expect(() => (it.files = files)).to.throw(TypeError, '<sash-file-input>: files');
    }
    expect(() => (it.value = 'a.txt'))
      .to.throw(DOMException, '<sash-file-input>: value')
      .with.property('name', 'InvalidStateError');

    const { error } = console;
    const logged = [];
    console.error = (text) => logged.push(text);
    it.setAttribute('maxsize', 'big');
    it.accept = '.gif,png';
    console.error = error;
    expect(logged).to.eql([
      '<sash-file-input>: maxsize must be a size such as "2 MB", not "big"',
      '<sash-file-input>: accept takes ".png" or "image/png", not "png"',
    ]);
  });

  it('rejects a folder, and all but the first file if it holds one', async () => {
    const { it, form } = await page();
    const log = rejections(it);
    await dropFiles(part(it, 'box'), [{ name: 'Photos' }, file('a.txt'), file('b.txt')]);
    expect([sent(form), log]).to.eql([['a.txt'], [['Photos folder', 'b.txt count']]]);
  });

  it('sums up a long list of reasons, and announces a repeated one anew', async () => {
    const { it } = await page('multiple accept=".pdf"');
    const many = Array.from({ length: 8 }, (_, index) => file(`${index}.txt`));
    drag(it, 'drop', many);
    const before = part(it, 'rejection');
    expect(texts(it, 'rejection').slice(5)).to.eql(['3 more files were not added.']);
    drag(it, 'drop', many);
    expect(before.isConnected).to.equal(false);
  });

  it('keeps its reasons when a listener takes the files, and not when it is emptied later', async () => {
    const { it } = await page('multiple accept=".pdf"');
    it.addEventListener('change', () => (it.value = ''));
    drag(it, 'drop', [file('a.pdf'), file('b.txt')]);
    expect([it.files.length, parts(it, 'rejection').length]).to.eql([0, 1]);
    await queuedTasks();
    it.value = '';
    expect(parts(it, 'rejection')).to.eql([]);
  });

  it('shows that files are over it, and leaves other drags alone', async () => {
    const { it } = await page();
    const look = (event) => [event.defaultPrevented, it.matches(':state(dragover)')];
    expect(look(drag(it, 'dragover', []))).to.eql([false, false]);
    expect(look(drag(it, 'dragover'))).to.eql([true, true]);
    expect(look(drag(it, 'dragleave'))).to.eql([false, false]);
    drag(it, 'dragenter');
    expect(look(drag(it, 'drop'))).to.eql([true, false]);
  });

  it('takes no drop while disabled, and keeps the browser from opening the file', async () => {
    const { it } = await page('disabled');
    it.files = [file('kept.txt')];
    expect(drag(it, 'drop').defaultPrevented).to.equal(true);
    await dropFiles(part(it, 'box'), [file('a.txt')]);
    part(it, 'remove-button').click();
    expect(names(it.files)).to.eql(['kept.txt']);
  });

  it('has the files, value, entries and validity of a native one', async () => {
    const { it, twin, form } = await mount(
      `<form id="form"><sash-file-input id="it" name="it" required multiple></sash-file-input><input id="twin" name="twin" type="file" required multiple></form>`,
    );
    const log = record(it, 'input change');
    const look = (each) => [
      each.type,
      each.value,
      each.files instanceof FileList && each.files === each.files && names(each.files),
      each.validationMessage,
      new FormData(form).getAll(each.name).map(({ name, size, type }) => [name, size, type]),
    ];
    const transfer = new DataTransfer();
    transfer.items.add(file('a.txt', 2, 'text/plain'));
    for (const step of [
      () => {},
      (each) => (each.files = transfer.files),
      (each) => (each.value = ''),
    ]) {
      [it, twin].forEach(step);
      expect(look(it)).to.eql(look(twin));
    }
    expect(log).to.eql([]);
    for (const each of [it, twin]) await chooseFiles(each, [file('b.txt'), file('c.png')]);
    expect(look(it)).to.eql(look(twin));
    form.reset();
    expect(look(it)).to.eql(look(twin));
  });

  it('takes files before it is connected, beyond its limits', async () => {
    const { form } = await mount('<form id="form"></form>');
    const made = document.createElement('sash-file-input');
    Object.assign(made, { name: 'n', accept: '.pdf', files: [file('a.txt')] });
    form.append(made);
    expect(sent(form)).to.eql(['a.txt']);
    made.files = null;
    expect(sent(form)).to.eql(['']);
  });

  it('opens the picker from its zone, its label, the keys and click()', async () => {
    const { it } = await page('capture="user" accept="image/*"');
    const opened = record(control(it), 'click', (event) => event.preventDefault());
    await click(part(it, 'box'));
    await click(part(it, 'label'));
    await press('Space', 'Enter');
    it.click();
    expect(opened).to.have.length(5);
    expect([control(it).getAttribute('capture'), control(it).accept]).to.eql(['user', 'image/*']);
    it.disabled = true;
    expect(() => it.showPicker())
      .to.throw(DOMException)
      .with.property('name', 'InvalidStateError');
  });

  it('keeps its files when the picker is cancelled, and the dialog around it open', async () => {
    const { it, dialog } = await mount(
      '<sash-dialog id="dialog" label="Send" open><sash-file-input id="it"></sash-file-input></sash-dialog>',
    );
    it.files = [file('a.txt')];
    const log = record(dialog, 'input change cancel');
    control(it).dispatchEvent(new Event('cancel', { bubbles: true }));
    control(it).value = '';
    control(it).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    control(it).dispatchEvent(new Event('change', { bubbles: true }));
    await queuedTasks();
    expect([log, names(it.files), dialog.open]).to.eql([['cancel', 'cancel'], ['a.txt'], true]);
  });

  it('removes a file, and moves focus to the next, the previous or the zone', async () => {
    const { it, form } = await page('multiple required');
    it.files = ['a', 'b', 'c'].map((name) => file(name));
    const log = record(form, 'input change');
    const look = () => [names(it.files).join(''), it.shadowRoot.activeElement.ariaLabel];
    it.focus();
    await press('Tab', 'Tab', 'Enter');
    expect(look()).to.eql(['ac', 'Remove c']);
    await press('Space');
    expect(look()).to.eql(['a', 'Remove a']);
    await click(part(it, 'remove-button'));
    expect([focused(), sent(form), log.length, message(it)]).to.eql(['it', [''], 6, '']);
    await press('Tab');
    expect(message(it)).to.equal(it.validationMessage).and.not.to.equal('');
  });

  it('opens no picker on a removal inside a label', async () => {
    const { it } = await mount('<label>Files <sash-file-input id="it"></sash-file-input></label>');
    it.files = [file('a.txt')];
    const opened = record(control(it), 'click', (event) => event.preventDefault());
    await click(part(it, 'remove-button'));
    expect([it.files.length, opened]).to.eql([0, []]);
  });

  it('shows names as text, and sizes in the nearest language', async () => {
    const { it, root } = await page('multiple');
    it.files = [file('<img src=x>', 1), file('b', 1500), file('c', 999_999), file('d', 2_340_000)];
    const sizes = () => texts(it, 'file-size').map((text) => text.replace(/\s/, ' '));
    expect(texts(it, 'file-name')[0]).to.equal('<img src=x>');
    expect(sizes()).to.eql(['1 byte', '1.5 kB', '999 kB', '2.34 MB']);
    root.lang = 'fr';
    await until(() => sizes()[1] === '1,5 ko');
  });

  it('previews the images that it can decode, for as long as it has them', async () => {
    const { it, form } = await page('multiple');
    const previews = () =>
      [...it.shadowRoot.querySelectorAll('[part=preview] > *')]
        .map((each) => each.localName)
        .join();
    it.files = [await picture('a.png'), file('broken.png'), file('c.txt'), await picture('b.png')];
    await until(() => previews() === 'canvas,svg,svg,canvas');
    await click(part(it, 'remove-button'));
    it.remove();
    form.append(it);
    await until(() => previews() === 'svg,svg,canvas');
    form.reset();
    expect(previews()).to.equal('');
  });

  it('asks its validator once for each list of files', async () => {
    const { it } = await page();
    const asked = [];
    it.validator = (files) => (asked.push(names(files)), files[0]?.name === 'bad.txt' ? 'No' : '');
    await chooseFiles(it, [file('bad.txt')]);
    expect(it.validationMessage).to.equal('No');
    await chooseFiles(it, [file('good.txt')]);
    expect([it.validity.valid, asked]).to.eql([true, [[], ['bad.txt'], ['good.txt']]]);
  });

  it('passes axe with files and reasons', async () => {
    const { it, root } = await page('multiple accept="image/*" hint="Pictures"');
    drag(it, 'drop', [await picture('a.png'), file('b.txt')]);
    expect(await violationsIn(root)).to.eql([]);
  });
});
