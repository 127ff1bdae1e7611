/** Polish. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('pl', {
  one: '# plik',
  few: '# pliki',
  many: '# plików',
  other: '# pliku',
});

const strings: Strings = {
  close: 'Zamknij',
  clear: 'Wyczyść',
  loading: 'Wczytywanie',
  showPassword: 'Pokaż hasło',
  hidePassword: 'Ukryj hasło',
  checking: 'Sprawdzanie…',
  checkOverdue: 'Sprawdzanie trwa zbyt długo. Spróbuj ponownie.',
  chooseOneOrMore: 'Wybierz co najmniej jedną opcję.',
  noOptions: 'Brak opcji',
  minimum: 'Minimum',
  maximum: 'Maksimum',
  remove: (label) => `Usuń: ${label}`,
  ok: 'OK',
  cancel: 'Anuluj',
  failed: 'Coś poszło nie tak.',
  busyOverdue: 'Trwa to bardzo długo. Jeśli teraz zamkniesz, zmiany mogą zostać utracone.',
  editedWhileSaving: 'Ostatnia zmiana nie została zapisana. Spróbuj ponownie.',
  closesIn: plural('pl', {
    one: 'Zamknięcie za # sekundę',
    few: 'Zamknięcie za # sekundy',
    many: 'Zamknięcie za # sekund',
    other: 'Zamknięcie za # sekundy',
  }),
  maximize: 'Maksymalizuj',
  restore: 'Przywróć',
  titleBar: 'Pasek tytułu',
  titleBarKeys: 'Klawisze strzałek przesuwają okno. Z klawiszem Shift zmieniają jego rozmiar.',

  showOptions: 'Pokaż opcje',
  optionsFailed: 'Nie udało się wczytać opcji.',
  optionCount: plural('pl', { one: '# opcja', few: '# opcje', many: '# opcji', other: '# opcji' }),
  chooseFromList: 'Wybierz opcję z listy.',
  addText: 'Naciśnij Enter, aby dodać ten tekst.',

  increase: 'Zwiększ',
  decrease: 'Zmniejsz',
  enterNumber: (example) => `Wpisz liczbę, na przykład ${example}`,
  enterDate: (example) => `Wpisz datę, na przykład ${example}`,
  enterDates: (example) => `Wpisz datę początkową i końcową, na przykład ${example}`,
  enterTime: (example) => `Wpisz godzinę, na przykład ${example}`,
  severalCells: 'Ten tekst pochodzi z kilku komórek lub wierszy.',
  twoReadings: (one, other) => `Może to oznaczać ${one} lub ${other}.`,
  otherUnit: (sign) => `To pole nie przyjmuje ${sign}.`,
  unclearYear: 'Brakuje roku lub jest on niejednoznaczny.',
  otherCalendar: 'Rok musi być podany według kalendarza gregoriańskiego.',
  atLeast: (min) => `Wartość nie może być mniejsza niż ${min}.`,
  atMost: (max) => `Wartość nie może być większa niż ${max}.`,
  notBefore: (min) => `Wybierz wartość nie wcześniejszą niż ${min}.`,
  notAfter: (max) => `Wybierz wartość nie późniejszą niż ${max}.`,
  between: (min, max) => `Wybierz wartość od ${min} do ${max}.`,
  offStep: (...nearest) => `Wpisz prawidłową wartość, na przykład ${nearest.join(' lub ')}`,
  unavailable: (date) => `Data ${date} jest niedostępna.`,

  chooseDate: 'Wybierz datę',
  chooseDates: 'Wybierz daty',
  previousMonth: 'Poprzedni miesiąc',
  nextMonth: 'Następny miesiąc',
  month: 'Miesiąc',
  year: 'Rok',
  chooseLastDate: (first) => `Data początkowa: ${first}. Teraz wybierz datę końcową.`,

  chooseFile: 'Wybierz plik',
  chooseFiles: 'Wybierz pliki',
  orDropFile: 'lub upuść go tutaj',
  orDropFiles: 'lub upuść je tutaj',
  fileCount,
  wrongFileType: (name, types) => `Nie dodano pliku ${name}: wymagany typ to ${types}.`,
  fileTooLarge: (name, size) => `Nie dodano pliku ${name}: jego rozmiar przekracza ${size}.`,
  tooManyFiles: (name, most) => `Nie dodano pliku ${name}: limit to ${fileCount(most)}.`,
  isFolder: (name) => `Nie dodano elementu ${name}: to jest folder.`,
  moreRejected: plural('pl', {
    one: 'Nie dodano # innego pliku.',
    few: 'Nie dodano # innych plików.',
    many: 'Nie dodano # innych plików.',
    other: 'Nie dodano # innego pliku.',
  }),

  submit: 'Wyślij',
  problems: plural('pl', {
    one: 'Wystąpił problem',
    few: 'Wystąpiły # problemy',
    many: 'Wystąpiło # problemów',
    other: 'Wystąpiło # problemu',
  }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Wybierz…',
  invalid: 'Ta wartość jest nieprawidłowa.',
  fieldFailed: (label) => `Nie można wyświetlić pola „${label}”.`,
  unsafeUrl: 'Ten adres jest niedozwolony.',
};

addLocale('pl', strings);

export default strings;
