// From files to lines: decoding, INCLUDE lines (6.4), and the C preprocessor for the files that ask for it.
import { decodeText, textOf } from '../bytes.js';
import type { Placed } from '../diagnostics.js';
import type { Host } from '../host.js';
import { libraryHeaders } from '../libraries.js';
import { Problem, reject, unsupported } from '../problems.js';
import { Preprocessor } from './preprocessor.js';
import { isFixedForm, isPreprocessed, macrosOf, type SourceFile } from './source-options.js';

export interface SourceLine {
  readonly file: string;
  readonly number: number;
  readonly text: string;
  /** Once macros are replaced: for each character, the position in the line as written that it came from. */
  readonly origins?: readonly number[];
}

const largestSource = 16 * 2 ** 20;
const deepestInclusion = 50;
const includeLine = /^\s*(?:#\s*)?include\s*["'<]([^"'>]+)["'>]\s*(!.*)?$/is;
const lineMarker = /^#\s*(line\s+)?\d+(\s|$)/;
const directive = /^\s*#\s*(if|ifn?def|elif|else|endif|define|undef|include|pragma|error|warning)\b/;

export const needsPreprocessor = 'this line is for the preprocessor, which does not run on this file; add -cpp';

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

export function sourceText(file: string, host: Host, mostBytes = largestSource): string | undefined {
  const bytes = host.readFile(file);
  return bytes && bytes.length <= mostBytes ? decode(bytes) : undefined;
}

export function splitLines(file: string, source: string): SourceLine[] {
  return source.split(/\r\n|\r|\n/).map((text, index) => ({ file, number: index + 1, text }));
}

export function placeOfLine({ file, number, text }: SourceLine): Placed {
  return { span: { file, line: number, column: 1, endLine: number, endColumn: text.length + 1 } };
}

export class MissingInclude extends Problem {
  constructor(
    readonly wanted: string,
    line: SourceLine,
  ) {
    super({ severity: 'error', message: `${wanted} is not found; name its folder with -I`, ...placeOfLine(line) });
  }
}

/** As gfortran does, it also looks beside the source file, for a file that an included one includes. */
function findIncluded(name: string, from: SourceLine, { path, options }: SourceFile, host: Host): string | undefined {
  const beside = [from.file, path].map((file) => file.replace(/[^/\\]*$/, ''));
  const folders = (options.includeDirs ?? []).map((folder) => `${folder}/`);
  const places = name.startsWith('/') ? [''] : [beside[0], ...folders, beside[1]];
  return places.map((place) => place + name).find((file) => host.readFile(file) !== undefined);
}

/** The header of a library that is not there counts as a USE of that library's module. */
function inPlaceOfHeader(name: string, line: SourceLine): SourceLine {
  const module = libraryHeaders.get(name);
  if (module === undefined) throw new MissingInclude(name, line);
  return { ...line, text: `      use ${module}`, origins: undefined };
}

export function readLines(source: SourceFile, host: Host): SourceLine[] {
  const isFixed = isFixedForm(source);
  const preprocessor = isPreprocessed(source) ? new Preprocessor(macrosOf(source.options), isFixed) : undefined;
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
      if (!preprocessor && directive.test(line.text) && !(isFixed && line.text.startsWith('     #'))) {
        reject(placeOfLine(line), needsPreprocessor);
      }
      const included = includeLine.exec(line.text)?.[1];
      const found = included && findIncluded(decodeText(included), line, source, host);
      if (found) read(found, placeOfLine(line), depth + 1);
      else lines.push(included ? inPlaceOfHeader(decodeText(included), line) : line);
    }
  };
  read(source.path, placeOfLine({ file: source.path, number: 1, text: ' ' }), 0);
  preprocessor?.finish();
  return lines;
}
