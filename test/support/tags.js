let last = 0;

/** A registry cannot forget a tag, so each test takes new ones. */
export const newTag = (name = 'test') => `${name}-${++last}`;
