/** Turkish. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('tr', { other: '# dosya' });

const strings: Strings = {
  close: 'Kapat',
  clear: 'Temizle',
  loading: 'Yükleniyor',
  showPassword: 'Parolayı göster',
  hidePassword: 'Parolayı gizle',
  checking: 'Kontrol ediliyor…',
  checkOverdue: 'Kontrol çok uzun sürüyor. Lütfen tekrar deneyin.',
  chooseOneOrMore: 'Lütfen en az bir seçenek belirleyin.',
  noOptions: 'Seçenek yok',
  minimum: 'En az',
  maximum: 'En çok',
  remove: (label) => `${label} öğesini kaldır`,
  ok: 'Tamam',
  cancel: 'İptal',
  failed: 'Bir sorun oluştu.',
  busyOverdue: 'Bu işlem uzun sürüyor. Şimdi kapatırsanız değişiklikleriniz kaybolabilir.',
  editedWhileSaving: 'Son değişikliğiniz kaydedilmedi. Lütfen tekrar deneyin.',
  closesIn: plural('tr', { other: '# saniye sonra kapanacak' }),
  maximize: 'Ekranı kapla',
  restore: 'Önceki boyut',
  titleBar: 'Başlık çubuğu',
  titleBarKeys: 'Ok tuşları pencereyi taşır. Shift ile birlikte pencereyi yeniden boyutlandırır.',

  showOptions: 'Seçenekleri göster',
  optionsFailed: 'Seçenekler yüklenemedi.',
  optionCount: plural('tr', { other: '# seçenek' }),
  chooseFromList: 'Lütfen listeden bir öğe seçin.',
  addText: 'Bu metni eklemek için lütfen Enter tuşuna basın.',

  increase: 'Artır',
  decrease: 'Azalt',
  enterNumber: (example) => `Lütfen bir sayı girin, örneğin ${example}`,
  enterDate: (example) => `Lütfen bir tarih girin, örneğin ${example}`,
  enterDates: (example) => `Lütfen başlangıç ve bitiş tarihlerini girin, örneğin ${example}`,
  enterTime: (example) => `Lütfen bir saat girin, örneğin ${example}`,
  severalCells: 'Bu metin birden fazla hücreden veya satırdan geliyor.',
  twoReadings: (one, other) => `Bu, ${one} veya ${other} anlamına gelebilir.`,
  otherUnit: (sign) => `Bu alanda ${sign} kullanılamaz.`,
  unclearYear: 'Yıl eksik veya belirsiz.',
  otherCalendar: 'Yıl miladi takvime göre olmalıdır.',
  atLeast: (min) => `Değer en az ${min} olmalıdır.`,
  atMost: (max) => `Değer en fazla ${max} olmalıdır.`,
  notBefore: (min) => `Lütfen ${min} veya sonrasını seçin.`,
  notAfter: (max) => `Lütfen ${max} veya öncesini seçin.`,
  between: (min, max) => `Lütfen ${min} ile ${max} arasında bir değer seçin.`,
  offStep: (...nearest) => `Lütfen geçerli bir değer girin, örneğin ${nearest.join(' veya ')}`,
  unavailable: (date) => `${date} tarihi seçilemez.`,

  chooseDate: 'Tarih seç',
  chooseDates: 'Tarih aralığı seç',
  previousMonth: 'Önceki ay',
  nextMonth: 'Sonraki ay',
  month: 'Ay',
  year: 'Yıl',
  chooseLastDate: (first) => `Başlangıç tarihi: ${first}. Şimdi bitiş tarihini seçin.`,

  chooseFile: 'Bir dosya seçin',
  chooseFiles: 'Dosyaları seçin',
  orDropFile: 'veya buraya bırakın',
  orDropFiles: 'veya buraya bırakın',
  fileCount,
  wrongFileType: (name, types) => `${name} eklenmedi: dosya türü ${types} olmalıdır.`,
  fileTooLarge: (name, size) => `${name} eklenmedi: boyutu ${size} sınırını aşıyor.`,
  tooManyFiles: (name, most) => `${name} eklenmedi: en fazla ${fileCount(most)} eklenebilir.`,
  isFolder: (name) => `${name} eklenmedi: bu bir klasör.`,
  moreRejected: plural('tr', { other: '# dosya daha eklenmedi.' }),

  submit: 'Gönder',
  problems: plural('tr', { one: 'Bir sorun var', other: '# sorun var' }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Seçin…',
  invalid: 'Bu değer geçerli değil.',
  fieldFailed: (label) => `${label} alanı gösterilemiyor.`,
  unsafeUrl: 'Bu adrese izin verilmiyor.',
};

addLocale('tr', strings);

export default strings;
