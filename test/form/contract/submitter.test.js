/** What an app reads and sets on `event.submitter`. */
import { build, field } from '../../support/form-builder.js';
import { data, expect, part, record, settle, submissions } from '../../support/page.js';
import { click, doubleClick, press } from '../../support/user.js';
import { same, trace } from './twins.js';

const page = ({ input, button }) =>
  `<form id="form">${input('id="ours" name="a"')}<input id="native">
   <p id="row">${button('id="go" class="main" name="do" value="save" data-kind="draft"', '<b>Go</b>')}</p></form>`;

/** Submits by the button, and returns the submitter for use after the event. */
function submitterOf({ form, go }) {
  const seen = record(form, 'submit', ({ submitter }) => submitter);
  go.click();
  return seen[0];
}

describe('event.submitter', () => {
  const TWICE = {
    'a double click': ({ go }) => doubleClick(go),
    'Enter twice on the button': ({ go }) => (go.focus(), press('Enter', 'Enter')),
    'Enter twice in our field': ({ ours }) => (ours.focus(), press('Enter', 'Enter')),
    'Enter twice in a native field': ({ native }) => (native.focus(), press('Enter', 'Enter')),
  };
  const SWITCHES = {
    property: (button, on) => (button.disabled = on),
    attribute: (button, on) =>
      on ? button.setAttribute('disabled', '') : button.removeAttribute('disabled'),
  };
  for (const [way, twice] of Object.entries(TWICE)) {
    for (const [means, disable] of Object.entries(SWITCHES)) {
      same(
        `disabled by its ${means} stops half of ${way}, until it is enabled`,
        page,
        async (all) => {
          const { form, go } = all;
          const submitters = record(form, 'submit', ({ submitter }) => {
            disable(submitter, true);
            return submitter;
          });
          const sent = submissions(form);
          await twice(all);
          await settle();
          expect([sent.length, go.disabled, submitters[0].disabled]).to.eql([1, true, true]);
          disable(submitters[0], false);
          await click(go);
          return sent;
        },
      );
    }
  }

  const read = (button) => [
    [button.id, button.className, button.textContent, button.value, button.form.id],
    [button.dataset.kind, button.style.opacity, button.ariaBusy, button.getAttribute('title')],
    [button.matches('#go.main'), button.closest('p').id, button.querySelector('b')?.localName],
    [button.hidden, button.isConnected, button.hasAttribute('disabled')],
  ];
  const change = (submitter, go) =>
    trace(
      () => [read(submitter), read(go), document.activeElement.id],
      () => submitter.focus(),
      () => submitter.classList.add('saving'),
      () => (submitter.dataset.kind = 'final'),
      () => (submitter.style.opacity = '0.5'),
      () => (submitter.ariaBusy = 'true'),
      () => submitter.setAttribute('title', 'Wait'),
      () => submitter.append('ing'),
      () => (submitter.textContent = 'Saving'),
      () => (submitter.value = 'publish'),
    );

  same('reads and changes the button during the event', page, ({ form, go }) => {
    const seen = record(form, 'submit', ({ submitter }) => change(submitter, go));
    const sent = submissions(form);
    go.click();
    return [seen, sent];
  });

  same('reads and changes the button after the event', page, (all) => {
    submissions(all.form);
    return change(submitterOf(all), all.go);
  });

  same('is a native button to code that asks', page, ({ form, go }) => {
    const seen = record(form, 'submit', (event) => {
      const { submitter } = event;
      event.preventDefault();
      return [
        submitter instanceof HTMLButtonElement,
        submitter.matches('button[name=do]'),
        data(form, submitter),
      ];
    });
    go.click();
    return seen;
  });

  same('submits the form again later', page, (all) => {
    const sent = submissions(all.form);
    const submitter = submitterOf(all);
    all.form.requestSubmit(submitter);
    submitter.click();
    return sent;
  });

  same('is enabled again by code that locks and unlocks every field', page, ({ form, go }) => {
    submissions(form);
    const locks = record(form, 'submit', () =>
      [...form.elements].map((each) => {
        const was = each.disabled;
        each.disabled = true;
        return () => (each.disabled = was);
      }),
    );
    go.click();
    const locked = go.disabled;
    for (const unlock of locks[0]) unlock();
    return [locked, go.disabled];
  });
});

describe('the submitter of sash-form', () => {
  const BUTTONS = {
    'its own button': '',
    'our button': '<sash-button type="submit">Go</sash-button>',
    'a native button': '<button>Go</button>',
  };
  for (const [name, markup] of Object.entries(BUTTONS)) {
    it(`is ${name}, which stops a second submit once it is disabled`, async () => {
      const { form, sent } = await build(
        [{ name: 'a' }],
        {},
        `<sash-form id="form">${markup}</sash-form>`,
      );
      const button = form.firstElementChild ?? part(form, 'submit-button');
      const seen = record(form, 'submit', ({ submitter, detail }) => {
        submitter.disabled = true;
        return submitter === button && detail.submitter === button;
      });
      await doubleClick(button);
      expect(sent.length).to.equal(1);
      button.disabled = false;
      field(form, 'a').focus();
      await press('Enter', 'Enter');
      expect(seen).to.eql([true, true]);
    });
  }
});
