import { violationsIn } from '../support/axe.js';
import {
  activeText,
  chips,
  comboboxPage,
  items,
  listed,
  notice,
  paste,
  rows,
  spoken,
  text,
} from '../support/combobox.js';
import { loggedErrors } from '../support/console.js';
import {
  data,
  expect,
  message,
  part,
  queuedTasks,
  record,
  settle,
  until,
} from '../support/page.js';
import { click, press, type } from '../support/user.js';

/** Its source answers only when the test says so. `asked(query)` waits for that question. */
async function page(attributes = '', properties = {}) {
  const calls = [];
  const source = (query, signal) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const asked = async (query) => {
    await until(() => calls.at(-1)?.query === query && !calls.at(-1).signal.aborted);
    return calls.at(-1);
  };
  const answer = async (query, labels) => {
    (await asked(query)).resolve(items(labels));
    await queuedTasks();
  };
  const all = await comboboxPage(attributes, { debounce: 0, source, ...properties });
  return { ...all, calls, asked, answer };
}

const isLoading = (it) => it.matches(':state(loading)');

describe('combobox with a source', () => {
  it('asks nothing until it opens, and then at once', async () => {
    const { it, calls, answer } = await page('', { debounce: 60_000 });
    await settle();
    expect(calls).to.eql([]);
    await press('Alt+ArrowDown');
    await answer('', ['Lima', 'Oslo']);
    expect(listed(it)).to.eql(['Lima', 'Oslo']);
  });

  it('asks once when typing rests', async () => {
    const { it, calls, asked } = await page('', { debounce: 60_000 });
    await type('osl');
    await settle();
    expect([calls, isLoading(it)]).to.eql([[], true]);
    it.debounce = 1;
    await type('o');
    await asked('oslo');
    expect(calls).to.have.length(1);
  });

  it('shows that it is loading, then the answer as it is, or that there is none', async () => {
    const { it, answer } = await page();
    const look = () => [listed(it), notice(it), spoken(it), isLoading(it)];
    await type('x');
    expect(look()).to.eql([[], 'Loading', 'Loading', true]);
    await answer('x', ['Lima', 'Oslo']);
    expect(look()).to.eql([['Lima', 'Oslo'], '', '2 options', false]);
    await type('y');
    expect(look()).to.eql([['Lima', 'Oslo'], '', 'Loading', true]);
    expect(part(it, 'listbox').ariaBusy).to.equal('true');
    await answer('xy', []);
    expect(look()).to.eql([[], 'No options', 'No options', false]);
  });

  it('never lets a stale answer or failure win', async () => {
    const { it, asked, answer } = await page();
    const stale = [];
    for (const query of ['a', 'ab', 'abc']) {
      paste(it, query);
      stale.push(await asked(query));
    }
    paste(it, 'a');
    stale[0].resolve(items(['Early']));
    await queuedTasks();
    expect([listed(it), isLoading(it)]).to.eql([[], true]);
    await answer('a', ['Fresh']);
    const errors = await loggedErrors(async () => {
      stale[1].resolve(items(['Late']));
      stale[2].reject(new Error('Late'));
      await queuedTasks();
    });
    expect([listed(it), errors]).to.eql([['Fresh'], []]);
    expect(stale.map(({ signal }) => signal.aborted)).to.eql([true, true, true]);
  });

  it('takes no option of an old answer on Enter', async () => {
    const { it, answer, sent } = await page();
    await type('l');
    await answer('l', ['Lima']);
    expect(activeText(it)).to.equal('Lima');
    await press('y', 'Enter');
    expect([it.value, text(it), it.open, sent]).to.eql(['', 'ly', true, []]);
    await answer('ly', ['Lyon']);
    await press('Enter');
    expect([it.value, text(it)]).to.eql(['lyon', 'Lyon']);
  });

  it('stays on the option that the keys have reached when an answer has it too', async () => {
    const { it, answer } = await page();
    await type('l');
    await answer('l', ['Lima', 'Lille']);
    await press('i', 'ArrowUp');
    await answer('li', ['Linz', 'Lille', 'Lima']);
    expect(activeText(it)).to.equal('Lille');
  });

  const FAILURES = {
    throws: () => {
      throw new Error('Down');
    },
    rejects: () => Promise.reject(new Error('Down')),
    'returns no list': () => ({ results: [] }),
  };
  for (const [how, source] of Object.entries(FAILURES)) {
    it(`keeps the text and the chips if it ${how}, and tries again`, async () => {
      const { it } = await page('multiple', { source, value: ['lima'] });
      const errors = await loggedErrors(async () => {
        paste(it, 'os');
        await until(() => notice(it) === 'The options could not be loaded.');
      });
      expect([errors.length, text(it), it.value, spoken(it)]).to.eql([
        1,
        'os',
        ['lima'],
        notice(it),
      ]);
      it.source = () => items(['Oslo']);
      await type('l');
      await until(() => listed(it).join() === 'Oslo');
    });
  }

  it('keeps the text if no answer comes', async () => {
    for (const [attributes, value] of [
      ['', ''],
      ['freetext', 'osl'],
    ]) {
      const { it, asked } = await page(attributes);
      await type('osl');
      const { signal } = await asked('osl');
      await press('Tab');
      expect([text(it), it.value, it.validity.badInput]).to.eql(['osl', value, !value]);
      expect([signal.aborted, isLoading(it), message(it)]).to.eql([false, true, '']);
    }
  });

  for (const key of ['Tab', 'Enter', 'Escape Tab']) {
    for (const attributes of ['', 'multiple', 'freetext', 'freetext multiple']) {
      it(`matches a label after an early ${key} [${attributes}]`, async () => {
        const { it, form, log, sent, calls, answer } = await page(attributes, { debounce: 60_000 });
        await type('Oslo');
        log.length = 0;
        await press(...key.split(' '));
        expect([log, sent, message(it)]).to.eql([[], [], '']);
        await answer('Oslo', ['Oslo', 'Oslofjord']);
        expect([data(form), log, calls.length]).to.eql(['n=oslo', ['input', 'change'], 1]);
        expect([it.validity.valid, it.open, isLoading(it)]).to.eql([true, false, false]);
        const submits = key === 'Enter' && attributes === 'freetext';
        if (submits) await until(() => sent.length);
        expect(sent).to.eql(submits ? ['n=oslo'] : []);
      });
    }
  }

  it('refuses the text, or takes it as free text, if the late answer lacks it', async () => {
    for (const [attributes, value, events] of [
      ['value="lima"', '', ['input', 'change']],
      ['freetext', 'Osl', ['change']],
    ]) {
      const { it, log, answer } = await page(attributes);
      paste(it, 'Osl');
      log.length = 0;
      await press('Tab');
      await answer('Osl', ['Oslo']);
      expect([text(it), it.value, log, !message(it)]).to.eql(['Osl', value, events, !!value]);
    }
  });

  for (const [how, end] of Object.entries({
    'an edit': (it) => (it.focus(), press('End', 'x')),
    'a value': (it) => (it.value = 'lima'),
    null: (it) => (it.value = null),
    'a reset': (it) => it.form.reset(),
    disabling: (it) => (it.disabled = true),
    removal: (it) => it.remove(),
  })) {
    it(`calls off a late match on ${how}`, async () => {
      const { it, asked } = await page();
      await type('Oslo');
      await press('Tab');
      const { signal, resolve } = await asked('Oslo');
      const log = record(it, 'change');
      await end(it);
      resolve(items(['Oslo']));
      await queuedTasks();
      expect([signal.aborted, it.value === 'oslo', log]).to.eql([true, false, []]);
    });
  }

  it('aborts when it is closed, disabled, reset or removed', async () => {
    for (const end of [
      () => press('Escape'),
      (it) => (it.disabled = true),
      (it) => it.form.reset(),
      (it) => it.remove(),
    ]) {
      const { it, asked } = await page();
      await type('a');
      const { signal } = await asked('a');
      await end(it);
      expect(signal.aborted, String(end)).to.equal(true);
      it.remove();
    }
  });

  it('keeps chosen values and their labels through other answers', async () => {
    const { it, form, log, answer } = await page('multiple');
    for (const label of ['Lima', 'Oslo']) {
      paste(it, label.slice(0, 2));
      await answer(label.slice(0, 2), [label]);
      await press('Enter');
    }
    await answer('', ['Kyoto', 'Lima']);
    expect([chips(it), data(form), log.length]).to.eql([['Lima', 'Oslo'], 'n=lima&n=oslo', 4]);
    expect(rows(it).map((row) => row.ariaSelected)).to.eql(['false', 'true']);
    await click(rows(it)[1]);
    await press('Tab');
    expect([chips(it), data(form)]).to.eql([['Oslo'], 'n=oslo']);
    it.value = ['lima'];
    expect(chips(it)).to.eql(['Lima']);
  });

  it('submits a value that a script has set, and learns its label', async () => {
    const { it, form, log, answer } = await page('required value="oslo"');
    expect([text(it), data(form), it.validity.valid]).to.eql(['oslo', 'n=oslo', true]);
    await press('Alt+ArrowDown');
    await answer('', ['Lima', 'Oslo']);
    expect([text(it), activeText(it)]).to.eql(['Oslo', 'Oslo']);
    await press('Enter');
    expect([text(it), it.open, log]).to.eql(['Oslo', false, []]);
  });

  it('has its selection changed by no answer, and keeps its own options', async () => {
    const options = [{ value: 'lima', label: 'Lima', selected: true }];
    const { it, form, asked } = await page('', { options });
    paste(it, 'os');
    (await asked('os')).resolve([{ value: 'osaka', selected: true }, ...items(['Oslo'])]);
    await until(() => listed(it).length === 2);
    expect(data(form)).to.equal('n=lima');
    await press('ArrowUp', 'Enter', 'Tab');
    expect([data(form), text(it), it.options]).to.eql(['n=oslo', 'Oslo', options]);
    form.reset();
    expect([data(form), text(it)]).to.eql(['n=lima', 'Lima']);
  });

  it('asks a source that arrives while it is open', async () => {
    const { it } = await page('', { source: null });
    await type('o');
    it.source = (query) => items([`${query}slo`]);
    await until(() => listed(it).join() === 'oslo');
  });

  it('shows slotted notices, and passes axe with each', async () => {
    const { it, root, asked } = await page();
    it.innerHTML = '<span slot="loading">Wait</span><span slot="failed">Offline</span>';
    await type('a');
    await settle();
    expect(notice(it)).to.equal('Wait');
    expect(await violationsIn(root)).to.eql([]);
    await loggedErrors(async () => {
      (await asked('a')).reject(new Error('Down'));
      await until(() => notice(it) === 'Offline');
    });
    expect(await violationsIn(root)).to.eql([]);
  });
});
