/** What the server answers when it will not do something, in each language of the application. */
const MESSAGES = {
  signedOut: ['Please sign in again.', 'Bitte erneut anmelden.', 'يُرجى تسجيل الدخول مرة أخرى.'],
  forbidden: [
    'Only admins may see this.',
    'Das dürfen nur Admins sehen.',
    'هذا متاح للمشرفين فقط.',
  ],
  notFound: ['That does not exist.', 'Das gibt es nicht.', 'هذا غير موجود.'],
  failing: ['The server has failed.', 'Der Server ist ausgefallen.', 'تعطّل الخادم.'],
  invalid: ['This is not valid.', 'Das ist ungültig.', 'هذا غير صالح.'],
  noUser: ['No user has this name.', 'Niemand heißt so.', 'لا يوجد مستخدم بهذا الاسم.'],
  password: ['The password is wrong.', 'Das Passwort ist falsch.', 'كلمة المرور غير صحيحة.'],
  taken: [
    'Another issue has this title.',
    'Ein anderes Ticket hat diesen Titel.',
    'توجد مشكلة أخرى بهذا العنوان.',
  ],
  unassigned: [
    'An issue in progress needs an assignee.',
    'Ein Ticket in Arbeit muss zugewiesen sein.',
    'المشكلة قيد العمل تحتاج إلى مسؤول.',
  ],
};
const LANGUAGES = ['en', 'de', 'ar'];

export class Refusal extends Error {
  /** `reason` is a key of the messages, and `fields` has such keys by field name. */
  constructor(status, reason, fields = {}) {
    super(reason);
    Object.assign(this, { status, fields });
  }

  inLanguage(language) {
    const say = (key) => MESSAGES[key][Math.max(LANGUAGES.indexOf(language), 0)];
    const errors = Object.entries(this.fields).map(([name, key]) => [name, say(key)]);
    return { message: say(this.message), errors: Object.fromEntries(errors) };
  }
}

/** Refuses if a field has a reason. `false` stands for none. */
export function checkFields(reasons) {
  const wrong = Object.entries(reasons).filter(([, reason]) => reason);
  if (wrong.length) throw new Refusal(422, 'invalid', Object.fromEntries(wrong));
}
