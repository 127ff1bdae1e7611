/** The page of `test/extended/react.test.js`. `show(name, props)` renders one of these cases. */
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import * as Sash from 'sash-ui/react.js';

const { SashButton, SashCheckbox, SashCheckboxGroup, SashDialog, SashInput, SashMenu } = Sash;
const { SashMenuItem, SashPopover, SashRadio, SashSelect, SashSlider } = Sash;

const OPTIONS = ['a', 'b', 'c'].map((value) => ({ value }));
const FIELDS = [{ name: 'a', label: 'A' }];
const note = (entry) => window.notes.push(entry);
window.notes = [];

const cases = {
  Bare: ({ is, ...props }) => {
    const Wrapper = Sash[is];
    return <Wrapper id="it" {...props} />;
  },

  Code() {
    const [code, setCode] = useState('AD');
    const onChange = ({ target }) => {
      note(target.value);
      if (!/\d/.test(target.value)) setCode(target.value.toUpperCase());
    };
    return (
      <>
        <SashInput id="it" value={code} onChange={onChange} onCommit={() => note('commit')} />
        <input aria-label="Next" />
      </>
    );
  },

  Refused() {
    const [name, setName] = useState('');
    const error = name.length < 3 ? 'Too short.' : undefined;
    const onChange = ({ target }) => setName(target.value);
    return <SashInput id="it" value={name} error={error} onChange={onChange} />;
  },

  Actions() {
    const action = (name) => (data) => note([name, data.get('city')]);
    return (
      <form action={action('form')}>
        <SashInput id="it" name="city" defaultValue="Oslo" />
        <SashButton id="wrapper" type="submit" formAction={action('wrapper')}>
          Save
        </SashButton>
        <sash-button id="tag" type="submit" formAction={action('tag')}>
          Send
        </sash-button>
        <SashButton id="plain" type="submit">
          Go
        </SashButton>
      </form>
    );
  },

  Amount() {
    const [amount, setAmount] = useState(1);
    const onChange = ({ target }) => setAmount(Number(target.value));
    return (
      <Sash.SashNumberInput
        id="it"
        step="any"
        value={amount}
        onChange={onChange}
        title={String(amount)}
      />
    );
  },

  Undoing() {
    const [history, setHistory] = useState([{ a: '' }]);
    const onInput = ({ detail }) => setHistory([...history, detail.value]);
    const onKeyDown = ({ key }) => key === 'Escape' && setHistory(history.slice(0, -1));
    return (
      <Sash.SashForm
        id="it"
        fields={FIELDS}
        value={history.at(-1)}
        onInput={onInput}
        onKeyDown={onKeyDown}
      />
    );
  },

  Delegated() {
    const [text, setText] = useState('');
    const [clicks, setClicks] = useState(0);
    const [on, setOn] = useState(false);
    return (
      <div
        onInput={({ target }) => target.id === 'it' && setText(target.value)}
        onClick={() => setClicks(clicks + 1)}
      >
        <SashInput id="it" value={text} />
        <SashCheckbox id="box" checked={on} onChange={({ target }) => setOn(target.checked)} />
        <output>{`${text} ${on}`}</output>
      </div>
    );
  },

  Refusing() {
    const onChange = ({ target }) => note([target.id, target.checked ?? target.value]);
    return (
      <form>
        <SashCheckbox id="box" checked={false} onChange={onChange} />
        <SashRadio id="first" name="r" checked onChange={onChange} />
        <SashRadio id="second" name="r" checked={false} onChange={onChange} />
        <SashCheckboxGroup id="group" value={['a']} onChange={onChange}>
          <SashCheckbox value="a" />
          <SashCheckbox id="member" value="b" />
        </SashCheckboxGroup>
        <SashSelect id="list" options={OPTIONS} value="b" onChange={onChange} />
      </form>
    );
  },

  Committed() {
    const [value, setValue] = useState(10);
    const onCommit = ({ target }) => setValue(Math.min(target.valueAsNumber, 11));
    return <SashSlider id="it" value={value} onCommit={onCommit} onKeyUp={() => note('up')} />;
  },

  Defaults: () => (
    <form>
      <SashInput id="it" defaultValue="Ada" />
      <SashInput id="held" value="Grace" />
      <SashCheckbox id="box" defaultChecked />
      <SashSelect id="list" multiple options={OPTIONS} defaultValue={['a', 'c']} />
      <SashButton id="reset" type="reset">
        Reset
      </SashButton>
    </form>
  ),

  Slotted: () => (
    <SashInput id="it" onChange={({ target }) => note(target.id)}>
      <input id="inner" slot="end" />
    </SashInput>
  ),

  Stubborn() {
    const [closes, setCloses] = useState(0);
    const onToggle = ({ newState }) => note(newState);
    return (
      <SashDialog
        id="it"
        label="Sure?"
        open={closes < 2}
        onClose={() => setCloses(closes + 1)}
        onToggle={onToggle}
      />
    );
  },

  Popover() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button id="trigger">{String(open)}</button>
        <SashPopover
          id="it"
          htmlFor="trigger"
          open={open}
          onToggle={({ newState }) => setOpen(newState === 'open')}
        >
          Text
        </SashPopover>
      </>
    );
  },

  Menu: () => (
    <>
      <button id="trigger">More</button>
      <SashMenu for="trigger" onSelect={({ detail }) => note(detail.checked)}>
        <SashMenuItem id="it" type="checkbox" checked={false}>
          Wrap
        </SashMenuItem>
      </SashMenu>
    </>
  ),

  Registered() {
    // As react-hook-form does.
    const register = (group) => {
      if (group && group.value === group.defaultValue) group.value = ['b'];
    };
    return (
      <SashCheckboxGroup id="it" ref={register}>
        <SashCheckbox value="a" />
        <SashCheckbox id="b" value="b" />
      </SashCheckboxGroup>
    );
  },

  Ref: () => (
    <SashSelect options={OPTIONS} value="c" ref={(select) => void note(select && select.value)} />
  ),
};

let root;

window.show = (name, props) => {
  const Case = cases[name];
  root ??= createRoot(document.querySelector('main'));
  flushSync(() => root.render(<StrictMode>{Case && <Case {...props} />}</StrictMode>));
};

window.hydrate = (html, props) => {
  const main = document.querySelector('main');
  main.innerHTML = html;
  root = hydrateRoot(
    main,
    <StrictMode>
      <cases.Bare {...props} ref={(element) => void (window.hydrated = !!element)} />
    </StrictMode>,
  );
};
