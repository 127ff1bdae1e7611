const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** The bytes in `2000`, `2 kB` or `1.5MiB`, and `NaN` for what is no size. */
export function parseSize(text: string): number {
  const [, number, prefix, binary] = /^\s*(\d*\.?\d+)\s*(?:([kmgt])(i)?)?b?\s*$/i.exec(text) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(number) * (binary ? 1024 : 1000) ** power);
}

/** It rounds down, so that a file of the size that a limit is shown as is within that limit. */
export function formatSize(bytes: number, lang: string): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, index) => bytes >= 1000 ** index),
  );
  const leading = Number(String(bytes).slice(0, 3).padEnd(String(bytes).length, '0'));
  return (leading / 1000 ** power).toLocaleString(lang, {
    style: 'unit',
    unit: UNITS[power],
    // The short form of "bytes" has no plural.
    unitDisplay: power ? 'short' : 'long',
  });
}
