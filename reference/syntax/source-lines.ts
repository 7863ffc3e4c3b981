// From files to lines: decoding, INCLUDE lines (6.4), and the C preprocessor for the files whose suffix asks for it.
import { decodeText, textOf } from '../bytes.js';
import type { Placed } from '../diagnostics.js';
import type { Host } from '../host.js';
import { reject, unsupported } from '../problems.js';
import { Preprocessor } from './preprocessor.js';

export interface SourceOptions {
  readonly defines?: Readonly<Record<string, string>>;
  readonly includeDirs?: readonly string[];
}

export interface SourceLine {
  readonly file: string;
  readonly number: number;
  readonly text: string;
  /** Once macros are replaced: for each character, the position in the line as written that it came from. */
  readonly origins?: readonly number[];
}

const largestSource = 16 * 2 ** 20;
const deepestInclusion = 50;
const includeLine = /^\s*(#\s*)?include\s*["'<]([^"'>]+)["'>]\s*(!.*)?$/is;
const lineMarker = /^#\s*(line\s+)?\d+(\s|$)/;

/** Source text begins with ASCII, so without a byte-order mark its zero bytes show UTF-16. */
function wideEncodingOf([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : undefined;
}

/** Each byte is one character, as it is to a compiler. UTF-16 becomes UTF-8 first. */
function decode(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  const text = textOf(wide ? new TextEncoder().encode(new TextDecoder(wide).decode(bytes)) : bytes);
  // Files that were joined keep their marks, and DOS ended a file with Control-Z.
  const unmarked = text.replace(/^(\xef\xbb\xbf)+/gm, '');
  return unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
}

export function sourceText(file: string, host: Host): string | undefined {
  const bytes = host.readFile(file);
  return bytes && bytes.length <= largestSource ? decode(bytes) : undefined;
}

export function splitLines(file: string, source: string): SourceLine[] {
  return source.split(/\r\n|\r|\n/).map((text, index) => ({ file, number: index + 1, text }));
}

export function placeOfLine({ file, number, text }: SourceLine): Placed {
  return { span: { file, line: number, column: 1, endLine: number, endColumn: text.length + 1 } };
}

function findIncluded(name: string, from: SourceLine, folders: readonly string[], host: Host): string {
  const places = name.startsWith('/') ? [''] : [from.file.replace(/[^/\\]*$/, ''), ...folders.map((one) => `${one}/`)];
  const found = places.find((place) => host.readFile(place + name) !== undefined);
  if (found === undefined) reject(placeOfLine(from), `${name} is not found; name its folder with -I`);
  return found + name;
}

export const isFixedForm = (file: string): boolean => /\.(f|for|ftn|f77|fpp)$/i.test(file);

export function readLines(main: string, options: SourceOptions, host: Host): SourceLine[] {
  const preprocessor = /\.(F\w*|fpp)$/.test(main)
    ? new Preprocessor(options.defines ?? {}, isFixedForm(main))
    : undefined;
  const lines: SourceLine[] = [];
  let bytesRead = 0;
  const read = (file: string, from: Placed, depth: number): void => {
    if (preprocessor?.hasSeen(file)) return;
    const bytes = host.readFile(file);
    if (bytes === undefined) reject(from, 'the file cannot be read');
    if ((bytesRead += bytes.length) > largestSource) unsupported(from, 'over 16 MiB of source in one file');
    if (depth > deepestInclusion) reject(from, `${file} includes itself`);
    for (const given of splitLines(file, decode(bytes))) {
      const line = preprocessor ? preprocessor.process(given) : given;
      if (line === undefined || lineMarker.test(line.text)) continue;
      const [, hash, included] = includeLine.exec(line.text) ?? [];
      if (included === undefined || (hash && !preprocessor)) lines.push(line);
      else
        read(findIncluded(decodeText(included), line, options.includeDirs ?? [], host), placeOfLine(line), depth + 1);
    }
  };
  read(main, placeOfLine({ file: main, number: 1, text: ' ' }), 0);
  preprocessor?.finish();
  return lines;
}
