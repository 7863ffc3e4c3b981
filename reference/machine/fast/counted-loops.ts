// The start and the next trip of a counted loop (11.1.7.4), in generated code.
import { whole } from '../../core/expressions.js';
import type { SerialInstructionOf } from '../../core/instructions.js';
import { DOUBLE, INTEGER } from '../../core/types.js';
import { counterIn } from '../serial/control.js';
import { isWideInteger } from '../state/layout.js';
import { unfit } from './code.js';
import { locate, tripsOf } from './designators.js';
import { integerOf, scalarOf } from './expressions.js';
import { binary, convert } from './operators.js';
import { load, store } from './places.js';
import type { Transfers } from './roots.js';
import type { Counter, Translation } from './translation.js';

/** The counters of the region's own frame are read on entry, and put back on leaving. */
function counterOf(code: Translation, slot: number): Counter {
  const counter = code.scope.counters.get(slot) ?? { trips: code.name('v'), step: code.name('v') };
  code.scope.counters.set(slot, counter);
  return counter;
}

/** Gives the condition on which the loop has no trips. */
export function startLoop(
  code: Translation,
  { variable, from, to, step, counter }: SerialInstructionOf<'loop-start'>,
): string {
  const { type } = variable;
  if (type.base !== 'integer') unfit();
  const [start, end] = [from, to].map((bound) => convert(code, scalarOf(code, bound), bound.type, type));
  const stride = step ? integerOf(code, step) : '1';
  const count = isWideInteger(type)
    ? tripsOf(code, '0', convert(code, binary(code, '-', end, start, type, type), type, DOUBLE)[0], stride)
    : tripsOf(code, start[0], end[0], stride);
  store(code, locate(code, whole(variable)), start);
  const { trips, step: increment } = counterOf(code, counter);
  code.do(`var ${trips}=${count},${increment}=${stride}`);
  return `${trips}===0`;
}

/** Gives the condition on which the loop goes on. */
export function nextTrip(code: Translation, { variable, counter, target }: SerialInstructionOf<'loop-next'>): string {
  const { type } = variable;
  if (type.base !== 'integer' || (code.scope.caller && !code.scope.counters.has(counter))) unfit();
  const { trips, step } = counterOf(code, counter);
  const start = code.scope.procedure.instructions[target - 1];
  const isOne = start.op === 'loop-start' && start.counter === counter && start.step === undefined;
  const place = locate(code, whole(variable));
  store(
    code,
    place,
    binary(code, '+', load(code, place), convert(code, [isOne ? '1' : step], INTEGER, type), type, type),
  );
  return `--${trips}>0`;
}

/** For the counters of the region's frame. The entry gives up on a step of more than 32 bits. */
export function counterTransfers(code: Translation): Transfers {
  const counters = [...code.scope.counters].map(([slot, counter]) => ({ ...counter, slot, cells: code.name('p') }));
  return {
    entry: counters.map(
      ({ slot, cells }) =>
        `const ${cells}=${code.call(counterIn, 'frame', slot)};if((${cells}[1]|0)!==${cells}[1])return;`,
    ),
    names: counters.map(({ cells }) => cells),
    before: counters.map(({ cells, trips, step }) => `var ${trips}=${cells}[0],${step}=${cells}[1]|0;`),
    after: counters.map(({ cells, trips, step }) => `${cells}[0]=${trips};${cells}[1]=${step};`),
  };
}
