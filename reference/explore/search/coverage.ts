// What a search that did not finish can still tell.
import { decodeText } from '../../bytes.js';
import { describeWait, isReady } from '../../machine/parallel/rules.js';
import type { Image } from '../../machine/state/configuration.js';
import type { Coverage } from '../../reports.js';
import type { BudgetSpent } from '../execution/budget.js';
import { isRunning, type Execution } from '../execution/execution.js';
import { locationOf } from '../execution/findings.js';
import { linesOf } from '../execution/outcomes.js';
import type { Search } from './systematic.js';

const MOST_STATEMENTS = 5;
const MOST_LINES = 5;

function standingOf(execution: Execution, image: Image): string {
  if (image.status !== 'active') return `has ${image.status}`;
  if (!isRunning(execution, image)) return 'can go no further';
  return image.sync.request && !isReady(image) ? `waits ${describeWait(image)}` : 'executes this';
}

const natively =
  'to find races at full size and with any library, build with `coracle fc -coarray -coarray-check` and run that';

function adviceFor(limit: BudgetSpent['limit'] | undefined, search: Search, images: number): string[] {
  const flag = { seconds: '--max-seconds', steps: '--max-steps', megabytes: '--max-memory' }[limit as string];
  const more = flag ? [`allow more with ${flag}`] : [];
  if (limit === undefined || limit === 'enough') return [];
  if (search.executions === 0)
    return ['make the problem smaller, with fewer cells or steps; not even one execution has ended', ...more, natively];
  const fewer = images > 2 ? ['use fewer images; most faults show with two or three'] : [];
  const rounds = 'take fewer rounds through the statements that branch most';
  return [
    ...fewer,
    rounds,
    'leave out output or sums that depend on the order, since they keep equal states apart',
    ...more,
  ];
}

export function coverageOf(
  search: Search,
  randomSchedules: number,
  execution: Execution | undefined,
  limit?: BudgetSpent['limit'],
  isObstructed = false,
): Coverage {
  const branching = [...search.branching]
    .sort(([, one], [, other]) => other - one)
    .slice(0, MOST_STATEMENTS)
    .map(
      ([
        {
          span: { file, line, column },
        },
        times,
      ]) => ({ file, line, column, times }),
    );
  const images = (execution?.configuration.images ?? []).map((image) => ({
    ...locationOf({
      span: image.instruction.span,
      image: image.index,
      note: standingOf(execution as Execution, image),
    }),
    stdout: linesOf((execution as Execution).printed[image.index - 1])
      .slice(-MOST_LINES)
      .map(decodeText),
  }));
  const { states, firstChoices: choices, sharedChoices: shared } = search;
  return {
    states,
    randomSchedules,
    choices,
    ...(shared !== undefined && { shared }),
    branching,
    images,
    advice: isObstructed ? [natively] : adviceFor(limit, search, images.length),
  };
}
