import * as sash from '../../src/index.ts';
import { control, data, expect, isShown, message, mount, settle } from '../support/page.js';
import { newTag } from '../support/tags.js';
import { click, press } from '../support/user.js';

/** The kit has members for these jobs, and no typings list them. So they are the application's. */
const NAMES = `applyEarlyProperties beforeClick castAs checkedValues choiceChanged choices chosen
  defaultFor describeControl descriptions groupElement hasOwnLabel indexOfChoice intercept isChosen
  isDirty isGrouped isNewTo mayBeBlank memberChanged memberEdited memberSet memberType messageOf
  owner paint passedOn picked readAttribute reflections regroup relayChange relaySelect relocating
  renderChoice renderNow router selection setChecked standIn startsBlank wants writeAttribute
  written`.split(/\s+/);

/** The names that the kit has read or written. */
let touched;

/** Registers a subclass that has all the names, as static members too, and returns its tag. */
function subclassOf(Base) {
  const Class = class extends Base {};
  for (const name of NAMES) {
    const touch = () => void touched.add(name);
    for (const each of [Class, Class.prototype]) {
      Object.defineProperty(each, name, { get: touch, set: touch });
    }
  }
  const tag = newTag();
  sash.define(Class, tag);
  return tag;
}

/** Mounts markup with such a subclass in the place of each element. */
function mountSubclasses(markup) {
  const tags = new Map();
  return mount(
    markup.replace(/sash-[a-z-]+/g, (tag) => {
      if (!tags.has(tag)) tags.set(tag, subclassOf(customElements.get(tag)));
      return tags.get(tag);
    }),
  );
}

describe("a subclass's own members are left alone", () => {
  beforeEach(() => (touched = new Set()));
  afterEach(() => expect([...touched]).to.eql([]));

  it('by every element, which has no member of such a name', async () => {
    const classes = Object.values(sash).filter((each) => each.tagName);
    const { root } = await mount('');
    for (const Class of classes) {
      const plain = new Class();
      root.append(plain, document.createElement(subclassOf(Class)));
      await settle();
      // The tabs' `router` is API.
      const free = NAMES.filter((name) => name !== 'router' || Class !== sash.SashTabs);
      const taken = free.filter((name) => name in plain || name in Class);
      expect(taken, Class.tagName).to.eql([]);
    }
  });

  it('by a text field', async () => {
    const { form, field } = await mountSubclasses(
      '<form id="form"><sash-input id="field" name="a" label="A" required></sash-input></form>',
    );
    field.reportValidity();
    expect(message(field)).to.not.equal('');
    await press('x');
    expect([data(form), message(field)]).to.eql(['a=x', '']);
  });

  it('by groups and their members', async () => {
    const { form, b, c } = await mountSubclasses(`<form id="form">
      <sash-radio-group name="one" label="One" value="a">
        <sash-radio value="a">A</sash-radio><sash-radio id="b" value="b">B</sash-radio>
      </sash-radio-group>
      <sash-checkbox-group name="many" label="Many">
        <sash-checkbox id="c" value="c">C</sash-checkbox><sash-switch value="d" checked>D</sash-switch>
      </sash-checkbox-group>
    </form>`);
    await click(control(b));
    await click(control(c));
    expect(data(form)).to.equal('one=b&many=c&many=d');
    form.reset();
    expect(data(form)).to.equal('one=a&many=d');
  });

  for (const tag of ['sash-select', 'sash-combobox']) {
    it(`by ${tag} and its options`, async () => {
      const { form, list, b } = await mountSubclasses(`<form id="form">
        <${tag} id="list" name="fruit" label="Fruit">
          <sash-option value="a">Apple</sash-option>
          <sash-option-group label="Berries">
            <sash-option id="b" value="b">Blueberry</sash-option>
          </sash-option-group>
        </${tag}>
      </form>`);
      list.focus();
      await press('ArrowDown');
      await settle();
      await click(b);
      expect([data(form), b.selected, b.index]).to.eql(['fruit=b', true, 1]);
    });
  }

  it('by a toast that moves into a modal', async () => {
    const { dialog, toast } = await mountSubclasses(
      '<sash-dialog id="dialog" label="A" open></sash-dialog><sash-toast id="toast">B</sash-toast>',
    );
    toast.open = true;
    await settle();
    expect([toast.parentNode === dialog, isShown(toast)]).to.eql([true, true]);
  });

  it('by a router that is started in an outlet', async () => {
    const { outlet } = await mountSubclasses('<sash-outlet id="outlet"></sash-outlet>');
    const router = new sash.Router({ mode: 'memory', routes: [{ path: '', view: 'p' }] });
    expect(await router.start(outlet)).to.equal(true);
    router.stop();
  });
});
