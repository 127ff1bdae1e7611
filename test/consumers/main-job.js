/** A project that installs the package, and shows a dialog with a form. */
import { cpSync } from 'node:fs';
import { it } from 'node:test';
import { browse } from './browse.js';
import { BUNDLERS } from './bundlers.js';
import { Project } from './project.js';

const steps = {
  async 'opens a dialog, and checks and submits its form'(user) {
    await user.click('#opener');
    await user.click('#save');
    await user.seesMessage('#name');
    await user.fill('#name', 'Ada');
    await user.press('Enter');
    await user.seesState({ name: 'Ada', answer: 'save' });
    await user.sees('#edit', 'open', false);
  },
};

/** Declares the tests that install from `source()`, bundle and browse. Returns the project. */
export function testMainJob(source, bundlers) {
  const project = new Project();
  it('installs', async () => {
    cpSync('test/consumers/main-job', project.folder, { recursive: true });
    project.write({ 'package.json': '{ "private": true, "type": "module" }' });
    await project.run(['npm', 'install', await source()]);
  });
  for (const name of bundlers) {
    it(`is bundled by ${name}`, async () => {
      await BUNDLERS[name](project.path('main.js'), project.path(name));
      cpSync(project.path('index.html'), project.path(name, 'index.html'));
    });
  }
  browse(bundlers.map((name) => ({ title: `from ${name}`, site: project.path(name), steps })));
  return project;
}
