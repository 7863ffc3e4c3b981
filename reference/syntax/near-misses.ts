// The statements that a misspelt one may have been meant for.
import { distance } from 'fastest-levenshtein';

const lettersOf = (word: string): string => [...word].sort().join('');

/** One letter is missing, extra, wrong or out of place. */
function isOneSlipFrom(written: string, keyword: string): boolean {
  return distance(written, keyword) <= (lettersOf(written) === lettersOf(keyword) ? 2 : 1);
}

/** The first words of keywords that are usually written as two. */
const firstWord =
  /^(abstract|block|case|change|class|double|else|end(?!file)|error|event|fail|form|go|module|notify|rank|select|sync|type)(?=.)/;

/** Every short word is close to some keyword. */
const shortestGuess = 3;

/** `keywords` have no blanks. The result is as the standard spells it, such as SYNC ALL. */
export function nearMisses(first: string, second: string, keywords: readonly string[]): string[] {
  const near = (written: string): string[] =>
    written.length < shortestGuess ? [] : keywords.filter((keyword) => isOneSlipFrom(written, keyword));
  const beginAlike = keywords.filter((keyword) => firstWord.exec(keyword)?.[0] === first);
  const twoWords = near(first + second).filter((keyword) => firstWord.test(keyword));
  const guesses = [twoWords, beginAlike, near(first)].find((found) => found.length > 0) ?? [];
  return guesses.map((keyword) => keyword.replace(firstWord, '$1 ').toUpperCase());
}
