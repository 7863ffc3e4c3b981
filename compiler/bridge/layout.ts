// Puts rewritten statements back into the source, so that every line keeps its number.
import type { StatementText } from '../../reference/syntax/source-form.js';

export interface Placement {
  readonly original: StatementText;
  /** Absent if it stays as it is. */
  readonly statements?: readonly string[];
}

const labelColumns = 5;

/** Follows the preprocessor's line markers back to the place as written. The file is absent if there is no marker. */
export function originOf(lines: readonly string[], line: number): { file?: string; line: number } {
  for (let index = line - 2; index >= 0; index--) {
    const marker = /^# (\d+) "(.*)"/.exec(lines[index]);
    if (marker) return { file: marker[2], line: Number(marker[1]) + line - index - 2 };
  }
  return { line };
}

export const linesOf = (source: string): string[] => source.split(/\r\n|\r|\n/);

const lastCharacter = ({ text }: StatementText): number => text.trimEnd().length - 1;
const topOf = ({ lines }: StatementText): number => lines[0] - 1;
const bottomOf = (original: StatementText): number => original.lines[lastCharacter(original)] - 1;

export function layOutFree(source: string, placements: readonly Placement[]): string {
  const lines = linesOf(source);
  // From the end, so that earlier columns stay true.
  for (const { original, statements } of [...placements].reverse()) {
    if (!statements) continue;
    const [top, bottom] = [topOf(original), bottomOf(original)];
    const before = lines[top].slice(0, original.columns[0] - 1);
    const after = lines[bottom].slice(original.columns[lastCharacter(original)]);
    lines.fill('', top, bottom + 1);
    lines[top] = before + statements.join('; ') + after;
  }
  return lines.join('\n');
}

/** Full lines, so that no padding enters a character constant. */
function fixedLines(statement: string, lineLength: number): string[] {
  const [, label, text] = /^(\d*)\s*(.*)$/s.exec(statement) ?? [];
  const width = Math.min(lineLength - labelColumns - 1, text.length);
  return Array.from(
    { length: Math.ceil(text.length / width) },
    (_, i) =>
      (i === 0 ? `${label.padEnd(labelColumns)} ` : '&'.padStart(labelColumns + 1)) +
      text.slice(i * width, (i + 1) * width),
  );
}

/** The line length cannot be lifted for one line alone, so there are more lines, which line markers number. */
export function layOutFixed(source: string, placements: readonly Placement[], lineLength: number): string {
  const written = linesOf(source);
  const lines = [...written];
  const marker = (index: number): string => `# ${originOf(written, index + 1).line}`;
  const groups: Placement[][] = [];
  placements.forEach((placement, i) => {
    const sharesLine = i > 0 && topOf(placement.original) === bottomOf(placements[i - 1].original);
    if (sharesLine) groups[groups.length - 1].push(placement);
    else groups.push([placement]);
  });
  for (const group of groups.filter((members) => members.some(({ statements }) => statements))) {
    const [top, bottom] = [topOf(group[0].original), bottomOf(group[group.length - 1].original)];
    const laidOut = group.flatMap(({ original, statements = [original.text] }) =>
      statements.flatMap((text) => fixedLines(text, lineLength)).flatMap((line) => [marker(topOf(original)), line]),
    );
    lines.fill('', top, bottom + 1);
    lines[top] = [...laidOut, marker(top + 1)].join('\n');
  }
  return lines.join('\n');
}
