/** Arabic. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';
import { isolate } from '../i18n/text.js';

const fileCount = plural('ar', {
  zero: '# ملف',
  one: 'ملف واحد',
  two: 'ملفان',
  few: '# ملفات',
  many: '# ملفًا',
  other: '# ملف',
});

const strings: Strings = {
  close: 'إغلاق',
  clear: 'مسح',
  loading: 'جارٍ التحميل',
  showPassword: 'إظهار كلمة المرور',
  hidePassword: 'إخفاء كلمة المرور',
  checking: 'جارٍ التحقق…',
  checkOverdue: 'يستغرق التحقق وقتًا طويلًا. يُرجى المحاولة مرة أخرى.',
  chooseOneOrMore: 'يُرجى تحديد خيار واحد على الأقل.',
  noOptions: 'لا توجد خيارات',
  minimum: 'الحد الأدنى',
  maximum: 'الحد الأقصى',
  remove: (label) => `إزالة ${isolate(label)}`,
  ok: 'موافق',
  cancel: 'إلغاء',
  failed: 'حدث خطأ ما.',
  busyOverdue: 'يستغرق هذا وقتًا طويلًا. إذا أغلقت الآن، فقد تفقد تغييراتك.',
  editedWhileSaving: 'لم يتم حفظ تغييرك الأخير. يُرجى المحاولة مرة أخرى.',
  closesIn: plural('ar', {
    zero: 'الإغلاق بعد # ثانية',
    one: 'الإغلاق بعد ثانية واحدة',
    two: 'الإغلاق بعد ثانيتين',
    few: 'الإغلاق بعد # ثوانٍ',
    many: 'الإغلاق بعد # ثانية',
    other: 'الإغلاق بعد # ثانية',
  }),
  maximize: 'تكبير',
  restore: 'استعادة',
  titleBar: 'شريط العنوان',
  titleBarKeys: 'تحرّك مفاتيح الأسهم النافذة، ومع مفتاح Shift تغيّر حجمها.',

  showOptions: 'إظهار الخيارات',
  optionsFailed: 'تعذّر تحميل الخيارات.',
  optionCount: plural('ar', {
    zero: 'لا توجد خيارات',
    one: 'خيار واحد',
    two: 'خياران',
    few: '# خيارات',
    many: '# خيارًا',
    other: '# خيار',
  }),
  chooseFromList: 'يُرجى تحديد خيار من القائمة.',
  addText: 'يُرجى الضغط على مفتاح Enter لإضافة هذا النص.',

  increase: 'زيادة',
  decrease: 'إنقاص',
  enterNumber: (example) => `يُرجى إدخال رقم، مثل ${isolate(example)}`,
  enterDate: (example) => `يُرجى إدخال تاريخ، مثل ${isolate(example)}`,
  enterDates: (example) => `يُرجى إدخال تاريخ البدء وتاريخ الانتهاء، مثل ${isolate(example)}`,
  enterTime: (example) => `يُرجى إدخال وقت، مثل ${isolate(example)}`,
  severalCells: 'هذا النص من عدة خلايا أو أسطر.',
  twoReadings: (one, other) => `قد يعني هذا ${isolate(one)} أو ${isolate(other)}.`,
  otherUnit: (sign) => `لا يقبل هذا الحقل ${isolate(sign)}.`,
  unclearYear: 'السنة مفقودة أو غير واضحة.',
  otherCalendar: 'يجب أن تكون السنة بالتقويم الميلادي.',
  atLeast: (min) => `يُرجى إدخال قيمة لا تقل عن ${isolate(min)}.`,
  atMost: (max) => `يُرجى إدخال قيمة لا تزيد على ${isolate(max)}.`,
  notBefore: (min) => `يُرجى اختيار ${isolate(min)} أو ما بعده.`,
  notAfter: (max) => `يُرجى اختيار ${isolate(max)} أو ما قبله.`,
  between: (min, max) => `يُرجى اختيار قيمة من ${isolate(min)} إلى ${isolate(max)}.`,
  offStep: (...nearest) => `يُرجى إدخال قيمة صالحة، مثل ${nearest.map(isolate).join(' أو ')}`,
  unavailable: (date) => `التاريخ ${isolate(date)} غير متاح.`,

  chooseDate: 'اختيار تاريخ',
  chooseDates: 'اختيار التواريخ',
  previousMonth: 'الشهر السابق',
  nextMonth: 'الشهر التالي',
  month: 'الشهر',
  year: 'السنة',
  chooseLastDate: (first) => `تاريخ البدء: ${isolate(first)}. اختر الآن تاريخ الانتهاء.`,

  chooseFile: 'اختر ملفًا',
  chooseFiles: 'اختر ملفات',
  orDropFile: 'أو أفلته هنا',
  orDropFiles: 'أو أفلتها هنا',
  fileCount,
  wrongFileType: (name, types) =>
    `لم تتم إضافة ${isolate(name)}: يجب أن يكون الملف من النوع ${isolate(types)}.`,
  fileTooLarge: (name, size) =>
    `لم تتم إضافة ${isolate(name)}: حجم الملف أكبر من ${isolate(size)}.`,
  tooManyFiles: (name, most) => `لم تتم إضافة ${isolate(name)}: الحد الأقصى هو ${fileCount(most)}.`,
  isFolder: (name) => `لم تتم إضافة ${isolate(name)} لأنه مجلد.`,
  moreRejected: plural('ar', {
    zero: 'لم تتم إضافة # ملف آخر.',
    one: 'لم تتم إضافة ملف واحد آخر.',
    two: 'لم تتم إضافة ملفين آخرين.',
    few: 'لم تتم إضافة # ملفات أخرى.',
    many: 'لم تتم إضافة # ملفًا آخر.',
    other: 'لم تتم إضافة # ملف آخر.',
  }),

  submit: 'إرسال',
  problems: plural('ar', {
    zero: 'لا توجد مشكلات',
    one: 'توجد مشكلة واحدة',
    two: 'توجد مشكلتان',
    few: 'توجد # مشكلات',
    many: 'توجد # مشكلة',
    other: 'توجد # مشكلة',
  }),
  problem: (label, message) => `${isolate(label)}: ${isolate(message)}`,
  inGroup: (label, group) => `${isolate(label)} (${isolate(group)})`,
  choose: 'اختر…',
  invalid: 'هذه القيمة غير صالحة.',
  fieldFailed: (label) => `تعذّر عرض الحقل ${isolate(label)}.`,
  unsafeUrl: 'هذا العنوان غير مسموح به.',
};

addLocale('ar', strings);

export default strings;
