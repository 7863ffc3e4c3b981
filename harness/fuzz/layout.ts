// Lays statements out as free-form source.

/** Statements in order. A nested list is indented. */
export type Code = (string | Code)[];

const width = 120;

/** With an ampersand on both lines, a break may fall anywhere, even inside a character literal. */
function wrap(statement: string, indent: string): string[] {
  const lines: string[] = [];
  let rest = indent + statement;
  while (rest.length > width) {
    const blank = rest.lastIndexOf(' ', width - 2);
    const cut = blank > width / 2 ? blank + 1 : width - 1;
    lines.push(`${rest.slice(0, cut)}&`);
    rest = `${indent}  &${rest.slice(cut)}`;
  }
  return [...lines, rest];
}

function linesOf(code: Code, depth: number): string[] {
  const indent = '  '.repeat(Math.min(depth, 20));
  return code.flatMap((item) => (typeof item === 'string' ? wrap(item, indent) : linesOf(item, depth + 1)));
}

export const layOut = (code: Code): string => `${linesOf(code, 0).join('\n')}\n`;
