// A -D that has no effect means that the program checked is not the one that the user has in mind.
import type { Diagnostic, Span } from '../../reference/diagnostics.js';
import type { Host } from '../../reference/host.js';
import { Reporter } from '../../reference/problems.js';
import { readLines, sourceText, splitLines, type SourceLine } from '../../reference/syntax/source-lines.js';
import { isPreprocessed, type SourceFile } from '../../reference/syntax/source-options.js';
import { optionsOf, sourceFileOf } from './flags.js';
import type { ProgramSources } from './project.js';

/** The lines of a file and of all that it includes, as they were written, without the comments of free form. */
function writtenLines(file: SourceFile, host: Host): SourceLine[] {
  const paths = new Set<string>();
  const readFile = (path: string): Uint8Array | undefined => (paths.add(path), host.readFile(path));
  new Reporter().attempt(() => readLines(file, { ...host, readFile }));
  const lines = [...paths].flatMap((path) => splitLines(path, sourceText(path, host) ?? ''));
  return lines.map((line) => ({ ...line, text: line.text.replace(/^([^#'"!]*)!.*/, '$1') }));
}

function firstMention(name: string, lines: readonly SourceLine[]): Span | undefined {
  const word = new RegExp(`\\b${name}\\b`);
  const found = lines.find(({ text }) => word.test(text));
  if (found === undefined) return undefined;
  const [line, column] = [found.number, found.text.search(word) + 1];
  return { file: found.file, line, column, endLine: line, endColumn: column + name.length };
}

export function idleMacros({ files, mainFile }: ProgramSources, flags: readonly string[], host: Host): Diagnostic[] {
  const defines = Object.entries(optionsOf(flags).defines ?? {});
  if (defines.length === 0) return [];
  const sources = files.map(sourceFileOf);
  const [seen, unseen] = [true, false].map((wanted) =>
    sources.filter((file) => isPreprocessed(file) === wanted).flatMap((file) => writtenLines(file, host)),
  );
  const start = { file: mainFile, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return defines.flatMap(([definition]): Diagnostic[] => {
    const name = /^\w*/.exec(definition)?.[0] ?? '';
    const isUsed = firstMention(name, seen) || defines.some(([, value]) => value.split(/\W/).includes(name));
    if (isUsed) return [];
    const span = firstMention(name, unseen);
    const why = span
      ? 'this file is not preprocessed; add -cpp'
      : seen.length > 0
        ? 'the program never mentions it'
        : 'no file of the program is preprocessed without -cpp, and none mentions it';
    return [{ severity: 'warning', message: `-D${name} has no effect, since ${why}`, span: span ?? start }];
  });
}
