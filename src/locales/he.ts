/** Hebrew. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';
import { isolate } from '../i18n/text.js';

const fileCount = plural('he', { one: 'קובץ אחד', two: 'שני קבצים', other: '# קבצים' });

const strings: Strings = {
  close: 'סגירה',
  clear: 'ניקוי',
  loading: 'בטעינה',
  showPassword: 'הצגת הסיסמה',
  hidePassword: 'הסתרת הסיסמה',
  checking: 'בבדיקה…',
  checkOverdue: 'הבדיקה נמשכת זמן רב מדי. יש לנסות שוב.',
  chooseOneOrMore: 'יש לבחור לפחות אפשרות אחת.',
  noOptions: 'אין אפשרויות',
  minimum: 'מינימום',
  maximum: 'מקסימום',
  remove: (label) => `הסרת ${isolate(label)}`,
  ok: 'אישור',
  cancel: 'ביטול',
  failed: 'משהו השתבש.',
  busyOverdue: 'הפעולה נמשכת זמן רב. סגירה עכשיו עלולה לגרום לאובדן השינויים.',
  editedWhileSaving: 'השינוי האחרון לא נשמר. יש לנסות שוב.',
  closesIn: plural('he', {
    one: 'סגירה בעוד שנייה אחת',
    two: 'סגירה בעוד שתי שניות',
    other: 'סגירה בעוד # שניות',
  }),
  maximize: 'הגדלה',
  restore: 'שחזור',
  titleBar: 'שורת הכותרת',
  titleBarKeys: 'מקשי החצים מזיזים את החלון. יחד עם Shift הם משנים את גודלו.',

  showOptions: 'הצגת האפשרויות',
  optionsFailed: 'לא ניתן היה לטעון את האפשרויות.',
  optionCount: plural('he', { one: 'אפשרות אחת', two: 'שתי אפשרויות', other: '# אפשרויות' }),
  chooseFromList: 'יש לבחור אפשרות מהרשימה.',
  addText: 'יש להקיש על Enter כדי להוסיף את הטקסט הזה.',

  increase: 'הגדלת הערך',
  decrease: 'הקטנת הערך',
  enterNumber: (example) => `יש להזין מספר, למשל ${isolate(example)}`,
  enterDate: (example) => `יש להזין תאריך, למשל ${isolate(example)}`,
  enterDates: (example) => `יש להזין תאריך התחלה ותאריך סיום, למשל ${isolate(example)}`,
  enterTime: (example) => `יש להזין שעה, למשל ${isolate(example)}`,
  severalCells: 'הטקסט הזה מגיע מכמה תאים או שורות.',
  twoReadings: (one, other) => `הכוונה יכולה להיות ${isolate(one)} או ${isolate(other)}.`,
  otherUnit: (sign) => `השדה הזה לא מקבל ${isolate(sign)}.`,
  unclearYear: 'השנה חסרה או לא ברורה.',
  otherCalendar: 'השנה צריכה להיות לפי הלוח הגרגוריאני.',
  atLeast: (min) => `יש להזין ${isolate(min)} או יותר.`,
  atMost: (max) => `יש להזין ${isolate(max)} או פחות.`,
  notBefore: (min) => `יש לבחור ${isolate(min)} או מאוחר יותר.`,
  notAfter: (max) => `יש לבחור ${isolate(max)} או מוקדם יותר.`,
  between: (min, max) => `יש לבחור ערך בטווח ${isolate(min)} עד ${isolate(max)}.`,
  offStep: (...nearest) => `יש להזין ערך תקין, למשל ${nearest.map(isolate).join(' או ')}`,
  unavailable: (date) => `התאריך ${isolate(date)} אינו זמין.`,

  chooseDate: 'בחירת תאריך',
  chooseDates: 'בחירת תאריכים',
  previousMonth: 'החודש הקודם',
  nextMonth: 'החודש הבא',
  month: 'חודש',
  year: 'שנה',
  chooseLastDate: (first) => `תאריך ההתחלה: ${isolate(first)}. כעת יש לבחור את תאריך הסיום.`,

  chooseFile: 'בחירת קובץ',
  chooseFiles: 'בחירת קבצים',
  orDropFile: 'או גרירה שלו לכאן',
  orDropFiles: 'או גרירה שלהם לכאן',
  fileCount,
  wrongFileType: (name, types) =>
    `הקובץ ${isolate(name)} לא צורף: עליו להיות מסוג ${isolate(types)}.`,
  fileTooLarge: (name, size) => `הקובץ ${isolate(name)} לא צורף: גודלו עולה על ${isolate(size)}.`,
  tooManyFiles: (name, most) => `הקובץ ${isolate(name)} לא צורף: המגבלה היא ${fileCount(most)}.`,
  isFolder: (name) => `הפריט ${isolate(name)} לא צורף: זוהי תיקייה.`,
  moreRejected: plural('he', {
    one: 'קובץ אחד נוסף לא צורף.',
    two: 'שני קבצים נוספים לא צורפו.',
    other: '# קבצים נוספים לא צורפו.',
  }),

  submit: 'שליחה',
  problems: plural('he', { one: 'יש בעיה אחת', two: 'יש שתי בעיות', other: 'יש # בעיות' }),
  problem: (label, message) => `${isolate(label)}: ${isolate(message)}`,
  inGroup: (label, group) => `${isolate(label)} (${isolate(group)})`,
  choose: 'בחירה…',
  invalid: 'הערך הזה אינו תקין.',
  fieldFailed: (label) => `לא ניתן להציג את השדה ${isolate(label)}.`,
  unsafeUrl: 'הכתובת הזו אינה מורשית.',
};

addLocale('he', strings);

export default strings;
