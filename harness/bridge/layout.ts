// Puts rewritten statements back into the source, so that every line keeps its number.
import type { StatementText } from '../../reference/syntax/source-form.js';

export interface Replacement {
  readonly original: StatementText;
  readonly text: string;
}

export function replaceStatements(source: string, replacements: readonly Replacement[]): string {
  const lines = source.split(/\r\n|\r|\n/);
  // From the end, so that earlier columns stay true.
  for (const { original, text } of [...replacements].reverse()) {
    const [first, last] = [original.text.search(/\S/), original.text.trimEnd().length - 1];
    const [top, bottom] = [original.lines[first] - 1, original.lines[last] - 1];
    const before = lines[top].slice(0, original.columns[first] - 1);
    const after = lines[bottom].slice(original.columns[last]);
    lines.fill('', top, bottom + 1);
    lines[top] = before + text + after;
  }
  return lines.join('\n');
}
