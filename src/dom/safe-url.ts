/** Returns `url`, or nothing if following it would run script. */
export function safeUrl(url: string): string | undefined {
  // Browsers skip spaces and control characters when they read a scheme.
  return /^javascript:/i.test(url.replace(/[\0- ]/g, '')) ? undefined : url;
}
