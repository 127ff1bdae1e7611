/** The script of the page. It is bundled with `dist/`, as an application's would be. */
import * as Sash from 'sash-ui';
import 'sash-ui/define/all.js';
import { LitElement } from 'lit';
import * as bases from './bases.js';
import * as elements from './elements.js';
import * as services from './services.js';

Sash.define(bases);

/** Puts `markup` in a form that is alone on the page, and focus just before it. */
function show(markup) {
  document.body.innerHTML = `<button id="start">Start</button><form>${markup}</form><button>End</button>`;
  document.getElementById('start').focus();
  document.forms[0].addEventListener('submit', (event) => event.preventDefault());
  return document.forms[0];
}

Object.assign(window, elements, { Sash, LitElement, show, subclasses: { ...bases, ...services } });
