/** Japanese. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('ja', { other: '# 個のファイル' });

const strings: Strings = {
  close: '閉じる',
  clear: 'クリア',
  loading: '読み込み中',
  showPassword: 'パスワードを表示',
  hidePassword: 'パスワードを非表示',
  checking: '確認中…',
  checkOverdue: '確認に時間がかかっています。もう一度お試しください。',
  chooseOneOrMore: '1 つ以上選択してください。',
  noOptions: '選択肢がありません',
  minimum: '最小',
  maximum: '最大',
  remove: (label) => `${label} を削除`,
  ok: 'OK',
  cancel: 'キャンセル',
  failed: '問題が発生しました。',
  busyOverdue: '処理に時間がかかっています。今閉じると、変更内容が失われる可能性があります。',
  editedWhileSaving: '最後の変更は保存されていません。もう一度お試しください。',
  closesIn: plural('ja', { other: '# 秒後に閉じます' }),
  maximize: '最大化',
  restore: '元のサイズに戻す',
  titleBar: 'タイトルバー',
  titleBarKeys: '矢印キーでウィンドウを移動します。Shift キーと同時に押すとサイズを変更します。',

  showOptions: '選択肢を表示',
  optionsFailed: '選択肢を読み込めませんでした。',
  optionCount: plural('ja', { other: '# 件の選択肢' }),
  chooseFromList: 'リストから選択してください。',
  addText: 'このテキストを追加するには Enter キーを押してください。',

  increase: '増やす',
  decrease: '減らす',
  enterNumber: (example) => `数値を入力してください（例：${example}）`,
  enterDate: (example) => `日付を入力してください（例：${example}）`,
  enterDates: (example) => `開始日と終了日を入力してください（例：${example}）`,
  enterTime: (example) => `時刻を入力してください（例：${example}）`,
  severalCells: '複数のセルまたは行が含まれています。',
  twoReadings: (one, other) => `${one} とも ${other} とも読めます。`,
  otherUnit: (sign) => `この欄では ${sign} は使えません。`,
  unclearYear: '年がないか、はっきりしません。',
  otherCalendar: '年は西暦で入力してください。',
  atLeast: (min) => `${min} 以上の値を入力してください。`,
  atMost: (max) => `${max} 以下の値を入力してください。`,
  notBefore: (min) => `${min} 以降を選択してください。`,
  notAfter: (max) => `${max} 以前を選択してください。`,
  between: (min, max) => `${min} から ${max} までの範囲で選択してください。`,
  offStep: (...nearest) => `有効な値を入力してください（例：${nearest.join(' または ')}）`,
  unavailable: (date) => `${date} は選択できません。`,

  chooseDate: '日付を選択',
  chooseDates: '期間を選択',
  previousMonth: '前の月',
  nextMonth: '次の月',
  month: '月',
  year: '年',
  chooseLastDate: (first) => `開始日は ${first} です。次に終了日を選択してください。`,

  chooseFile: 'ファイルを選択',
  chooseFiles: 'ファイルを選択',
  orDropFile: 'またはここにドロップ',
  orDropFiles: 'またはここにドロップ',
  fileCount,
  wrongFileType: (name, types) =>
    `${name} は追加されませんでした。追加できる種類は ${types} です。`,
  fileTooLarge: (name, size) => `${name} は追加されませんでした。サイズが ${size} を超えています。`,
  tooManyFiles: (name, most) =>
    `${name} は追加されませんでした。追加できるのは ${fileCount(most)}までです。`,
  isFolder: (name) => `${name} はフォルダーのため、追加されませんでした。`,
  moreRejected: plural('ja', { other: 'ほかに # 個のファイルが追加されませんでした。' }),

  submit: '送信',
  problems: plural('ja', { other: '# 件の問題があります' }),
  problem: (label, message) => `${label}：${message}`,
  inGroup: (label, group) => `${label}（${group}）`,
  choose: '選択してください',
  invalid: 'この値は無効です。',
  fieldFailed: (label) => `「${label}」を表示できません。`,
  unsafeUrl: 'このアドレスは許可されていません。',
};

addLocale('ja', strings);

export default strings;
