/** Decodes a part of a URL. One with a stray `%` stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Returns `url`, or nothing if following it would run script. */
export function safeUrl(url: string): string | undefined {
  // Browsers skip spaces and control characters when they read a scheme.
  return /^javascript:/i.test(url.replace(/[\0- ]/g, '')) ? undefined : url;
}
