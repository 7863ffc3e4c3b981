// Puts lowered statements back into the source, so that every line keeps its number.
import { isChanged, textOf, type Line, type SourceFile } from './files.js';

const labelColumns = 5;

interface Labelled {
  readonly label: string;
  readonly text: string;
}

const lastCharacter = ({ original }: Line): number => original.text.trimEnd().length - 1;
const topOf = ({ original }: Line): number => original.lines[0] - 1;
const bottomOf = (line: Line): number => line.original.lines[lastCharacter(line)] - 1;

function statementsOf(line: Line): Labelled[] {
  const { preface, label, replacement = [textOf(line)], sequel } = line;
  return [...preface, ...replacement, ...sequel].map((text, at) => ({
    label: at === preface.length ? label : '',
    text,
  }));
}

/** Line markers stay. */
function clear(rows: string[], top: number, bottom: number): void {
  for (let row = top; row <= bottom; row++) if (!rows[row].startsWith('#')) rows[row] = '';
}

function layOutFree(file: SourceFile): string[] {
  const rows = [...file.rows];
  // From the end, so that earlier columns stay true.
  for (const line of file.lines.filter(isChanged).reverse()) {
    const [top, bottom, { columns }] = [topOf(line), bottomOf(line), line.original];
    const before = rows[top].slice(0, columns[0] - 1);
    const after = rows[bottom].slice(columns[lastCharacter(line)]);
    const text = statementsOf(line).map(({ label, text }) => (label ? `${label} ${text}` : text));
    clear(rows, top, bottom);
    // What follows on the last row stays there, unless it goes on to the next.
    rows[top] = before + text.join('; ');
    rows[bottom] += top === bottom || !after.trimStart().startsWith(';') ? after : after.trimStart().slice(1);
  }
  return rows;
}

/** Full rows, so that no padding enters a character constant. */
function fixedRows({ label, text }: Labelled, length: number): string[] {
  const width = Math.min(length - labelColumns - 1, text.length);
  return Array.from(
    { length: Math.ceil(text.length / width) },
    (_, i) =>
      (i === 0 ? `${label.padEnd(labelColumns)} ` : '&'.padStart(labelColumns + 1)) +
      text.slice(i * width, (i + 1) * width),
  );
}

/** The line length cannot be lifted for one row alone, so there are more rows, which line markers number. */
function layOutFixed(file: SourceFile, length: number): string[] {
  const rows = [...file.rows];
  const marker = (row: number): string => `# ${file.origins[row].line} "${file.origins[row].file}"`;
  const groups: Line[][] = [];
  file.lines.forEach((line, i) => {
    if (i > 0 && topOf(line) === bottomOf(file.lines[i - 1])) groups[groups.length - 1].push(line);
    else groups.push([line]);
  });
  for (const group of groups.filter((lines) => lines.some(isChanged))) {
    const [top, bottom] = [topOf(group[0]), bottomOf(group[group.length - 1])];
    const laidOut = group.flatMap((line) =>
      statementsOf(line).flatMap((statement) => [marker(topOf(line)), ...fixedRows(statement, length)]),
    );
    clear(rows, top, bottom);
    rows[top] = [...laidOut, marker(top), ''].join('\n');
  }
  return rows;
}

/** Undefined if nothing has changed. `store` keeps the text of an included file, and gives the name to include it by. */
export function layOut(
  file: SourceFile,
  fixedLength: number | undefined,
  store: (path: string, text: string) => string,
): string | undefined {
  for (const line of file.lines) {
    const text = line.included && layOut(line.included, fixedLength, store);
    if (line.included && text !== undefined) line.replacement = [`include '${store(line.included.path, text)}'`];
  }
  if (!file.lines.some(isChanged)) return undefined;
  return (fixedLength ? layOutFixed(file, fixedLength) : layOutFree(file)).join('\n');
}
