/** Chinese, in Simplified characters. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('zh', { other: '# 个文件' });

const strings: Strings = {
  close: '关闭',
  clear: '清除',
  loading: '正在加载',
  showPassword: '显示密码',
  hidePassword: '隐藏密码',
  checking: '正在检查…',
  checkOverdue: '检查时间过长，请重试。',
  chooseOneOrMore: '请至少选择一项。',
  noOptions: '无选项',
  minimum: '最小值',
  maximum: '最大值',
  remove: (label) => `移除“${label}”`,
  ok: '确定',
  cancel: '取消',
  failed: '出了点问题。',
  busyOverdue: '此操作耗时较长。如果现在关闭，您的更改可能会丢失。',
  editedWhileSaving: '最后的更改尚未保存，请重试。',
  closesIn: plural('zh', { other: '# 秒后关闭' }),
  maximize: '最大化',
  restore: '还原',
  titleBar: '标题栏',
  titleBarKeys: '按方向键可移动窗口，同时按住 Shift 键可调整窗口大小。',

  showOptions: '显示选项',
  optionsFailed: '无法加载选项。',
  optionCount: plural('zh', { other: '# 个选项' }),
  chooseFromList: '请从列表中选择一项。',
  addText: '请按 Enter 键添加此文本。',

  increase: '增加',
  decrease: '减少',
  enterNumber: (example) => `请输入数字，例如 ${example}`,
  enterDate: (example) => `请输入日期，例如 ${example}`,
  enterDates: (example) => `请输入开始日期和结束日期，例如 ${example}`,
  enterTime: (example) => `请输入时间，例如 ${example}`,
  severalCells: '这段文字来自多个单元格或多行。',
  twoReadings: (one, other) => `这可能是 ${one}，也可能是 ${other}。`,
  otherUnit: (sign) => `此字段不接受 ${sign}。`,
  unclearYear: '年份缺失或不明确。',
  otherCalendar: '年份必须是公历年份。',
  atLeast: (min) => `值必须大于或等于 ${min}。`,
  atMost: (max) => `值必须小于或等于 ${max}。`,
  notBefore: (min) => `所选值不得早于 ${min}。`,
  notAfter: (max) => `所选值不得晚于 ${max}。`,
  between: (min, max) => `请在 ${min} 至 ${max} 之间选择。`,
  offStep: (...nearest) => `请输入有效值，例如 ${nearest.join(' 或 ')}`,
  unavailable: (date) => `${date} 不可选。`,

  chooseDate: '选择日期',
  chooseDates: '选择日期范围',
  previousMonth: '上个月',
  nextMonth: '下个月',
  month: '月份',
  year: '年份',
  chooseLastDate: (first) => `开始日期：${first}。请选择结束日期。`,

  chooseFile: '选择文件',
  chooseFiles: '选择文件',
  orDropFile: '或将其拖放到此处',
  orDropFiles: '或将其拖放到此处',
  fileCount,
  wrongFileType: (name, types) => `未添加“${name}”：文件类型必须为 ${types}。`,
  fileTooLarge: (name, size) => `未添加“${name}”：文件大小超过 ${size}。`,
  tooManyFiles: (name, most) => `未添加“${name}”：最多只能添加 ${fileCount(most)}。`,
  isFolder: (name) => `未添加“${name}”：这是一个文件夹。`,
  moreRejected: plural('zh', { other: '另有 # 个文件未添加。' }),

  submit: '提交',
  problems: plural('zh', { other: '存在 # 个问题' }),
  problem: (label, message) => `${label}：${message}`,
  inGroup: (label, group) => `${label}（${group}）`,
  choose: '请选择…',
  invalid: '此值无效。',
  fieldFailed: (label) => `无法显示“${label}”。`,
  unsafeUrl: '不允许使用此地址。',
};

addLocale('zh', strings);

export default strings;
