/** Italian. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('it', { one: '# file', many: '# di file', other: '# file' });

const strings: Strings = {
  close: 'Chiudi',
  clear: 'Cancella',
  loading: 'Caricamento',
  showPassword: 'Mostra password',
  hidePassword: 'Nascondi password',
  checking: 'Verifica in corso…',
  checkOverdue: 'La verifica sta richiedendo troppo tempo. Riprova.',
  chooseOneOrMore: 'Seleziona almeno un’opzione.',
  noOptions: 'Nessuna opzione',
  minimum: 'Minimo',
  maximum: 'Massimo',
  remove: (label) => `Rimuovi ${label}`,
  ok: 'OK',
  cancel: 'Annulla',
  failed: 'Si è verificato un errore.',
  busyOverdue:
    'L’operazione sta richiedendo molto tempo. Se chiudi ora, le modifiche potrebbero andare perse.',
  editedWhileSaving: 'L’ultima modifica non è stata salvata. Riprova.',
  closesIn: plural('it', {
    one: 'Si chiude tra # secondo',
    many: 'Si chiude tra # di secondi',
    other: 'Si chiude tra # secondi',
  }),
  maximize: 'Ingrandisci',
  restore: 'Ripristina',
  titleBar: 'Barra del titolo',
  titleBarKeys: 'I tasti freccia spostano la finestra. Con Maiusc la ridimensionano.',

  showOptions: 'Mostra opzioni',
  optionsFailed: 'Impossibile caricare le opzioni.',
  optionCount: plural('it', { one: '# opzione', many: '# di opzioni', other: '# opzioni' }),
  chooseFromList: 'Scegli un’opzione dall’elenco.',
  addText: 'Premi Invio per aggiungere questo testo.',

  increase: 'Aumenta',
  decrease: 'Diminuisci',
  enterNumber: (example) => `Inserisci un numero, ad esempio ${example}`,
  enterDate: (example) => `Inserisci una data, ad esempio ${example}`,
  enterDates: (example) => `Inserisci una data di inizio e una di fine, ad esempio ${example}`,
  enterTime: (example) => `Inserisci un orario, ad esempio ${example}`,
  severalCells: 'Questo testo proviene da più celle o righe.',
  twoReadings: (one, other) => `Può significare ${one} oppure ${other}.`,
  otherUnit: (sign) => `Questo campo non accetta ${sign}.`,
  unclearYear: 'L’anno manca o non è chiaro.',
  otherCalendar: 'L’anno deve essere del calendario gregoriano.',
  atLeast: (min) => `Il valore deve essere maggiore o uguale a ${min}.`,
  atMost: (max) => `Il valore deve essere minore o uguale a ${max}.`,
  notBefore: (min) => `Scegli ${min} o un valore successivo.`,
  notAfter: (max) => `Scegli ${max} o un valore precedente.`,
  between: (min, max) => `Scegli un valore compreso tra ${min} e ${max}.`,
  offStep: (...nearest) => `Inserisci un valore valido, ad esempio ${nearest.join(' o ')}`,
  unavailable: (date) => `La data ${date} non è disponibile.`,

  chooseDate: 'Scegli una data',
  chooseDates: 'Scegli le date',
  previousMonth: 'Mese precedente',
  nextMonth: 'Mese successivo',
  month: 'Mese',
  year: 'Anno',
  chooseLastDate: (first) => `Data di inizio: ${first}. Ora scegli la data di fine.`,

  chooseFile: 'Scegli un file',
  chooseFiles: 'Scegli i file',
  orDropFile: 'o trascinalo qui',
  orDropFiles: 'o trascinali qui',
  fileCount,
  wrongFileType: (name, types) => `Impossibile aggiungere ${name}: deve essere di tipo ${types}.`,
  fileTooLarge: (name, size) => `Impossibile aggiungere ${name}: le dimensioni superano ${size}.`,
  tooManyFiles: (name, most) =>
    `Impossibile aggiungere ${name}: il limite è di ${fileCount(most)}.`,
  isFolder: (name) => `Impossibile aggiungere ${name}: è una cartella.`,
  moreRejected: plural('it', {
    one: 'Un altro file non è stato aggiunto.',
    many: 'Altri # di file non sono stati aggiunti.',
    other: 'Altri # file non sono stati aggiunti.',
  }),

  submit: 'Invia',
  problems: plural('it', {
    one: 'C’è un problema',
    many: 'Ci sono # di problemi',
    other: 'Ci sono # problemi',
  }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Scegli…',
  invalid: 'Questo valore non è valido.',
  fieldFailed: (label) => `Impossibile mostrare il campo “${label}”.`,
  unsafeUrl: 'Questo indirizzo non è consentito.',
};

addLocale('it', strings);

export default strings;
