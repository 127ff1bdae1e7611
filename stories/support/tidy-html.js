/** Makes the HTML that a story has rendered fit to be read and copied. */
export async function tidyHtml(source) {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
    import('prettier/plugins/postcss'),
  ]);
  const tidy = await format(source.replace(/<!--.*?-->|(?<=\s[a-z]+)=""/g, ''), {
    parser: 'html',
    plugins,
    printWidth: 100,
    singleQuote: true,
    htmlWhitespaceSensitivity: 'ignore',
  });
  return tidy.trim();
}
