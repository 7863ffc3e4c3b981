// From files to lines: decoding, INCLUDE lines (6.4), and the C preprocessor for files with an upper-case suffix.
import type { Span } from '../diagnostics.js';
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
}

const largestSource = 16 * 2 ** 20;
const deepestInclusion = 50;
const includeLine = /^\s*(#\s*)?include\s*["'<]([^"'>]+)["'>]\s*(!.*)?$/i;

/** Each byte is one character, as it is to a compiler. A byte-order mark selects UTF-16 or is dropped. */
function decode(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  const wide = first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : '';
  if (wide) return decode(new TextEncoder().encode(new TextDecoder(wide).decode(bytes)));
  const start = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  return Array.from(bytes.subarray(start), (byte) => String.fromCharCode(byte)).join('');
}

export function sourceText(file: string, host: Host): string | undefined {
  const bytes = host.readFile(file);
  return bytes && bytes.length <= largestSource ? decode(bytes) : undefined;
}

export function splitLines(file: string, source: string): SourceLine[] {
  return source.split(/\r\n|\r|\n/).map((text, index) => ({ file, number: index + 1, text }));
}

export function spanOfLine({ file, number, text }: SourceLine): Span {
  return { file, line: number, column: 1, endLine: number, endColumn: text.length + 1 };
}

function findIncluded(name: string, from: SourceLine, folders: readonly string[], host: Host): string {
  const places = name.startsWith('/') ? [''] : [from.file.replace(/[^/\\]*$/, ''), ...folders.map((one) => `${one}/`)];
  const found = places.find((place) => host.readFile(place + name) !== undefined);
  if (found === undefined) reject({ span: spanOfLine(from) }, `${name} is not found; name its folder with -I`);
  return found + name;
}

export function readLines(main: string, options: SourceOptions, host: Host): SourceLine[] {
  const preprocessor = /\.F\w*$/.test(main) ? new Preprocessor(options.defines ?? {}) : undefined;
  const lines: SourceLine[] = [];
  let bytesRead = 0;
  const read = (file: string, from: Span, depth: number): void => {
    const bytes = host.readFile(file);
    if (bytes === undefined) reject({ span: from }, 'the file cannot be read');
    if ((bytesRead += bytes.length) > largestSource) unsupported({ span: from }, 'over 16 MiB of source in one file');
    if (depth > deepestInclusion) reject({ span: from }, `${file} includes itself`);
    for (const given of splitLines(file, decode(bytes))) {
      const line = preprocessor ? preprocessor.process(given) : given;
      if (line === undefined) continue;
      const [, hash, included] = includeLine.exec(line.text) ?? [];
      if (included === undefined || (hash && !preprocessor)) lines.push(line);
      else read(findIncluded(included, line, options.includeDirs ?? [], host), spanOfLine(line), depth + 1);
    }
  };
  read(main, spanOfLine({ file: main, number: 1, text: ' ' }), 0);
  preprocessor?.finish();
  return lines;
}
