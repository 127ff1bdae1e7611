/** German. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('de', { one: '# Datei', other: '# Dateien' });

const strings: Strings = {
  close: 'Schließen',
  clear: 'Leeren',
  loading: 'Wird geladen',
  showPassword: 'Passwort anzeigen',
  hidePassword: 'Passwort ausblenden',
  checking: 'Wird geprüft\u00a0…',
  checkOverdue: 'Die Prüfung dauert zu lange. Bitte versuchen Sie es erneut.',
  chooseOneOrMore: 'Bitte wählen Sie mindestens eine Option aus.',
  noOptions: 'Keine Optionen',
  minimum: 'Minimum',
  maximum: 'Maximum',
  remove: (label) => `${label} entfernen`,
  ok: 'OK',
  cancel: 'Abbrechen',
  failed: 'Ein Fehler ist aufgetreten.',
  busyOverdue:
    'Das dauert ungewöhnlich lange. Wenn Sie jetzt schließen, gehen Ihre Änderungen möglicherweise verloren.',
  editedWhileSaving: 'Ihre letzte Änderung wurde nicht gespeichert. Bitte versuchen Sie es erneut.',
  closesIn: plural('de', {
    one: 'Wird in # Sekunde geschlossen',
    other: 'Wird in # Sekunden geschlossen',
  }),
  maximize: 'Maximieren',
  restore: 'Wiederherstellen',
  titleBar: 'Titelleiste',
  titleBarKeys:
    'Die Pfeiltasten verschieben das Fenster. Mit der Umschalttaste ändern sie seine Größe.',

  showOptions: 'Optionen anzeigen',
  optionsFailed: 'Die Optionen konnten nicht geladen werden.',
  optionCount: plural('de', { one: '# Option', other: '# Optionen' }),
  chooseFromList: 'Bitte wählen Sie eine Option aus der Liste aus.',
  addText: 'Bitte drücken Sie die Eingabetaste, um diesen Text hinzuzufügen.',

  increase: 'Erhöhen',
  decrease: 'Verringern',
  enterNumber: (example) => `Bitte geben Sie eine Zahl ein, zum Beispiel ${example}`,
  enterDate: (example) => `Bitte geben Sie ein Datum ein, zum Beispiel ${example}`,
  enterDates: (example) =>
    `Bitte geben Sie ein Start- und ein Enddatum ein, zum Beispiel ${example}`,
  enterTime: (example) => `Bitte geben Sie eine Uhrzeit ein, zum Beispiel ${example}`,
  severalCells: 'Dieser Text stammt aus mehreren Zellen oder Zeilen.',
  twoReadings: (one, other) => `Das kann ${one} oder ${other} bedeuten.`,
  otherUnit: (sign) => `${sign} ist in diesem Feld nicht möglich.`,
  unclearYear: 'Das Jahr fehlt oder ist nicht eindeutig.',
  otherCalendar: 'Das Jahr muss nach dem gregorianischen Kalender angegeben sein.',
  atLeast: (min) => `Der Wert muss mindestens ${min} betragen.`,
  atMost: (max) => `Der Wert darf höchstens ${max} betragen.`,
  notBefore: (min) => `Bitte wählen Sie ${min} oder später.`,
  notAfter: (max) => `Bitte wählen Sie ${max} oder früher.`,
  between: (min, max) => `Bitte wählen Sie einen Wert von ${min} bis ${max}.`,
  offStep: (...nearest) =>
    `Bitte geben Sie einen gültigen Wert ein, zum Beispiel ${nearest.join(' oder ')}`,
  unavailable: (date) => `Das Datum ${date} ist nicht verfügbar.`,

  chooseDate: 'Datum auswählen',
  chooseDates: 'Zeitraum auswählen',
  previousMonth: 'Vorheriger Monat',
  nextMonth: 'Nächster Monat',
  month: 'Monat',
  year: 'Jahr',
  chooseLastDate: (first) => `Startdatum: ${first}. Wählen Sie jetzt das Enddatum aus.`,

  chooseFile: 'Datei auswählen',
  chooseFiles: 'Dateien auswählen',
  orDropFile: 'oder hier ablegen',
  orDropFiles: 'oder hier ablegen',
  fileCount,
  wrongFileType: (name, types) =>
    `${name} wurde nicht hinzugefügt: Der Dateityp muss ${types} sein.`,
  fileTooLarge: (name, size) =>
    `${name} wurde nicht hinzugefügt: Die Datei ist größer als ${size}.`,
  tooManyFiles: (name, most) =>
    `${name} wurde nicht hinzugefügt: Sie können höchstens ${fileCount(most)} auswählen.`,
  isFolder: (name) => `${name} wurde nicht hinzugefügt: Es handelt sich um einen Ordner.`,
  moreRejected: plural('de', {
    one: '# weitere Datei wurde nicht hinzugefügt.',
    other: '# weitere Dateien wurden nicht hinzugefügt.',
  }),

  submit: 'Senden',
  problems: plural('de', { one: 'Es gibt ein Problem', other: 'Es gibt # Probleme' }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Auswählen\u00a0…',
  invalid: 'Diese Eingabe ist ungültig.',
  fieldFailed: (label) => `Das Feld „${label}“ kann nicht angezeigt werden.`,
  unsafeUrl: 'Diese Adresse ist nicht zulässig.',
};

addLocale('de', strings);

export default strings;
