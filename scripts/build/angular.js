/**
 * Writes `dist/angular/index.js` and its declarations: a directive around `src/integrations/angular/accessor.ts`.
 * It is in the partial format that Angular's libraries are published in, which an app's build links,
 * so that building Sash needs no Angular.
 */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const BINDINGS = ['formControl', 'formControlName', 'ngModel', 'formField'];

/** Every element that the user edits. A radio button is bound through its group. */
function controlTags() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  return modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName, events }) => tagName && events?.some(({ name }) => name === 'input'))
    .map(({ tagName }) => tagName)
    .filter((tag) => tag !== 'sash-radio');
}

const directive = (selector) => `import * as i0 from '@angular/core';
import { COMPOSITION_BUFFER_MODE, NG_VALIDATORS, NG_VALUE_ACCESSOR } from '@angular/forms';
import { ControlAccessor } from '../integrations/angular/accessor.js';

export class SashValueAccessor extends ControlAccessor {
  constructor(elementRef, buffersComposition) {
    super(elementRef.nativeElement, buffersComposition);
  }

  static ɵfac = i0.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: i0,
    type: SashValueAccessor,
    deps: [{ token: i0.ElementRef }, { token: COMPOSITION_BUFFER_MODE, optional: true }],
    target: i0.ɵɵFactoryTarget.Directive,
  });

  static ɵdir = i0.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: i0,
    type: SashValueAccessor,
    isStandalone: true,
    selector: '${selector}',
    inputs: { required: 'required' },
    host: {
      listeners: {
        input: 'handleEdit()',
        change: 'handleEdit()',
        focusout: 'handleFocusOut($event)',
        compositionstart: 'handleComposition($event)',
        compositionend: 'handleComposition($event)',
      },
    },
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: SashValueAccessor, multi: true },
      { provide: NG_VALIDATORS, useExisting: SashValueAccessor, multi: true },
    ],
  });
}
`;

const declarations = (selector) => `import * as i0 from '@angular/core';
import type { ControlValueAccessor, Validator } from '@angular/forms';
import { ControlAccessor } from '../integrations/angular/accessor.js';

/** Makes \`formControl\`, \`formControlName\`, \`ngModel\` and \`formField\` work on Sash's controls. */
export declare class SashValueAccessor extends ControlAccessor implements ControlValueAccessor, Validator {
  constructor(elementRef: i0.ElementRef<HTMLElement>, buffersComposition?: boolean | null);
  static ɵfac: i0.ɵɵFactoryDeclaration<SashValueAccessor, never>;
  static ɵdir: i0.ɵɵDirectiveDeclaration<SashValueAccessor, '${selector}', never, { required: { alias: 'required'; required: false } }, {}, never, never, true, never>;
}
`;

export function angular() {
  return {
    name: 'angular',
    buildStart() {
      this.emitFile({ type: 'chunk', id: resolve('src/integrations/angular/accessor.ts') });
    },
    generateBundle() {
      const bound = controlTags().flatMap((tag) => BINDINGS.map((name) => `${tag}[${name}]`));
      const selector = [...bound, '[sashControl]'].join(',');
      this.emitFile({ type: 'asset', fileName: 'angular/index.js', source: directive(selector) });
      this.emitFile({
        type: 'asset',
        fileName: 'angular/index.d.ts',
        source: declarations(selector),
      });
    },
  };
}
