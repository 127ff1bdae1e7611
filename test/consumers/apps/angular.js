import { everyControl } from '../every-control.js';

const hasClass = (selector, name) => document.querySelector(selector).classList.contains(name);

export default {
  output: 'dist/browser',
  // Only a development build checks that a binding has not changed after it was read.
  variants: [
    { name: 'development', oneEngine: true, buildArgs: ['--configuration', 'development'] },
  ],
  // Angular's own packages, like ours, are linked by a build or else by the compiler at run time.
  imports: `
    import '@angular/compiler';
    const { SashValueAccessor } = await import('sash-ui/angular.js');
    if (!SashValueAccessor.ɵdir.selectors.length) process.exit(1);
  `,
  mistakes: [
    {
      file: 'src/app.html',
      right: '[formControl]="profile.controls.name"',
      wrong: '[formControl]="profile.controls.name.value"',
      error: /'string' is not assignable to type 'FormControl/,
    },
    {
      file: 'src/app.html',
      right: 'terms.open',
      wrong: 'terms.opened',
      error: /'opened' does not exist on type 'SashDialog'/,
    },
  ],
  steps: {
    ...everyControl((values) => ({
      ...values,
      ...(values.hours && { hours: values.hours.map(Number) }),
    })),

    async 'marks a control as dirty on an edit, and as touched once focus has left it'(user) {
      await user.fill('#name', 'Mary');
      await user.waitFor(true, hasClass, '#name', 'ng-dirty');
      await user.waitFor(true, hasClass, '#name', 'ng-untouched');
      await user.press('Tab');
      await user.waitFor(true, hasClass, '#name', 'ng-touched');
      await user.waitFor(true, hasClass, '#skills', 'ng-pristine');

      await user.click('#days [value=mon] >>> input');
      await user.press('Tab');
      await user.press('Space');
      await user.seesState({ days: ['tue'] }, '#answers');
      await user.waitFor(true, hasClass, '#days', 'ng-untouched');
      await user.click('#bio >>> #control');
      await user.waitFor(true, hasClass, '#days', 'ng-touched');
    },

    async 'disables and enables the controls of a group'(user) {
      for (const disabled of [true, false]) {
        await user.click('#lock');
        for (const id of ['#name', '#news', '#skills', '#start', '#team']) {
          await user.sees(id, 'disabled', disabled);
        }
      }
    },

    async 'resets values, marks and messages'(user) {
      await user.click('#fill');
      await user.fill('#start', 'soon');
      await user.fill('#name', '');
      await user.seesMessage('#start');
      await user.click('#clear');
      await user.seesState({ name: '', news: false, skills: [], start: '' });
      await user.sees('#news', 'checked', false);
      await user.sees('#skills', 'value', []);
      await user.sees('#start >>> #control', 'value', '');
      await user.waitFor(true, hasClass, '#name', 'ng-untouched');
      await user.waitFor(true, hasClass, '#start', 'ng-valid');
      await user.seesMessage('#start', false);
      await user.seesMessage('#name', false);
    },

    async 'writes null, as a reset does, to every control with ngModel'(user) {
      await user.click('#sample');
      await user.sees('#seats', 'value', '10');
      await user.click('#empty');
      for (const id of ['#bio', '#plan', '#city', '#seats', '#lunch', '#holiday']) {
        await user.sees(id, 'value', '');
      }
      for (const id of ['#days', '#languages']) await user.sees(id, 'value', []);
      await user.sees('#remote', 'checked', false);
      await user.sees('#address >>> sash-input', 'value', '');
    },

    async "counts a value outside the control's limits as invalid, also when they move"(user) {
      await user.fill('#seats', '-50');
      await user.seesState({ seats: -50 }, '#answers');
      await user.waitFor(true, hasClass, '#seats', 'ng-invalid');
      await user.evaluate(() => void (document.querySelector('#seats').min = '-99'));
      await user.waitFor(true, hasClass, '#seats', 'ng-valid');
    },

    async 'binds the fields of Signal Forms both ways, and keeps unreadable text'(user) {
      await user.sees('#guests', 'value', '2');
      await user.fill('#guests', '4');
      await user.click('#parking >>> input');
      await user.seesState({ guests: 4, parking: true }, '#booking');
      await user.fill('#guests', 'two');
      await user.seesState({ guests: null }, '#booking');
      await user.sees('#guests >>> #control', 'value', 'two');
      await user.click('#party');
      await user.sees('#guests', 'value', '12');
    },

    async 'counts unreadable text and a required checkbox that is off as invalid'(user) {
      await user.fill('#seats', '');
      await user.seesState({ seats: null }, '#answers');
      await user.waitFor(true, hasClass, '#seats', 'ng-valid');
      await user.type('two');
      await user.waitFor(true, hasClass, '#seats', 'ng-invalid');
      await user.sees('#seats >>> #control', 'value', 'two');

      await user.waitFor(true, hasClass, '#agreed', 'ng-invalid');
      await user.click('#agreed >>> input');
      await user.waitFor(true, hasClass, '#agreed', 'ng-valid');
    },
  },
};
