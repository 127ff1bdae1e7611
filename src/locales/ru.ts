/** Russian. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('ru', {
  one: '# файл',
  few: '# файла',
  many: '# файлов',
  other: '# файла',
});

const strings: Strings = {
  close: 'Закрыть',
  clear: 'Очистить',
  loading: 'Загрузка',
  showPassword: 'Показать пароль',
  hidePassword: 'Скрыть пароль',
  checking: 'Проверка…',
  checkOverdue: 'Проверка занимает слишком много времени. Повторите попытку.',
  chooseOneOrMore: 'Выберите хотя бы один вариант.',
  noOptions: 'Нет вариантов',
  minimum: 'Минимум',
  maximum: 'Максимум',
  remove: (label) => `Удалить «${label}»`,
  ok: 'ОК',
  cancel: 'Отмена',
  failed: 'Что-то пошло не так.',
  busyOverdue: 'Это занимает много времени. Если закрыть сейчас, изменения могут быть потеряны.',
  editedWhileSaving: 'Последнее изменение не сохранено. Повторите попытку.',
  closesIn: plural('ru', {
    one: 'Закроется через # секунду',
    few: 'Закроется через # секунды',
    many: 'Закроется через # секунд',
    other: 'Закроется через # секунды',
  }),
  maximize: 'Развернуть',
  restore: 'Восстановить',
  titleBar: 'Заголовок окна',
  titleBarKeys: 'Клавиши со стрелками перемещают окно, а вместе с Shift изменяют его размер.',

  showOptions: 'Показать варианты',
  optionsFailed: 'Не удалось загрузить варианты.',
  optionCount: plural('ru', {
    one: '# вариант',
    few: '# варианта',
    many: '# вариантов',
    other: '# варианта',
  }),
  chooseFromList: 'Выберите вариант из списка.',
  addText: 'Нажмите Enter, чтобы добавить этот текст.',

  increase: 'Увеличить',
  decrease: 'Уменьшить',
  enterNumber: (example) => `Введите число, например ${example}`,
  enterDate: (example) => `Введите дату, например ${example}`,
  enterDates: (example) => `Введите начальную и конечную даты, например ${example}`,
  enterTime: (example) => `Введите время, например ${example}`,
  severalCells: 'Этот текст взят из нескольких ячеек или строк.',
  twoReadings: (one, other) => `Это может означать ${one} или ${other}.`,
  otherUnit: (sign) => `В этом поле нельзя использовать ${sign}.`,
  unclearYear: 'Год не указан или неоднозначен.',
  otherCalendar: 'Год должен быть указан по григорианскому календарю.',
  atLeast: (min) => `Значение должно быть не меньше ${min}.`,
  atMost: (max) => `Значение должно быть не больше ${max}.`,
  notBefore: (min) => `Выберите значение не ранее ${min}.`,
  notAfter: (max) => `Выберите значение не позднее ${max}.`,
  between: (min, max) => `Выберите значение от ${min} до ${max}.`,
  offStep: (...nearest) => `Введите допустимое значение, например ${nearest.join(' или ')}`,
  unavailable: (date) => `Дата ${date} недоступна.`,

  chooseDate: 'Выбрать дату',
  chooseDates: 'Выбрать даты',
  previousMonth: 'Предыдущий месяц',
  nextMonth: 'Следующий месяц',
  month: 'Месяц',
  year: 'Год',
  chooseLastDate: (first) => `Начальная дата выбрана (${first}). Теперь выберите конечную.`,

  chooseFile: 'Выберите файл',
  chooseFiles: 'Выберите файлы',
  orDropFile: 'или перетащите его сюда',
  orDropFiles: 'или перетащите их сюда',
  fileCount,
  wrongFileType: (name, types) => `Файл ${name} не добавлен: требуется тип ${types}.`,
  fileTooLarge: (name, size) => `Файл ${name} не добавлен: его размер превышает ${size}.`,
  tooManyFiles: (name, most) =>
    `Файл ${name} не добавлен: можно выбрать максимум ${fileCount(most)}.`,
  isFolder: (name) => `Не удалось добавить ${name}: это папка.`,
  moreRejected: plural('ru', {
    one: 'Ещё # файл не добавлен.',
    few: 'Ещё # файла не добавлены.',
    many: 'Ещё # файлов не добавлено.',
    other: 'Ещё # файла не добавлено.',
  }),

  submit: 'Отправить',
  problems: plural('ru', {
    one: 'Обнаружена # ошибка',
    few: 'Обнаружены # ошибки',
    many: 'Обнаружено # ошибок',
    other: 'Обнаружено # ошибки',
  }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Выберите…',
  invalid: 'Недопустимое значение.',
  fieldFailed: (label) => `Не удалось показать поле «${label}».`,
  unsafeUrl: 'Этот адрес запрещён.',
};

addLocale('ru', strings);

export default strings;
