/** Hindi. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('hi', { one: '# फ़ाइल', other: '# फ़ाइलें' });

const strings: Strings = {
  close: 'बंद करें',
  clear: 'साफ़ करें',
  loading: 'लोड हो रहा है',
  showPassword: 'पासवर्ड दिखाएँ',
  hidePassword: 'पासवर्ड छिपाएँ',
  checking: 'जाँच हो रही है…',
  checkOverdue: 'जाँच में बहुत समय लग रहा है। कृपया फिर से कोशिश करें।',
  chooseOneOrMore: 'कृपया कम से कम एक विकल्प चुनें।',
  noOptions: 'कोई विकल्प नहीं',
  minimum: 'न्यूनतम',
  maximum: 'अधिकतम',
  remove: (label) => `${label} हटाएँ`,
  ok: 'ठीक है',
  cancel: 'रद्द करें',
  failed: 'कुछ गड़बड़ हो गई।',
  busyOverdue: 'इसमें बहुत समय लग रहा है। अभी बंद करने पर आपके बदलाव खो सकते हैं।',
  editedWhileSaving: 'आपका पिछला बदलाव सहेजा नहीं गया। कृपया फिर से कोशिश करें।',
  closesIn: plural('hi', { other: '# सेकंड में बंद हो जाएगा' }),
  maximize: 'बड़ा करें',
  restore: 'पहले जैसा करें',
  titleBar: 'शीर्षक पट्टी',
  titleBarKeys: 'तीर कुंजियों से विंडो खिसकती है। Shift के साथ दबाने पर उसका आकार बदलता है।',

  showOptions: 'विकल्प दिखाएँ',
  optionsFailed: 'विकल्प लोड नहीं हो सके।',
  optionCount: plural('hi', { other: '# विकल्प' }),
  chooseFromList: 'कृपया सूची में से कोई विकल्प चुनें।',
  addText: 'यह टेक्स्ट जोड़ने के लिए कृपया Enter दबाएँ।',

  increase: 'बढ़ाएँ',
  decrease: 'घटाएँ',
  enterNumber: (example) => `कृपया कोई संख्या डालें, जैसे ${example}`,
  enterDate: (example) => `कृपया कोई तारीख डालें, जैसे ${example}`,
  enterDates: (example) => `कृपया शुरुआती और आखिरी तारीख डालें, जैसे ${example}`,
  enterTime: (example) => `कृपया कोई समय डालें, जैसे ${example}`,
  severalCells: 'यह टेक्स्ट कई सेल या पंक्तियों का है।',
  twoReadings: (one, other) => `इसका मतलब ${one} या ${other} हो सकता है।`,
  otherUnit: (sign) => `इस फ़ील्ड में ${sign} मान्य नहीं है।`,
  unclearYear: 'साल नहीं दिया गया है या साफ़ नहीं है।',
  otherCalendar: 'साल ग्रेगोरियन कैलेंडर का होना चाहिए।',
  atLeast: (min) => `कृपया ${min} या इससे अधिक डालें।`,
  atMost: (max) => `कृपया ${max} या इससे कम डालें।`,
  notBefore: (min) => `कृपया ${min} या इसके बाद का मान चुनें।`,
  notAfter: (max) => `कृपया ${max} या इससे पहले का मान चुनें।`,
  between: (min, max) => `कृपया ${min} से ${max} तक का कोई मान चुनें।`,
  offStep: (...nearest) => `कृपया कोई मान्य मान डालें, जैसे ${nearest.join(' या ')}`,
  unavailable: (date) => `${date} उपलब्ध नहीं है।`,

  chooseDate: 'तारीख चुनें',
  chooseDates: 'तारीखें चुनें',
  previousMonth: 'पिछला महीना',
  nextMonth: 'अगला महीना',
  month: 'महीना',
  year: 'साल',
  chooseLastDate: (first) => `शुरुआती तारीख: ${first}। अब आखिरी तारीख चुनें।`,

  chooseFile: 'फ़ाइल चुनें',
  chooseFiles: 'फ़ाइलें चुनें',
  orDropFile: 'या उसे खींचकर यहाँ छोड़ें',
  orDropFiles: 'या उन्हें खींचकर यहाँ छोड़ें',
  fileCount,
  wrongFileType: (name, types) => `${name} को नहीं जोड़ा गया: फ़ाइल का प्रकार ${types} होना चाहिए।`,
  fileTooLarge: (name, size) => `${name} को नहीं जोड़ा गया: फ़ाइल ${size} से बड़ी है।`,
  tooManyFiles: (name, most) => `${name} को नहीं जोड़ा गया: आप अधिकतम ${fileCount(most)} जोड़ सकते हैं।`,
  isFolder: (name) => `${name} को नहीं जोड़ा गया: यह एक फ़ोल्डर है।`,
  moreRejected: plural('hi', { one: '# और फ़ाइल नहीं जोड़ी गई।', other: '# और फ़ाइलें नहीं जोड़ी गईं।' }),

  submit: 'सबमिट करें',
  problems: plural('hi', { one: '# समस्या है', other: '# समस्याएँ हैं' }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'चुनें…',
  invalid: 'यह मान्य नहीं है।',
  fieldFailed: (label) => `${label} को दिखाया नहीं जा सकता।`,
  unsafeUrl: 'इस पते की अनुमति नहीं है।',
};

addLocale('hi', strings);

export default strings;
