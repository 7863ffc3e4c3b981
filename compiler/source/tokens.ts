// Cuts a statement into words and signs, for what must be known before, or without, parsing it.

export interface Token {
  /** A word is in lower case. A character constant is only its opening quote. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export const isDigit = (character = ''): boolean => character >= '0' && character <= '9';
export const isName = (token?: Token): boolean => !!token && token.text[0] >= 'a' && token.text[0] <= 'z';

const isInWord = (character: string): boolean =>
  (character >= 'a' && character <= 'z') ||
  (character >= 'A' && character <= 'Z') ||
  isDigit(character) ||
  character === '_';

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const first = text[start];
    const isQuote = first === '"' || first === "'";
    if (isQuote) end = text.indexOf(first, end) + 1 || text.length;
    else if (isInWord(first)) while (end < text.length && isInWord(text[end])) end++;
    if (first > ' ') tokens.push({ text: isQuote ? first : text.slice(start, end).toLowerCase(), start, end });
  }
  return tokens;
}

/** The position of the bracket that matches the one here; `step` is -1 to look back from a closing one. */
export function partnerOf(tokens: readonly Token[], position: number, step: 1 | -1): number {
  let [depth, at] = [0, position];
  for (; at >= 0 && at < tokens.length; at += step) {
    depth += Number(tokens[at].text === '(') - Number(tokens[at].text === ')');
    if (depth === 0) break;
  }
  return at;
}
