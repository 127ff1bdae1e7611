/** What type a file has. Browsers ask the operating system, whose answers vary or are missing. */

const named = (kind: string, subtypes: string): [string, string][] =>
  subtypes.split(' ').map((each) => {
    const [extension, subtype = extension] = each.split('=') as [string, string?];
    return [`.${extension}`, `${kind}/${subtype}`];
  });

const OFFICE = 'vnd.openxmlformats-officedocument';
const OPEN = 'vnd.oasis.opendocument';

/** The usual type of each extension. */
const BY_EXTENSION = new Map([
  ...named('image', 'avif bmp gif heic heif ico=icon jpg=jpeg jpeg jfif=jpeg jxl png svg=svg+xml'),
  ...named('image', 'apng jpe=jpeg pjp=jpeg pjpeg=jpeg svgz=svg+xml tif=tiff tiff webp'),
  ...named('audio', 'aac flac m4a=mp4 mp3=mpeg ogg oga=ogg opus=ogg wav'),
  ...named('audio', 'aiff aif=aiff amr m4b=mp4 mid=midi midi mka=matroska wma=ms-wma'),
  ...named('video', '3gp=3gpp 3gpp 3g2=3gpp2 flv ogv=ogg ogm=ogg wmv=ms-wmv'),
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

/** What else a file with the extension can be. Most are containers, for sound alone or for video. */
const OTHER_TYPES = [
  ...named('audio', '3gp=3gpp 3gpp 3g2=3gpp2 mp4 opus webm weba=webm'),
  ...named('video', 'ogg'),
  ...named('image', 'apng=png heic=heif heif=heic png=apng'),
  ...named('application', 'oga=ogg ogg ogv=ogg mp4'),
  // Windows with Excel calls CSV a sheet.
  ...named('application', 'csv=vnd.ms-excel'),
];

/** Other names for a type, without their `x-`, and the extension that stands for it. */
const ALIASES = new Map([
  ['image/jpg', '.jpg'],
  ['image/pjpeg', '.jpg'],
  ['image/ms-bmp', '.bmp'],
  ['image/vnd.microsoft.icon', '.ico'],
  ['audio/m4a', '.m4a'],
  ['audio/m4b', '.m4b'],
  ['audio/mid', '.mid'],
  ['audio/mpeg3', '.mp3'],
  ['audio/vnd.dlna.adts', '.aac'],
  ['audio/vorbis+ogg', '.ogg'],
  ['audio/opus+ogg', '.opus'],
  ['audio/pn-wav', '.wav'],
  ['audio/mp3', '.mp3'],
  ['audio/wave', '.wav'],
  ['audio/vnd.wave', '.wav'],
  ['video/avi', '.avi'],
  ['video/vnd.avi', '.avi'],
  ['video/m4v', '.m4v'],
  ['video/theora+ogg', '.ogv'],
  ['text/comma-separated-values', '.csv'],
  ['text/rtf', '.rtf'],
  ['text/xml', '.xml'],
  ['text/yaml', '.yaml'],
  ['application/csv', '.csv'],
  ['application/font-woff', '.woff'],
  ['application/javascript', '.js'],
  ['application/rar', '.rar'],
  ['application/rar-compressed', '.rar'],
  ['application/zip-compressed', '.zip'],
  ['multipart/zip', '.zip'],
]);

/** What systems call a file that they know little of. Windows with Excel calls CSV a sheet. */
const VAGUE = /^(|application\/(octet-stream|vnd\.ms-excel))$/;

/** One spelling for each type: in lower case, with no parameters and no `x-`. */
export function usualName(type: string): string {
  const name = type.toLowerCase().replace(/;.*/, '').replace('/x-', '/').trim();
  return BY_EXTENSION.get(ALIASES.get(name) ?? '') ?? name;
}

function typesFor(extension: string): string[] {
  return [...BY_EXTENSION, ...OTHER_TYPES].flatMap(([each, type]) =>
    each === extension ? type : [],
  );
}

const subtypeOf = (type: string): string => type.slice(type.indexOf('/') + 1);

/**
 * The type that a file is said to have and, unless that contradicts them, all those of its
 * extension. A picker offers a file for any of them, but the browser names only one.
 */
export function typesOf({ name, type }: File): string[] {
  const said = usualName(type);
  const possible = typesFor(name.slice(name.lastIndexOf('.')).toLowerCase());
  const agrees = (each: string): boolean =>
    subtypeOf(each) === subtypeOf(said) || (said === 'text/plain' && each.startsWith('text/'));
  return VAGUE.test(said) || possible.some(agrees) ? [said, ...possible] : [said];
}

export function extensionFor(type: string): string | undefined {
  return [...BY_EXTENSION, ...OTHER_TYPES].find(([, each]) => each === type)?.[0];
}
