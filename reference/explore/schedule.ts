/** An image that is made to fail on reaching its nth image control statement. */
export interface InjectedFailure {
  readonly image: number;
  readonly statement: number;
}

/** All the choices of one execution. */
export interface Schedule {
  /** The image that went first each time that several competed. */
  readonly choices: readonly number[];
  readonly failures: readonly InjectedFailure[];
}

const noChoices = 'default';
const longestRun = 1_000_000;

/** Writes a schedule as text such as `2,1x3,f2@4`: image 2, then image 1 three times; image 2 fails at its 4th. */
export function formatSchedule({ choices, failures }: Schedule): string {
  const runs: { image: number; count: number }[] = [];
  for (const image of choices) {
    const last = runs.at(-1);
    if (last?.image === image && last.count < longestRun) last.count++;
    else runs.push({ image, count: 1 });
  }
  const words = [
    ...runs.map(({ image, count }) => (count > 1 ? `${image}x${count}` : `${image}`)),
    ...failures.map(({ image, statement }) => `f${image}@${statement}`),
  ];
  return words.join(',') || noChoices;
}

/** The schedule that the text stands for, or undefined if it is not one. */
export function parseSchedule(text: string): Schedule | undefined {
  const choices: number[] = [];
  const failures: InjectedFailure[] = [];
  for (const word of text === noChoices ? [] : text.split(',')) {
    const failure = /^f(\d+)@(\d+)$/.exec(word);
    const run = /^(\d+)(?:x(\d+))?$/.exec(word);
    const count = Number(run?.[2] ?? 1);
    if (failure) failures.push({ image: Number(failure[1]), statement: Number(failure[2]) });
    else if (!run || count > longestRun) return undefined;
    else for (let repeat = 0; repeat < count; repeat++) choices.push(Number(run[1]));
  }
  return { choices, failures };
}
