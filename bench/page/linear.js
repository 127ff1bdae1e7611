/** A script's loops over the items of a group, a select and a menu, as they run in the page. */
import { rest } from './frames.js';

const form = document.querySelector('form');

const menu = (type, isOpen) => ({
  host: '<sash-menu for="button"></sash-menu><button id="button" type="button">Open</button>',
  item: (index) => `<sash-menu-item type="${type}">Item ${index}</sash-menu-item>`,
  state: 'checked',
  isOpen,
});

/** `state` is the property that checks or selects an item. */
const LISTS = {
  checkbox: {
    host: '<sash-checkbox-group name="f" label="Field"></sash-checkbox-group>',
    item: (index, more) => `<sash-checkbox value="v${index}" ${more}>Item ${index}</sash-checkbox>`,
    state: 'checked',
  },
  radio: {
    host: '<sash-radio-group name="f" label="Field"></sash-radio-group>',
    item: (index, more) => `<sash-radio value="v${index}" ${more}>Item ${index}</sash-radio>`,
    state: 'checked',
  },
  option: {
    host: '<sash-select name="f" label="Field"></sash-select>',
    item: (index) => `<sash-option value="v${index}">Item ${index}</sash-option>`,
    state: 'selected',
  },
  multiple: {
    host: '<sash-select name="f" label="Field" multiple></sash-select>',
    item: (index) => `<sash-option value="v${index}">Item ${index}</sash-option>`,
    state: 'selected',
  },
  closedMenu: menu('radio', false),
  openMenu: menu('checkbox', true),
};

const markupOf = ({ item }, count, more = '') =>
  Array.from({ length: count }, (_, index) => item(index, more)).join('');

/** Each prepares the host, and returns what is timed. That gives the number of items it has missed. */
const LOOPS = {
  append(host, list, count) {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: markupOf(list, count),
    });
    return () => {
      for (const item of [...template.content.children]) host.append(item);
      return count - host.childElementCount;
    };
  },
  check(host, list, count) {
    host.innerHTML = markupOf(list, count);
    return () => [...host.children].filter((item) => !isTaken(item, list.state)).length;
  },
  remove(host, list, count) {
    host.innerHTML = markupOf(list, count);
    return () => {
      for (const item of [...host.children]) item.remove();
      return host.childElementCount;
    };
  },
  innerHTML(host, list, count) {
    const markup = markupOf(list, count, 'checked');
    return () => {
      host.innerHTML = markup;
      return count - new FormData(form).getAll('f').length;
    };
  },
};

function isTaken(item, state) {
  item[state] = true;
  return item[state];
}

let loop;

window.jobs = {
  async prepare(listName, loopName, count) {
    const list = LISTS[listName];
    form.innerHTML = list.host;
    const host = form.firstElementChild;
    loop = LOOPS[loopName](host, list, count);
    if (list.isOpen) host.show();
    await rest();
  },

  async run() {
    const missed = loop();
    if (missed) throw new Error(`The loop has missed ${missed} items.`);
    await rest();
  },
};
