import { Announcer } from '../../src/dom/announcer.ts';
import { deepQueryAll } from '../../src/testing/index.ts';
import { expect, mount, until } from '../support/page.js';

const regionSaying = (text) =>
  deepQueryAll('[aria-live]').find((each) => each.textContent === text);

describe('Announcer', () => {
  let announcer;
  beforeEach(() => (announcer = new Announcer()));
  afterEach(() => announcer.disconnect());

  it('renders one hidden region, and leaves an unchanged text alone', async () => {
    const { root } = await mount('');
    const region = root.appendChild(announcer.render('3 options'));
    const { firstChild } = region;
    expect(announcer.render('3 options').firstChild).to.equal(firstChild);
    expect(announcer.render('No options')).to.equal(region);
    expect([region.textContent, region.offsetWidth]).to.eql(['No options', 1]);
  });

  it('speaks the same text a second time', () => {
    announcer.connect();
    announcer.announce('Saved');
    const { firstChild } = regionSaying('Saved');
    announcer.announce('Saved');
    expect(regionSaying('Saved').firstChild).not.to.equal(firstChild);
  });

  it('speaks from inside an open modal, and from the page once that has closed', async () => {
    const { dialog } = await mount('<sash-dialog id="dialog" label="Steps"></sash-dialog>');
    announcer.connect();
    dialog.show();
    announcer.announce('Step 2');
    expect(regionSaying('Step 2')).to.equal(undefined);
    const region = await until(() => regionSaying('Step 2'));
    expect(region.parentNode.matches(':modal')).to.equal(true);

    dialog.close();
    announcer.announce('Done');
    await until(() => regionSaying('Done')?.parentNode === document.body);
  });
});
