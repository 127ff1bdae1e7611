import { LitElement, html } from 'lit';
import { Container, consume, inject, provide, token } from '../../src/di/index.ts';
import { DialogRef, DialogService, dialogs } from '../../src/dialogs/index.ts';
import {
  EditName,
  button,
  closeDialogsAfterEach,
  deferred,
  frameOf,
  staysOpen,
  textOf,
} from '../support/dialogs.js';
import { box, expect, focused, message, settle, surface, until } from '../support/page.js';
import { click, press, type } from '../support/user.js';

describe('dialogs.open()', () => {
  closeDialogsAfterEach();

  describe('content', () => {
    customElements.define('edit-name', class extends EditName {});
    const template = (dialog) =>
      html`<button @click=${() => dialog.ok(dialog.model)}>Save</button>`;

    for (const [kind, content] of Object.entries({
      'a class with no tag': EditName,
      'a tag': 'edit-name',
      'a function that gives a template': template,
      'a lazy default export': async () => ({ default: EditName }),
      'a lazy import with one element class': () => import('../support/dialogs.js'),
      'a lazy tag': async () => 'edit-name',
      'a promise': Promise.resolve(EditName),
    })) {
      it(`can be ${kind}`, async () => {
        const ref = dialogs.open(content, { model: 'Ada' });
        await until(() => ref.content && button(ref, 'Save'));
        await click(button(ref, 'Save'));
        expect(await ref.closed).to.eql({ ok: true, value: 'Ada' });
      });
    }

    it('can be a template, a <template> or a node', () => {
      const element = document.createElement('template');
      element.innerHTML = '<b>Hello</b>';
      for (const content of [html`<b>Hello</b>`, element, element, new Text('Hello')]) {
        expect(dialogs.open(content).content.innerText).to.equal('Hello');
      }
    });

    it('can be an element that is shown again, even while it is still leaving', async () => {
      const element = document.createElement('edit-name');
      const first = dialogs.open(element);
      await settle();
      await type('Ada');
      first.cancel();
      const second = dialogs.open(element);
      await first.closed;
      await click(button(second, 'Save'));
      expect(await second.closed).to.eql({ ok: true, value: 'Ada' });
    });

    it('gets its ref before it is connected, and its own static tagName', () => {
      let model;
      class Named extends HTMLElement {
        static tagName = 'named-content';
        connectedCallback() {
          model = this.dialog.model;
        }
      }
      expect(dialogs.open(Named, { model: 7 }).content.localName).to.equal('named-content');
      expect(model).to.equal(7);
    });

    it("is rendered again when the dialog's state changes", async () => {
      const ref = dialogs.open(({ busy }) => html`${busy ? 'Working' : 'Ready'}`);
      const edit = dialogs.open(EditName);
      await settle();
      ref.busy = edit.busy = true;
      await until(() => ref.content.textContent === 'Working' && button(edit, 'Save').disabled);
    });
  });

  describe('container', () => {
    const Api = token('Api');
    class Injecting extends LitElement {
      ref = inject(DialogRef);
      api = inject(Api);
      service = inject(DialogService);
    }

    it("is a child of the service's, has the ref, and ends with the dialog", async () => {
      const log = [];
      class Draft {
        dispose = () => log.push('disposed');
      }
      const app = new Container().register(Api, { useValue: 'app' });
      const service = new DialogService(app);
      const ref = service.open(Injecting, { providers: (scope) => scope.register(Draft) });
      const { content } = ref;
      expect([content.ref === ref, content.service === service, content.api]).to.eql([
        true,
        true,
        'app',
      ]);
      expect([service.active, dialogs.active]).to.eql([[ref], []]);
      ref.container.get(Draft);
      await ref.cancel();
      await ref.closed;
      expect([log, app.has(DialogRef), app.has(Draft)]).to.eql([['disposed'], false, false]);
    });

    it('reaches elements deep in the content and in the footer', () => {
      const ref = dialogs.open(html`<p><b></b></p>`, { footer: html`<i></i>` });
      for (const element of frameOf(ref).querySelectorAll('b,i')) {
        expect(consume(element, DialogRef).value).to.equal(ref);
      }
    });

    it("comes from the page's body, from what made the service, or from the options", async () => {
      const [page, other] = ['page', 'other'].map((useValue) =>
        new Container().register(Api, { useValue }),
      );
      const undo = provide(document.body, page);
      const refs = [
        dialogs.open(Injecting),
        dialogs.open(Injecting, { container: other }),
        other.get(DialogService).open(Injecting),
      ];
      undo();
      expect(refs.map(({ content }) => content.api)).to.eql(['page', 'other', 'other']);
      other.dispose();
      expect(await refs[2].closed).to.eql({ ok: false, reason: 'abort' });
      expect(dialogs.active).to.eql([refs[0]]);
    });

    it('has no DialogRef outside a dialog', () => {
      expect(() => new Container().get(DialogRef)).to.throw('No provider for DialogRef');
    });
  });

  describe('footer', () => {
    it('is absent unless asked for, which the content can do', async () => {
      expect(button(dialogs.open(EditName), 'OK')).to.equal(undefined);
      class Asking extends HTMLElement {
        connectedCallback() {
          Object.assign(this.dialog, { footer: true, label: 'Mine', getValue: () => 42 });
        }
      }
      const ref = dialogs.open(Asking);
      await click(button(ref, 'OK'));
      expect(await ref.closed).to.eql({ ok: true, value: 42 });
    });

    it('can be brought along, and follows the state', async () => {
      const stop = (dialog, slot) =>
        html`<button slot=${slot} @click=${() => dialog.ok(1)}>Stop</button>`;
      const own = dialogs.open(html`<p>Text</p>`);
      own.footer = () => (own.busy ? stop(own, '') : html`<button>Start</button>`);
      const marked = dialogs.open(
        (dialog) =>
          html`${dialog.busy ? stop(dialog, 'footer') : html`<button slot="footer">Start</button>`}
            <p>Text</p>`,
      );
      for (const ref of [marked, own]) {
        ref.busy = true;
        await settle();
        expect(button(ref, 'Start')).to.equal(undefined);
        expect(box(button(ref, 'Stop')).top).to.be.above(
          box(ref.content.querySelector('p')).bottom,
        );
        await click(button(ref, 'Stop'));
        expect(await ref.closed).to.eql({ ok: true, value: 1 });
      }
    });

    it('shows the message of a field that is out of sight', async () => {
      const ref = dialogs.open(html`<sash-input required hidden></sash-input>`, { footer: true });
      await click(button(ref, 'OK'));
      expect(textOf(ref, '[role=alert]')).to.equal(
        ref.content.querySelector('sash-input').validationMessage,
      );
    });

    it("validates the content's fields before OK, and takes Enter in one", async () => {
      const ref = dialogs.open(EditName, { footer: true });
      await click(button(ref, 'OK'));
      await until(() => message(ref.content.field));
      expect([await staysOpen(ref), focused()]).to.eql([true, 'name']);
      await type('Ada');
      await press('Enter');
      expect(await ref.closed).to.eql({ ok: true, value: 'Ada' });
    });

    for (const fields of [1, 2]) {
      it(`takes Enter in a form of ${fields} native fields, after change`, async () => {
        let value;
        const field = html`<input @change=${(event) => (value = event.target.value)} />`;
        const ref = dialogs.open(html`<form>${Array(fields).fill(field)}</form>`, {
          footer: true,
          getValue: () => value,
        });
        await type('Ada');
        await press('Enter');
        expect(await ref.closed).to.eql({ ok: true, value: 'Ada' });
      });
    }

    it('leaves Enter to a text area, a select, and a form that handles it', async () => {
      const ref = dialogs.open(
        html`<sash-textarea></sash-textarea>
          <form @submit=${(event) => event.preventDefault()}><input /></form>
          <sash-select><sash-option>One</sash-option></sash-select>`,
        { footer: true },
      );
      await press('Enter', 'Tab', 'Enter', 'Tab', 'Enter', 'Enter');
      expect(await staysOpen(ref)).to.equal(true);
    });

    it('is not needed by a <form method="dialog">, which goes through canClose', async () => {
      const form = html`<form method="dialog">
        <sash-button type="submit" value="yes">Yes</sash-button>
      </form>`;
      class Shadowed extends LitElement {
        render = () => form;
      }
      for (const content of [form, Shadowed]) {
        let tries = 0;
        const ref = dialogs.open(content, { canClose: () => ++tries > 1 });
        await settle();
        await click(button(ref, 'Yes'));
        expect(await staysOpen(ref)).to.equal(true);
        await press('Enter');
        expect(await ref.closed).to.eql({ ok: true, value: 'yes' });
      }
    });

    it('shows an error from getValue', async () => {
      const ref = dialogs.open(html`Text`, { footer: true, getValue: () => JSON.parse('{') });
      await click(button(ref, 'OK'));
      expect([await staysOpen(ref), textOf(ref, '[role=alert]')]).to.eql([true, ref.error]);
      expect(ref.error).to.match(/JSON/);
    });
  });

  describe('state', () => {
    it('can be retitled, also before its content has loaded', async () => {
      const loading = deferred();
      const ref = dialogs.open(loading, { label: 'One' });
      ref.label = 'Two';
      loading.resolve(EditName);
      await until(() => ref.content && textOf(ref, 'h2') === 'Two');
      ref.content.dialog.label = 'Three';
      await until(() => textOf(ref, 'h2') === 'Three');
    });

    it('okDisabled stops the button and Enter, until it is cleared', async () => {
      const ref = dialogs.open(EditName, { model: 'Ada', footer: true, okDisabled: true });
      await settle();
      await press('Enter');
      expect([await staysOpen(ref), button(ref, 'OK').disabled]).to.eql([true, true]);
      ref.okDisabled = false;
      await click(button(ref, 'OK'));
      expect((await ref.closed).ok).to.equal(true);
    });

    it('busy stops the user, and not the program', async () => {
      const ref = dialogs.open(EditName, { model: 'Ada', footer: true });
      ref.busy = true;
      await click(button(ref, 'OK'));
      await click(button(ref, 'Cancel'));
      await press('Escape', 'Escape');
      expect([await staysOpen(ref), surface(frameOf(ref)).ariaBusy]).to.eql([true, 'true']);
      expect(await ref.ok('done')).to.equal(true);
    });

    it('takes a class name and a size', async () => {
      const widths = [];
      for (const size of ['small', undefined, 'large', '333px']) {
        const ref = dialogs.open(html`Text`, { size, className: ' one two ' });
        widths.push(surface(frameOf(ref)).offsetWidth);
        expect(frameOf(ref).className).to.equal('one two');
      }
      expect(widths).to.eql([400, 480, 768, 333]);
    });
  });
});
