// The statements that a misspelt one may have been meant for.

/** One letter is missing, extra or wrong, or two neighbours have changed places. */
function isOneSlipFrom(written: string, keyword: string): boolean {
  let same = 0;
  while (same < written.length && written[same] === keyword[same]) same++;
  const [a, b] = [written.slice(same), keyword.slice(same)];
  const swapped = a.slice(1, 2) + a.slice(0, 1) + a.slice(2);
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || swapped === b;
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
