/** Korean. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('ko', { other: '파일 #개' });

const strings: Strings = {
  close: '닫기',
  clear: '지우기',
  loading: '로드 중',
  showPassword: '비밀번호 표시',
  hidePassword: '비밀번호 숨기기',
  checking: '확인 중…',
  checkOverdue: '확인이 너무 오래 걸립니다. 다시 시도하세요.',
  chooseOneOrMore: '옵션을 하나 이상 선택하세요.',
  noOptions: '옵션 없음',
  minimum: '최소',
  maximum: '최대',
  remove: (label) => `${label} 삭제`,
  ok: '확인',
  cancel: '취소',
  failed: '문제가 발생했습니다.',
  busyOverdue: '시간이 오래 걸리고 있습니다. 지금 닫으면 변경 내용이 사라질 수 있습니다.',
  editedWhileSaving: '마지막 변경 내용이 저장되지 않았습니다. 다시 시도해 주세요.',
  closesIn: plural('ko', { other: '#초 후에 닫힙니다' }),
  maximize: '최대화',
  restore: '이전 크기로 복원',
  titleBar: '제목 표시줄',
  titleBarKeys: '화살표 키로 창을 이동합니다. Shift 키와 함께 누르면 크기를 조절합니다.',

  showOptions: '옵션 표시',
  optionsFailed: '옵션을 불러오지 못했습니다.',
  optionCount: plural('ko', { other: '옵션 #개' }),
  chooseFromList: '목록에서 옵션을 선택하세요.',
  addText: '이 텍스트를 추가하려면 Enter 키를 누르세요.',

  increase: '늘리기',
  decrease: '줄이기',
  enterNumber: (example) => `숫자를 입력하세요. 예: ${example}`,
  enterDate: (example) => `날짜를 입력하세요. 예: ${example}`,
  enterDates: (example) => `시작일과 종료일을 입력하세요. 예: ${example}`,
  enterTime: (example) => `시간을 입력하세요. 예: ${example}`,
  severalCells: '여러 셀이나 줄의 텍스트입니다.',
  twoReadings: (one, other) => `${one} 또는 ${other}(으)로 읽힐 수 있습니다.`,
  otherUnit: (sign) => `이 필드에는 ${sign}을(를) 사용할 수 없습니다.`,
  unclearYear: '연도가 없거나 분명하지 않습니다.',
  otherCalendar: '연도는 서기로 입력해야 합니다.',
  atLeast: (min) => `${min} 이상의 값을 입력하세요.`,
  atMost: (max) => `${max} 이하의 값을 입력하세요.`,
  notBefore: (min) => `${min} 또는 그 이후를 선택하세요.`,
  notAfter: (max) => `${max} 또는 그 이전을 선택하세요.`,
  between: (min, max) => `${min}부터 ${max}까지의 범위에서 선택하세요.`,
  offStep: (...nearest) => `유효한 값을 입력하세요. 예: ${nearest.join(' 또는 ')}`,
  unavailable: (date) => `${date} 날짜는 선택할 수 없습니다.`,

  chooseDate: '날짜 선택',
  chooseDates: '기간 선택',
  previousMonth: '이전 달',
  nextMonth: '다음 달',
  month: '월',
  year: '연도',
  chooseLastDate: (first) => `시작일은 ${first}입니다. 이제 종료일을 선택하세요.`,

  chooseFile: '파일 선택',
  chooseFiles: '파일 선택',
  orDropFile: '또는 여기에 끌어다 놓기',
  orDropFiles: '또는 여기에 끌어다 놓기',
  fileCount,
  wrongFileType: (name, types) => `${name} 파일이 추가되지 않았습니다. ${types} 형식이어야 합니다.`,
  fileTooLarge: (name, size) => `${name} 파일이 추가되지 않았습니다. 크기가 ${size}보다 큽니다.`,
  tooManyFiles: (name, most) =>
    `${name} 파일이 추가되지 않았습니다. ${fileCount(most)}까지만 추가할 수 있습니다.`,
  isFolder: (name) => `${name} 항목은 폴더이므로 추가되지 않았습니다.`,
  moreRejected: plural('ko', { other: '그 외 파일 #개가 추가되지 않았습니다.' }),

  submit: '제출',
  problems: plural('ko', { other: '문제가 #개 있습니다' }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label}(${group})`,
  choose: '선택…',
  invalid: '유효하지 않은 값입니다.',
  fieldFailed: (label) => `${label} 항목을 표시할 수 없습니다.`,
  unsafeUrl: '허용되지 않는 주소입니다.',
};

addLocale('ko', strings);

export default strings;
