/** What type a file has. Browsers ask the operating system, whose answers vary or are missing. */

const named = (kind: string, subtypes: string): [string, string][] =>
  subtypes.split(' ').map((each) => {
    const [extension, subtype = extension] = each.split('=') as [string, string?];
    return [`.${extension}`, `${kind}/${subtype}`];
  });

const OFFICE = 'vnd.openxmlformats-officedocument';
const OPEN = 'vnd.oasis.opendocument';

const BY_EXTENSION = new Map([
  ...named('image', 'avif bmp gif heic heif ico=icon jpg=jpeg jpeg jfif=jpeg jxl png svg=svg+xml'),
  ...named('image', 'tif=tiff tiff webp'),
  ...named('audio', 'aac flac m4a=mp4 mp3=mpeg ogg oga=ogg opus=ogg wav'),
  ...named('video', 'avi=msvideo mkv=matroska mov=quicktime mp4 m4v=mp4 mpg=mpeg mpeg webm'),
  ...named('font', 'otf ttf woff woff2'),
  ...named('text', 'css csv html htm=html ics=calendar js=javascript mjs=javascript md=markdown'),
  ...named('text', 'tsv=tab-separated-values txt=plain log=plain vcf=vcard'),
  ...named('application', '7z=7z-compressed epub=epub+zip gz=gzip tgz=gzip json pdf rar=vnd.rar'),
  ...named('application', 'rtf tar xml yaml yml=yaml zip'),
  ...named('application', 'doc=msword xls=vnd.ms-excel ppt=vnd.ms-powerpoint'),
  ...named('application', `docx=${OFFICE}.wordprocessingml.document odt=${OPEN}.text`),
  ...named('application', `xlsx=${OFFICE}.spreadsheetml.sheet ods=${OPEN}.spreadsheet`),
  ...named('application', `pptx=${OFFICE}.presentationml.presentation odp=${OPEN}.presentation`),
]);

/** Other names for a type, without their `x-`, and the extension that stands for it. */
const ALIASES = new Map([
  ['image/jpg', '.jpg'],
  ['image/pjpeg', '.jpg'],
  ['image/ms-bmp', '.bmp'],
  ['image/vnd.microsoft.icon', '.ico'],
  ['audio/m4a', '.m4a'],
  ['audio/mp3', '.mp3'],
  ['audio/wave', '.wav'],
  ['audio/vnd.wave', '.wav'],
  ['video/avi', '.avi'],
  ['text/comma-separated-values', '.csv'],
  ['text/rtf', '.rtf'],
  ['text/xml', '.xml'],
  ['text/yaml', '.yaml'],
  ['application/csv', '.csv'],
  ['application/javascript', '.js'],
  ['application/rar-compressed', '.rar'],
  ['application/zip-compressed', '.zip'],
]);

/** What systems call a file that they know little of. Windows with Excel calls CSV a sheet. */
const VAGUE = /^(|application\/(octet-stream|vnd\.ms-excel))$/;

/** One spelling for each type: in lower case, with no parameters and no `x-`. */
export function usualName(type: string): string {
  const name = type.toLowerCase().replace(/;.*/, '').replace('/x-', '/').trim();
  return BY_EXTENSION.get(ALIASES.get(name) ?? '') ?? name;
}

/** The type that a file is said to have, and its extension's where that says little. */
export function typesOf({ name, type }: File): string[] {
  const said = usualName(type);
  const usual = BY_EXTENSION.get(name.slice(name.lastIndexOf('.')).toLowerCase());
  const isVague = VAGUE.test(said) || (said === 'text/plain' && usual?.startsWith('text/'));
  return usual && isVague ? [said, usual] : [said];
}

export function extensionFor(type: string): string | undefined {
  return [...BY_EXTENSION].find(([, each]) => each === type)?.[0];
}
