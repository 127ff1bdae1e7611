/** What people write in a time and `Intl` does not, as lists for each language. */

export interface TimePhrases {
  /** Halves of the day that `Intl` knows only as shorter parts of it, or not at all. */
  am?: string;
  pm?: string;
  noon?: string;
  midnight?: string;
  /** Says nothing, and stands before the hour. */
  at?: string;
  /** Says nothing, and stands after the hour or the whole time. */
  oClock?: string;
  minute?: string;
  /** Minutes to add, by the words before the hour. "Halb 10" is half past nine. */
  before?: Record<number, string>;
  /** Minutes to add, by the words after the hour. */
  after?: Record<number, string>;
}

/** These are read in any language. */
export const COMMON_PHRASES: TimePhrases = {
  noon: 'noon, midday',
  midnight: 'midnight',
  at: 'at, kl, klo',
  oClock: "h, hr, hrs, hs, u, uur, uhr, o'clock, ч, 時, 时, 点, 點, 시",
  minute: 'm, min, 分, 분',
  before: {
    30: 'half past',
    15: 'quarter past, a quarter past',
    [-15]: 'quarter to, a quarter to',
  },
};

const NORWEGIAN: TimePhrases = {
  midnight: 'midnatt',
  at: 'klokken, klokka',
  before: { [-30]: 'halv', 15: 'kvart over', [-15]: 'kvart på' },
};

export const PHRASES: Record<string, TimePhrases | undefined> = {
  ar: {
    am: 'صباحا, صباح, الصباح',
    pm: 'مساء, مساءا, المساء, عصرا',
    midnight: 'منتصف الليل',
    at: 'الساعة, في الساعة',
    after: { 30: 'ونصف, والنصف', 15: 'وربع, والربع', [-15]: 'إلا ربع, إلا ربعا, إلا الربع' },
  },
  cs: {
    noon: 'poledne',
    midnight: 'půlnoc',
    at: 'v, ve',
    oClock: 'hod, hodin, hodiny',
    before: { [-30]: 'půl, o půl' },
  },
  da: {
    midnight: 'midnat',
    at: 'klokken',
    before: { [-30]: 'halv', 15: 'kvart over', [-15]: 'kvart i' },
  },
  de: {
    noon: 'Mittag',
    midnight: 'Mitternacht',
    at: 'um',
    before: { [-30]: 'halb', 15: 'Viertel nach', [-15]: 'Viertel vor, dreiviertel' },
  },
  el: {
    midnight: 'μεσάνυχτα',
    at: 'στις, ώρα',
    oClock: 'η ώρα',
    after: { 30: 'και μισή', 15: 'και τέταρτο', [-15]: 'παρά τέταρτο' },
  },
  en: { am: 'in the morning', oClock: 'sharp' },
  es: {
    noon: 'mediodía',
    midnight: 'medianoche',
    at: 'a, al, la, las',
    oClock: 'hora, horas, en punto',
    after: { 30: 'y media', 15: 'y cuarto', [-15]: 'menos cuarto' },
  },
  fa: { at: 'ساعت', after: { 30: 'و نیم', 15: 'و ربع' } },
  fi: { noon: 'keskipäivä', midnight: 'keskiyö', at: 'kello', before: { [-30]: 'puoli' } },
  fr: {
    noon: 'midi',
    midnight: 'minuit',
    at: 'à',
    oClock: 'heure, heures, pile',
    after: { 30: 'et demi, et demie', 15: 'et quart', [-15]: 'moins le quart, moins quart' },
  },
  he: { midnight: 'חצות', at: 'בשעה, שעה', after: { 30: 'וחצי', 15: 'ורבע' } },
  hi: {
    midnight: 'मध्यरात्रि, आधी रात',
    oClock: 'बजे',
    before: { 30: 'साढ़े, साढे', 15: 'सवा', [-15]: 'पौने' },
  },
  hu: {
    noon: 'dél',
    midnight: 'éjfél',
    oClock: 'óra, órakor, kor',
    minute: 'perc',
    before: { [-30]: 'fél' },
  },
  id: {
    noon: 'tengah hari',
    midnight: 'tengah malam',
    at: 'pukul, jam',
    before: { [-30]: 'setengah' },
  },
  it: {
    noon: 'mezzogiorno',
    midnight: 'mezzanotte',
    at: 'a, alle, le, ore',
    oClock: 'in punto',
    after: { 30: 'e mezza, e mezzo', 15: 'e un quarto', [-15]: 'meno un quarto' },
  },
  ja: { noon: '正午', oClock: 'ちょうど', after: { 30: '半' } },
  // CLDR 48 writes AM and PM in Korean.
  ko: {
    am: '오전',
    pm: '오후',
    noon: '정오',
    midnight: '자정',
    oClock: '정각',
    after: { 30: '반' },
  },
  nb: NORWEGIAN,
  nl: {
    midnight: 'middernacht',
    at: 'om',
    before: { [-30]: 'half', 15: 'kwart over', [-15]: 'kwart voor' },
  },
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: {
    noon: 'południe',
    midnight: 'północ',
    at: 'o, godz, godzina, godzinie',
    before: { [-30]: 'wpół do' },
  },
  pt: {
    noon: 'meio-dia',
    midnight: 'meia-noite',
    at: 'à, às, ao',
    oClock: 'hora, horas, em ponto',
    after: { 30: 'e meia', 15: 'e um quarto' },
  },
  ro: { midnight: 'miezul nopții', at: 'la, ora', after: { 30: 'și jumătate', 15: 'și un sfert' } },
  ru: {
    noon: 'полдень',
    midnight: 'полночь',
    at: 'в',
    oClock: 'час, часа, часов, ровно',
    minute: 'мин, минут, минуты',
    before: { [-30]: 'пол, половина, половине' },
  },
  sv: {
    midnight: 'midnatt',
    at: 'klockan',
    before: { [-30]: 'halv', 15: 'kvart över', [-15]: 'kvart i' },
  },
  th: { noon: 'เที่ยง, เที่ยงวัน', midnight: 'เที่ยงคืน', at: 'เวลา', oClock: 'น., นาฬิกา', minute: 'นาที' },
  tr: { midnight: 'gece yarısı', at: 'saat', after: { 30: 'buçuk' } },
  uk: {
    noon: 'полудень, опівдні',
    midnight: 'північ, опівночі',
    at: 'о, об',
    oClock: 'год, година, годині',
    minute: 'хв',
    before: { [-30]: 'пів на' },
  },
  vi: {
    am: 'sáng',
    midnight: 'nửa đêm',
    at: 'lúc',
    oClock: 'g, giờ',
    minute: 'p, ph, phút',
    after: { 30: 'rưỡi' },
  },
  zh: { noon: '正午', oClock: '钟, 鐘, 整', after: { 30: '半', 15: '一刻', 45: '三刻' } },
};
