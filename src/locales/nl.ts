/** Dutch. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('nl', { one: '# bestand', other: '# bestanden' });

const strings: Strings = {
  close: 'Sluiten',
  clear: 'Wissen',
  loading: 'Bezig met laden',
  showPassword: 'Wachtwoord tonen',
  hidePassword: 'Wachtwoord verbergen',
  checking: 'Bezig met controleren…',
  checkOverdue: 'De controle duurt te lang. Probeer het opnieuw.',
  chooseOneOrMore: 'Selecteer ten minste één optie.',
  noOptions: 'Geen opties',
  minimum: 'Minimum',
  maximum: 'Maximum',
  remove: (label) => `${label} verwijderen`,
  ok: 'OK',
  cancel: 'Annuleren',
  failed: 'Er is iets misgegaan.',
  busyOverdue: 'Dit duurt erg lang. Als je nu sluit, gaan je wijzigingen mogelijk verloren.',
  editedWhileSaving: 'De laatste wijziging is niet opgeslagen. Probeer het opnieuw.',
  closesIn: plural('nl', { one: 'Sluit over # seconde', other: 'Sluit over # seconden' }),
  maximize: 'Maximaliseren',
  restore: 'Herstellen',
  titleBar: 'Titelbalk',
  titleBarKeys: 'De pijltoetsen verplaatsen het venster. Met Shift wijzigen ze het formaat.',

  showOptions: 'Opties tonen',
  optionsFailed: 'De opties konden niet worden geladen.',
  optionCount: plural('nl', { one: '# optie', other: '# opties' }),
  chooseFromList: 'Kies een optie uit de lijst.',
  addText: 'Druk op Enter om deze tekst toe te voegen.',

  increase: 'Verhogen',
  decrease: 'Verlagen',
  enterNumber: (example) => `Voer een getal in, bijvoorbeeld ${example}`,
  enterDate: (example) => `Voer een datum in, bijvoorbeeld ${example}`,
  enterDates: (example) => `Voer een begin- en einddatum in, bijvoorbeeld ${example}`,
  enterTime: (example) => `Voer een tijd in, bijvoorbeeld ${example}`,
  severalCells: 'Deze tekst komt uit meerdere cellen of regels.',
  twoReadings: (one, other) => `Dit kan ${one} of ${other} betekenen.`,
  otherUnit: (sign) => `${sign} is in dit veld niet toegestaan.`,
  unclearYear: 'Het jaar ontbreekt of is onduidelijk.',
  otherCalendar: 'Het jaar moet van de gregoriaanse kalender zijn.',
  atLeast: (min) => `Voer ${min} of meer in.`,
  atMost: (max) => `Voer ${max} of minder in.`,
  notBefore: (min) => `Kies ${min} of later.`,
  notAfter: (max) => `Kies ${max} of eerder.`,
  between: (min, max) => `Kies een waarde van ${min} tot en met ${max}.`,
  offStep: (...nearest) => `Voer een geldige waarde in, bijvoorbeeld ${nearest.join(' of ')}`,
  unavailable: (date) => `${date} is niet beschikbaar.`,

  chooseDate: 'Datum kiezen',
  chooseDates: 'Datums kiezen',
  previousMonth: 'Vorige maand',
  nextMonth: 'Volgende maand',
  month: 'Maand',
  year: 'Jaar',
  chooseLastDate: (first) => `Begindatum: ${first}. Kies nu de einddatum.`,

  chooseFile: 'Kies een bestand',
  chooseFiles: 'Kies bestanden',
  orDropFile: 'of sleep het hierheen',
  orDropFiles: 'of sleep ze hierheen',
  fileCount,
  wrongFileType: (name, types) => `${name} is niet toegevoegd: het type moet ${types} zijn.`,
  fileTooLarge: (name, size) => `${name} is niet toegevoegd: het bestand is groter dan ${size}.`,
  tooManyFiles: (name, most) => `${name} is niet toegevoegd: de limiet is ${fileCount(most)}.`,
  isFolder: (name) => `${name} is niet toegevoegd: het is een map.`,
  moreRejected: plural('nl', {
    one: '# ander bestand is niet toegevoegd.',
    other: '# andere bestanden zijn niet toegevoegd.',
  }),

  submit: 'Verzenden',
  problems: plural('nl', { one: 'Er is een probleem', other: 'Er zijn # problemen' }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Kies…',
  invalid: 'Deze waarde is ongeldig.',
  fieldFailed: (label) => `Het veld ‘${label}’ kan niet worden weergegeven.`,
  unsafeUrl: 'Dit adres is niet toegestaan.',
};

addLocale('nl', strings);

export default strings;
