/** Decides which of the files that the user has picked or dropped are taken. */
import { langOf } from '../../i18n/lang.js';
import { localize } from '../../i18n/localize.js';
import * as strings from '../../i18n/strings.js';
import { accepts, describeAccept } from './accept.js';
import { formatSize } from './file-size.js';

/** A file that was not taken, and why. */
export interface FileRejection {
  file: File;
  reason: 'folder' | 'type' | 'size' | 'count';
  /** What the user is told. */
  message: string;
}

/** A rejection that can be put into words again, when the language changes. */
export type Refusal = Omit<FileRejection, 'message'> & { explain: () => string };

export interface Limits {
  accept: string;
  multiple: boolean;
  maxSize: number;
  maxFiles: number;
}

export interface Offer {
  file: File;
  isFolder?: boolean;
}

/** Each pick makes new `File` objects, and a page is not told where they are from. */
const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

export const isSameList = (a: ArrayLike<File>, b: readonly File[]): boolean =>
  a.length === b.length && b.every((file, index) => file === a[index]);

export function fileListOf(files: readonly File[]): FileList {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}

/** Returns the files that it holds afterwards, and the offers that it has refused. */
export function takeIn(
  held: readonly File[],
  offers: Offer[],
  host: Element & Limits,
): { files: readonly File[]; rejections: Refusal[] } {
  const { accept, multiple, maxSize, maxFiles } = host;
  const most = multiple ? Math.floor(maxFiles) : 1;
  const files = multiple ? [...held] : [];
  const rejections: Refusal[] = [];
  for (const { file, isFolder } of offers) {
    const { name } = file;
    const reject = (reason: FileRejection['reason'], explain: () => string): void => {
      rejections.push({ file, reason, explain });
    };
    if (files.some((each) => isSameFile(each, file))) continue;
    if (isFolder) reject('folder', () => localize(host, strings.isFolder)(name));
    else if (!accepts(accept, file)) {
      reject('type', () =>
        localize(host, strings.wrongFileType)(name, describeAccept(accept, langOf(host))),
      );
    } else if (file.size > maxSize) {
      reject('size', () =>
        localize(host, strings.fileTooLarge)(name, formatSize(maxSize, langOf(host))),
      );
    } else if (files.length >= most)
      reject('count', () => localize(host, strings.tooManyFiles)(name, most));
    else files.push(multiple ? file : (held.find((each) => isSameFile(each, file)) ?? file));
  }
  return { files: files.length ? files : held, rejections };
}
