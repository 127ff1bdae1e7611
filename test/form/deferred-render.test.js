/** A form that is read before its controls with many items have rendered. */
import { data, expect, mount } from '../support/page.js';

const OPTIONS = Array.from({ length: 50 }, (_, index) => `<option>${index}</option>`).join('');
const select = (id, more = '') =>
  `<sash-select id="${id}" name="n" ${more}>${OPTIONS}</sash-select>`;

/** Only the first change of a task renders at once. */
function burst(it, ...indexes) {
  for (const index of indexes) it.selectedIndex = index;
}

describe('a form that is read in a burst of changes', () => {
  it('changes the right one of equal entries', async () => {
    const { form, b } = await mount(`<form id="form"><input name="n" value="0">
      <input type="checkbox" name="n" value="0"><input name="n" value="0" disabled>
      ${select('a')}${select('b')}${select('c')}</form>`);
    b.innerHTML = '<option>x</option>';
    expect(data(form)).to.equal('n=0&n=0&n=x&n=0');
  });

  it('puts a first entry into its own row', async () => {
    const row = (id) => `${select(id, 'multiple')}<input name="q" value="${id}">`;
    const { form, a, b, c } = await mount(`<form id="form">${[...'abc'].map(row).join('')}</form>`);
    a.value = c.value = ['1'];
    burst(b, -1, 7);
    expect(data(form)).to.equal('n=1&q=a&n=7&q=b&n=1&q=c');
  });

  it('has its entries right before a listener of the page gets them', async () => {
    const { form, it } = await mount(`<form id="form">${select('it')}</form>`);
    const repeat = ({ formData }) => formData.append('seen', formData.get('n'));
    document.addEventListener('formdata', repeat, { capture: true, once: true });
    burst(it, 1, 7);
    expect(data(form)).to.equal('n=7&seen=7');
  });

  it('has its entries right outside a document', async () => {
    const { form, it } = await mount(`<form id="form">${select('it')}</form>`);
    form.remove();
    burst(it, 1, 7);
    expect(data(form)).to.equal('n=7');
  });

  it('is validated as it is now by a button outside it', async () => {
    const { form, it, button } = await mount(`<form id="form">${select('it', 'required')}</form>
      <button id="button" form="form"></button>`);
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(data(form));
    });
    for (const markup of ['', '<option>x</option>']) {
      it.innerHTML = markup;
      button.click();
    }
    expect(sent).to.eql(['n=x']);
  });
});
