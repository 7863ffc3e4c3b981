/** An image that is made to fail on reaching its nth image control statement. */
export interface InjectedFailure {
  readonly image: number;
  readonly statement: number;
}

/**
 * Takes an image to the end of a time-out, before the move at this position among all the execution's moves. Either
 * the last `moves` moves, a turn of a polling loop, are repeated `turns` times, or the image's clock leaps.
 */
export type Jump = { readonly position: number } & (
  { readonly moves: number; readonly turns: number } | { readonly image: number; readonly milliseconds: number }
);

/** All the choices of one execution. */
export interface Schedule {
  /** In version 1, an image that is parked in a polling loop is no choice. In version 2, none is parked. */
  readonly version?: 1 | 2;
  /** The image that went first each time that several competed. */
  readonly choices: readonly number[];
  readonly failures: readonly InjectedFailure[];
  readonly jumps?: readonly Jump[];
}

const noChoices = 'default';
const longestRun = 1_000_000;

/** Writes a schedule as text such as `2,1x3,f2@4`: image 2, then image 1 three times; image 2 fails at its 4th. */
export function formatSchedule({ version, choices, failures, jumps = [] }: Schedule): string {
  const runs: { image: number; count: number }[] = [];
  for (const image of choices) {
    const last = runs.at(-1);
    if (last?.image === image && last.count < longestRun) last.count++;
    else runs.push({ image, count: 1 });
  }
  const words = [
    ...(version === 2 ? ['v2'] : []),
    ...runs.map(({ image, count }) => (count > 1 ? `${image}x${count}` : `${image}`)),
    ...failures.map(({ image, statement }) => `f${image}@${statement}`),
    ...jumps.map((jump) =>
      'turns' in jump
        ? `r${jump.moves}x${jump.turns}@${jump.position}`
        : `t${jump.image}+${jump.milliseconds}@${jump.position}`,
    ),
  ];
  return words.join(',') || noChoices;
}

function parseJump(word: string): Jump | undefined {
  const [first, second, position] = /^(?:r\d+x|t\d+\+)\d+@\d+$/.test(word) ? word.slice(1).split(/\D/).map(Number) : [];
  if (!(first > 0 && second > 0)) return undefined;
  return word[0] === 'r' ? { position, moves: first, turns: second } : { position, image: first, milliseconds: second };
}

/** The schedule that the text stands for, or undefined if it is not one. */
export function parseSchedule(text: string): Schedule | undefined {
  const choices: number[] = [];
  const failures: InjectedFailure[] = [];
  const jumps: Jump[] = [];
  const words = text === noChoices ? [] : text.split(',');
  const version = words[0] === 'v2' ? 2 : 1;
  for (const word of words.slice(version - 1)) {
    const jump = version === 2 ? parseJump(word) : undefined;
    const failure = /^f(\d+)@(\d+)$/.exec(word);
    const run = /^(\d+)(?:x(\d+))?$/.exec(word);
    const count = Number(run?.[2] ?? 1);
    if (jump) jumps.push(jump);
    else if (failure) failures.push({ image: Number(failure[1]), statement: Number(failure[2]) });
    else if (!run || count > longestRun) return undefined;
    else for (let repeat = 0; repeat < count; repeat++) choices.push(Number(run[1]));
  }
  return { version, choices, failures, jumps };
}
