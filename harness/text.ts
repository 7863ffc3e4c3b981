// How values are spelt in reports, on a terminal and for a shell.

/** Control characters from a program must not drive the terminal, and XML cannot hold them. */
export const printable = (text: string): string =>
  text.replace(
    /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

export const indented = (text: string): string => printable(text).replace(/^(?=.)/gm, '  ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const shortCommit = (commit = 'unknown'): string => commit.slice(0, 9);

const quoted = (word: string): string => (/^[\w@=,./:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export const shellCommand = (words: readonly string[]): string => words.map(quoted).join(' ');

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
