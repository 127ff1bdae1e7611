/** The fenced blocks of one language in a page of the manual. */
export const codeBlocks = (markdown, language) =>
  [...markdown.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, name]) => name === language)
    .map(([, , code]) => code);
