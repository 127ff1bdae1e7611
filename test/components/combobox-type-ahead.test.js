import { hasUnsettledText } from '../../src/form/internal.ts';
import { violationsIn } from '../support/axe.js';
import { activeText, chips, comboboxPage, items, listed } from '../support/combobox.js';
import { notice, spoken, text } from '../support/combobox.js';
import { loggedErrors } from '../support/console.js';
import { build, field, summary } from '../support/form-builder.js';
import { control, expect, message, part, queuedTasks, record, until } from '../support/page.js';
import { fakeTimeLimit } from '../support/time-limit.js';
import { click, press, type } from '../support/user.js';

const UNMATCHED = 'Please choose an option from the list.';
const FAILED = 'The options could not be loaded.';
const OVERDUE = 'The check is taking too long. Please try again.';

/** A source that answers only when the test says so. */
function slowSource() {
  const calls = [];
  const source = (query, signal) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const openCall = (query) =>
    calls.findLast((call) => call.query === query && !call.signal.aborted && !call.isOver);
  const asked = async (query) => {
    await until(() => openCall(query));
    return openCall(query);
  };
  const end = async (query, how) => {
    how(Object.assign(await asked(query), { isOver: true }));
    await queuedTasks();
  };
  const answer = (query, labels = [query]) => end(query, ({ resolve }) => resolve(items(labels)));
  const fail = (query) => loggedErrors(() => end(query, ({ reject }) => reject(new Error('Down'))));
  return { source, calls, asked, answer, fail };
}

async function page(attributes = 'multiple', properties = {}) {
  const server = slowSource();
  const { source } = server;
  return {
    ...server,
    ...(await comboboxPage(attributes, { debounce: 60_000, source, ...properties })),
  };
}

async function enter(...texts) {
  for (const each of texts) await press(...each, 'Enter');
}

/** Every chip. One that waits ends in "?", and one that is refused in "!". */
const row = (it) =>
  [...it.shadowRoot.querySelectorAll('[part~=chip]')].map(
    (chip) =>
      chip.textContent.trim() + ({ 'pending-chip': '?', 'refused-chip': '!' }[chip.part[1]] ?? ''),
  );

describe('combobox: entries that are typed ahead of the source', () => {
  const limit = fakeTimeLimit();

  for (const order of ['ABC', 'ACB', 'BAC', 'BCA', 'CAB', 'CBA']) {
    it(`become chips in the order of typing, with the answers in the order ${order}`, async () => {
      const { it, answer, log, sent } = await page('multiple value="x"');
      await enter('A', 'B', 'C');
      await type('D');
      expect([row(it), it.value, log]).to.eql([['x', 'A?', 'B?', 'C?'], ['x'], []]);
      for (const query of order) {
        await answer(query);
        expect(row(it).join('').replaceAll('?', '')).to.equal('xABC');
      }
      expect([it.value, text(it), log.length, sent]).to.eql([['x', 'a', 'b', 'c'], 'D', 6, []]);
    });
  }

  it('keep the request that is under way', async () => {
    const { it, asked, answer, calls } = await page('multiple', { debounce: 0 });
    for (const name of ['Ada', 'Bob']) {
      await type(name);
      await asked(name);
      await press('Enter');
    }
    await answer('Bob');
    await answer('Ada');
    expect([chips(it), text(it), it.validity.valid]).to.eql([['Ada', 'Bob'], '', true]);
    expect(calls.filter(({ query }) => query === 'Ada')).to.have.length(1);
  });

  it('are shown and spoken while they wait, and pass axe', async () => {
    const { it, root, answer } = await page();
    await enter('Ada', 'Bob');
    expect([spoken(it), message(it)]).to.eql(['Ada, Bob: Checking…', '']);
    expect([it.matches(':state(loading)'), it[hasUnsettledText]]).to.eql([true, true]);
    expect(control(it).ariaDescribedByElements[0].textContent).to.equal(spoken(it));
    await answer('Ada', []);
    expect(await violationsIn(root)).to.eql([]);
    await click(part(it, 'chip-remove-button'));
    await answer('Bob');
    expect([it.matches(':state(loading)'), it[hasUnsettledText]]).to.eql([false, false]);
  });

  it('take a sole match, and are neither doubled nor toggled', async () => {
    const { it, answer } = await page();
    await enter('Ad', 'Bob', 'Ad', 'Ada');
    expect(row(it)).to.eql(['Ad?', 'Bob?', 'Ada?']);
    for (const query of ['Ad', 'Ada']) await answer(query, ['Ada']);
    await answer('Bob');
    expect(row(it)).to.eql(['Ada', 'Bob']);
  });

  it('stay ahead of an option that is picked, and of text that is left, meanwhile', async () => {
    const { it, answer } = await page('multiple', { debounce: 0 });
    await enter('Ada');
    await type('B');
    await answer('B', ['Bob']);
    await press('Enter', 'C', 'Tab');
    await answer('C');
    await answer('Ada');
    expect([it.value, text(it)]).to.eql([['ada', 'bob', 'c'], '']);
  });

  it('with freetext, are the option of that name, or else the text', async () => {
    const { it, answer, fail } = await page('multiple freetext');
    await enter('Ad', 'Bob', 'Cy');
    await fail('Cy');
    await answer('Bob');
    await answer('Ad', ['Ada']);
    expect([it.value, it.validity.valid]).to.eql([['Ad', 'bob', 'Cy'], true]);
  });

  for (const labels of [[], ['Alan', 'Alma']]) {
    it(`stay apart from the next text if they match ${labels.length} options`, async () => {
      const { it, answer } = await page();
      await enter('Al');
      await type('Bo');
      await answer('Al', labels);
      expect([row(it), text(it), message(it)]).to.eql([['Al!'], 'Bo', `Al: ${UNMATCHED}`]);
      await enter('b');
      await answer('Bob');
      expect([row(it), it.value, it.validity.badInput]).to.eql([['Al!', 'Bob'], ['bob'], true]);
      await click(part(it, 'refused-chip').firstElementChild);
      expect([row(it), text(it), listed(it), message(it)]).to.eql([['Bob'], 'Al', labels, '']);
    });
  }

  it('go back to the field if they are no option and the user has not typed on', async () => {
    const { it, answer, calls } = await page();
    await enter('Al');
    await answer('Al', ['Alan', 'Alma']);
    expect([row(it), text(it), listed(it), calls.length]).to.eql([[], 'Al', ['Alan', 'Alma'], 1]);
    await press('Enter');
    expect(activeText(it)).to.equal('Alan');
    await press('Enter');
    await enter('Zed');
    await press('Tab');
    await answer('Zed', []);
    expect([row(it), text(it), message(it), it.open]).to.eql([['Alan'], 'Zed', UNMATCHED, false]);
  });

  for (const [how, end] of Object.entries({
    'no match': ({ answer }) => answer('Al', []),
    'several matches': ({ answer }) => answer('Al', ['Alan', 'Alma']),
    'a failure': ({ fail }) => fail('Al'),
  })) {
    it(`make way again for the next text after ${how}`, async () => {
      const all = await page();
      await enter('Al');
      await end(all);
      await enter('Bob');
      await all.answer('Bob');
      // Enter also asks again about what has failed.
      const first = how === 'a failure' ? 'Al?' : 'Al!';
      expect([row(all.it), text(all.it)]).to.eql([[first, 'Bob'], '']);
    });
  }

  it('can be narrowed once they are back in the field', async () => {
    const { it, answer } = await page();
    await enter('Al');
    await answer('Al', ['Alan', 'Alma']);
    await enter('ma');
    expect(row(it)).to.eql(['Alma']);
  });

  it('outlast Escape and Tab', async () => {
    const { it, answer } = await page();
    await enter('Ada', 'Bob');
    await press('x', 'Escape', 'Escape', 'Backspace', 'Tab');
    await answer('Bob');
    await answer('Ada');
    expect([row(it), message(it)]).to.eql([['Ada', 'Bob'], '']);
  });

  it('are removed by Backspace while they wait, and edited by it once refused', async () => {
    const { it, asked, answer } = await page('multiple value="x"');
    await enter('Zed', 'Bob');
    const { signal } = await asked('Bob');
    await answer('Zed', []);
    await press('Backspace');
    expect([row(it), signal.aborted]).to.eql([['x', 'Zed!'], true]);
    await press('Backspace');
    expect([row(it), text(it), notice(it)]).to.eql([['x'], 'Zed', 'No options']);
  });

  it('go with the clear button', async () => {
    const { it } = await page('multiple clearable');
    await enter('Ada');
    await click(part(it, 'clear-button'));
    expect([row(it), it.validity.valid]).to.eql([[], true]);
  });

  it('are asked about again on Enter after a failure, and keep their place', async () => {
    const { it, answer, fail } = await page();
    await enter('Ada', 'Bob');
    await answer('Bob');
    await fail('Ada');
    expect([row(it), message(it)]).to.eql([['Ada!', 'Bob'], `Ada: ${FAILED}`]);
    await press('Enter');
    await answer('Ada');
    expect([it.value, message(it)]).to.eql([['ada', 'bob'], '']);
  });

  it('are given up after the time limit, until the next submit', async () => {
    const { it, form, sent, asked, answer } = await page();
    await enter('Ada');
    const first = await asked('Ada');
    await press('x', 'Backspace', 'Escape', 'Enter');
    limit.pass();
    await queuedTasks();
    expect([row(it), message(it), sent]).to.eql([['Ada!'], `Ada: ${OVERDUE}`, []]);
    expect(first.signal.aborted).to.equal(true);
    form.requestSubmit();
    await answer('Ada');
    form.requestSubmit();
    expect(sent).to.eql(['n=ada']);
  });

  it('keep a native form from being sent, and say why', async () => {
    const { it, next, sent } = await page();
    await enter('Ada');
    await click(next);
    expect([sent, message(it)]).to.eql([[], 'Ada: Checking…']);
  });

  it('hold the Enter that submits, unless the user types on', async () => {
    const { answer, sent } = await page();
    await enter('Ada', '', 'Bob');
    await answer('Ada');
    await answer('Bob');
    await enter('Cy', 'Di', '');
    await answer('Di');
    expect(sent).to.eql([]);
    await answer('Cy');
    await until(() => sent.length);
    expect(sent).to.eql(['n=ada&n=bob&n=cy&n=di']);
  });

  for (const [how, end] of Object.entries({
    'another value': (it) => (it.value = ['x']),
    'a reset': (it) => it.form.reset(),
  })) {
    it(`go with ${how}`, async () => {
      const { it, asked, log } = await page();
      await enter('Ada');
      const { resolve, signal } = await asked('Ada');
      end(it);
      const before = it.value;
      resolve(items(['Ada']));
      await queuedTasks();
      expect([row(it), signal.aborted, log, it.validity.valid]).to.eql([before, true, [], true]);
    });
  }

  for (const [how, lock] of Object.entries({
    disabled: (it, on) => (it.disabled = on),
    'read-only': (it, on) => (it.readOnly = on),
    'off the page': (it, on, form) => (on ? it.remove() : form.prepend(it)),
  })) {
    it(`take no answer while it is ${how}, and ask again afterwards`, async () => {
      const { it, form, asked, answer } = await page();
      await enter('Ada');
      await type('Bo');
      const { resolve } = await asked('Ada');
      lock(it, true, form);
      resolve(items(['Ada']));
      await queuedTasks();
      expect([row(it), it.value]).to.eql([['Ada?'], []]);
      lock(it, false, form);
      await answer('Ada');
      expect([it.value, text(it)]).to.eql([['ada'], 'Bo']);
    });
  }

  it('outlast write-backs, also late ones, and new options', async () => {
    const { it, answer } = await page();
    const reported = record(it, 'change', () => it.value);
    await enter('A', 'B', 'C');
    await type('D');
    it.value = [];
    it.options = items(['Other']);
    await answer('A');
    await answer('B');
    for (const value of reported) it.value = [...value];
    await answer('C');
    expect([it.value, text(it)]).to.eql([['a', 'b', 'c'], 'D']);
  });

  it('leave no timer behind on removal', async () => {
    const { it, asked } = await page();
    await enter('Ada', 'Bob');
    await asked('Bob');
    expect(limit.count).to.equal(2);
    it.remove();
    expect(limit.count).to.equal(0);
  });

  it('are refused if the source is taken away', async () => {
    const { it } = await page();
    await enter('Ada');
    it.source = null;
    expect([row(it), it.matches(':state(loading)')]).to.eql([['Ada!'], false]);
  });
});

describe('combobox: a single value that waits for the source', () => {
  const limit = fakeTimeLimit();

  it('keeps all that is typed on after Enter', async () => {
    const { it, asked } = await page('');
    await enter('Ada');
    const { resolve } = await asked('Ada');
    await type('m');
    resolve(items(['Ada']));
    await queuedTasks();
    expect([text(it), it.value]).to.eql(['Adam', '']);
  });

  for (const key of ['Enter', 'Tab']) {
    it(`takes a sole match after Enter and ${key}`, async () => {
      const { it, answer, sent } = await page('');
      await enter('Ad');
      await press(key);
      await answer('Ad', ['Ada']);
      if (key === 'Enter') await until(() => sent.length);
      expect([it.value, sent]).to.eql(['ada', key === 'Enter' ? ['n=ada'] : []]);
    });
  }

  it('asks again on Enter after a failure', async () => {
    const { it, answer, fail } = await page('');
    await enter('Ada');
    await fail('Ada');
    expect(notice(it)).to.equal(FAILED);
    await press('Enter');
    await answer('Ada');
    expect(it.value).to.equal('ada');
  });

  it('tells the user who has left that no answer has come, and asks again on a submit', async () => {
    const { it, next, asked, answer, sent } = await page('');
    await press('A', 'Tab');
    await asked('A');
    limit.pass();
    expect([text(it), message(it)]).to.eql(['A', OVERDUE]);
    await click(next);
    await answer('A');
    expect([it.value, message(it), sent]).to.eql(['a', '', []]);
  });

  it('says in the list that no answer has come, and still shows a late one', async () => {
    const { it, asked, answer } = await page('', { debounce: 0 });
    await type('A');
    await asked('A');
    limit.pass();
    expect([notice(it), it.matches(':state(loading)')]).to.eql([FAILED, false]);
    await answer('A', ['Ada']);
    expect(listed(it)).to.eql(['Ada']);
  });

  it('takes no answer, and keeps its value and text, once it is read-only', async () => {
    const { it, asked, log } = await page('value="x"');
    control(it).select();
    await enter('Ada');
    const { resolve } = await asked('Ada');
    it.readOnly = true;
    resolve(items(['Ada']));
    await press('Tab');
    expect([it.value, text(it), log]).to.eql(['x', 'Ada', []]);
  });
});

describe('combobox: a source that is replaced', () => {
  for (const attributes of ['', 'multiple']) {
    it(`has its question put to the new one [${attributes}]`, async () => {
      const { it, asked } = await page(attributes);
      await enter('Ada');
      const { resolve, signal } = await asked('Ada');
      const other = slowSource();
      it.source = other.source;
      resolve([{ value: 'old', label: 'Ada' }]);
      await other.answer('Ada');
      expect([String(it.value), signal.aborted]).to.eql(['ada', true]);
    });
  }

  it('is not asked at the end of the debounce', async () => {
    const { it, calls } = await page('', { debounce: 0 });
    const other = slowSource();
    it.addEventListener('beforetoggle', () => queueMicrotask(() => (it.source = other.source)));
    await type('A');
    await other.asked('A');
    expect(calls).to.eql([]);
  });

  it('leaves none of its options in the list', async () => {
    const { it, answer } = await page('', { debounce: 0 });
    await type('A');
    await answer('A', ['Ada']);
    it.source = () => items(['Alma']);
    expect(listed(it)).to.eql([]);
    await until(() => listed(it).join() === 'Alma');
  });

  it('still answers if each request has a framework render a new function', async () => {
    const { it, source, calls, answer } = await page();
    const render = () => {
      it.source = (query, signal) => {
        queueMicrotask(render);
        return source(query, signal).finally(render);
      };
    };
    render();
    await enter('Ada');
    await answer('Ada');
    expect([it.value, calls.length]).to.eql([['ada'], 2]);
  });
});

describe('combobox: a value that is set during a search', () => {
  const options = items(['A', 'B', 'A,B', 'Berlin']);

  for (const [attributes, held, same] of [
    ['', 'a', 'a'],
    ['', 'unlisted', 'unlisted'],
    ['multiple', ['a', 'b'], ['a', 'b']],
    ['multiple', ['a', 'b'], ['b', 'a']],
    ['multiple', ['a', 'unlisted'], ['a', 'unlisted']],
    ['multiple', [], null],
  ]) {
    it(`leaves the text if it is ${JSON.stringify(same)} again`, async () => {
      const { it } = await comboboxPage(attributes, { options, value: held });
      control(it).select();
      await type('Ber');
      it.value = same;
      expect([text(it), listed(it), it[hasUnsettledText]]).to.eql(['Ber', ['Berlin'], true]);
    });
  }

  it('leaves text that the user has left beside the same chips', async () => {
    const { it } = await comboboxPage('multiple', { options, value: ['a'] });
    await press('B', 'e', 'Tab');
    await queuedTasks();
    it.value = ['a'];
    expect(text(it)).to.equal('Be');
  });

  it('ends the search and its request if it is another', async () => {
    const { it, asked } = await page('multiple', { debounce: 0, value: ['a', 'b'] });
    await type('Ber');
    const { signal } = await asked('Ber');
    it.value = ['a,b'];
    expect([text(it), signal.aborted]).to.eql(['', true]);
  });
});

describe('combobox in sash-form: a submit that waits for the source', () => {
  const limit = fakeTimeLimit();

  async function formPage(multiple = true) {
    const server = slowSource();
    const { source } = server;
    const all = await build([
      { name: 'to', label: 'To', type: 'combobox', multiple, source, debounce: 60_000 },
    ]);
    const it = field(all.form, 'to');
    it.focus();
    return { ...server, ...all, it };
  }

  it('sends every entry, and the text after them', async () => {
    const { form, sent, answer } = await formPage();
    await enter('Ada', 'Bob');
    await type('Cy');
    form.requestSubmit();
    for (const query of ['Cy', 'Ada', 'Bob']) await answer(query);
    await until(() => sent.length);
    expect(sent).to.eql([{ to: ['ada', 'bob', 'cy'] }]);
  });

  it('is refused over an entry that is no option', async () => {
    const { form, sent, answer } = await formPage();
    await enter('Zed', 'Bob');
    form.requestSubmit();
    await answer('Zed', []);
    await answer('Bob');
    await until(() => summary(form).length);
    expect([sent, summary(form)]).to.eql([[], [`To: Zed: ${UNMATCHED}`]]);
  });

  it('is called off if the user takes an entry back', async () => {
    const { form, sent, answer } = await formPage();
    await enter('Ada', 'Bob');
    form.requestSubmit();
    await press('Backspace');
    await answer('Ada');
    expect([sent, form.matches(':state(validating)')]).to.eql([[], false]);
  });

  for (const multiple of [false, true]) {
    it(`ends after the time limit, and can be tried again (multiple: ${multiple})`, async () => {
      const { form, it, sent, asked, answer } = await formPage(multiple);
      await enter('Ada');
      form.requestSubmit();
      await asked('Ada');
      limit.pass();
      await until(() => summary(form).length);
      expect([sent, text(it), summary(form)]).to.eql([[], 'Ada', [`To: ${OVERDUE}`]]);
      form.requestSubmit();
      await answer('Ada');
      await until(() => sent.length);
      expect(sent).to.eql([{ to: multiple ? ['ada'] : 'ada' }]);
    });
  }
});
