export const moreRejected = (count: number): string =>
  count === 1 ? '1 more file was not added.' : `${count} more files were not added.`;
