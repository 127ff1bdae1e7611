/** The types of `<input>` that hold a line of text. */
export const TEXT_TYPES = [
  'text',
  'search',
  'email',
  'password',
  'tel',
  'url',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;
