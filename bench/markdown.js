/** Prints each list of rows under its title. A row is an object, whose keys name the columns. */
export function printTables(tables) {
  for (const [title, rows] of Object.entries(tables)) {
    if (!rows.length) continue;
    const [fullest] = rows.toSorted((a, b) => Object.keys(b).length - Object.keys(a).length);
    const columns = Object.keys(fullest);
    const body = rows.map((row) => columns.map((column) => String(row[column] ?? '')));
    const widths = columns.map((name, at) =>
      Math.max(name.length, ...body.map((cells) => cells[at].length)),
    );
    const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
    const rule = widths.map((width) => '-'.repeat(width));
    console.log(`\n### ${title}\n\n${[columns, rule, ...body].map(line).join('\n')}`);
  }
}
