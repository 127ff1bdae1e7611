/** A template on a server may bind any property of any element. */
import { match, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import 'sash-ui/define/all.js';

const ELEMENTS = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

function bind(tag, property, value, attributes = '') {
  const strings = [`<${tag} ${attributes} .${property}=`, `></${tag}>`];
  return collectResultSync(render(html(Object.assign(strings, { raw: strings }), value)));
}

/** A value for each kind of type that a property takes. */
const SAMPLES = [
  [/\bboolean\b/, true],
  [/\bnumber\b(?!\[)/, 1],
  [/\bstring\b(?!\[)|'\w/, 'a'],
  [/\bDate\b/, new Date(0)],
  [/\bobject\b/, {}],
  [/\[\]|\bValues\b/, []],
  [/\bnull\b/, null],
  [/\bundefined\b/, undefined],
];

/** These refuse any other text, in a browser too. */
const TEXTS = { disabledDates: '2026-03-04', maxSize: '2 MB', value: '' };

/** What stands in brackets is a part of another type. A function takes any arguments. */
function samplesOf({ name, writeType, type }) {
  const text = (writeType ?? type)?.text ?? '';
  const isFunction = /=>|Validator|Renderer|Filter|Source/.test(text);
  const outer = text.replace(/\(.*\)|<.*>|\{.*\}/gs, '');
  const values = SAMPLES.filter(([pattern]) => pattern.test(outer)).map(([, value]) =>
    value === 'a' ? (TEXTS[name] ?? value) : value,
  );
  if (isFunction) values.push(() => '');
  return values.length ? values : [{}];
}

for (const { tagName, members } of ELEMENTS) {
  const properties = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  it(`a server binds each property of ${tagName}`, () => {
    const failures = properties.flatMap((property) =>
      samplesOf(property).flatMap((value) => {
        try {
          match(bind(tagName, property.name, value), new RegExp(`</${tagName}>`));
          return [];
        } catch (error) {
          return `.${property.name} = ${JSON.stringify(value)}: ${error.message}`;
        }
      }),
    );
    ok(!failures.length, failures.join('\n'));
  });
}

describe('a server sends as an attribute', () => {
  for (const [tag, property, value, expected, attributes] of [
    ['sash-input', 'form', 'order', 'form="order"'],
    ['sash-input', 'list', 'cities', 'list="cities"'],
    ['sash-input', 'valueAsNumber', 7, 'value="7"', 'type="number"'],
    ['sash-slider', 'valueAsNumber', 30, 'value="30"'],
    ['sash-number-input', 'valueAsNumber', 1.5, 'value="1.5"'],
    ['sash-date-picker', 'valueAsDate', new Date('2026-03-04'), 'value="2026-03-04"'],
    ['sash-calendar', 'valueAsNumber', +new Date('2026-03-04'), 'value="2026-03-04"'],
    ['sash-time-input', 'valueAsNumber', 47_100_000, 'value="13:05"'],
  ]) {
    it(`the ${property} of ${tag}`, () => {
      const [startTag] = new RegExp(`<${tag}[^>]*>`).exec(bind(tag, property, value, attributes));
      ok(startTag.includes(expected), startTag);
    });
  }
});
