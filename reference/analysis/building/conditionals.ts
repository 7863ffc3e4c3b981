// Conditional expressions (10.1.2.3) and conditional arguments (15.5.2.3).
import type { Expression } from '../../core/expressions.js';
import { derived, INTEGER, sameType, templateOf } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { reject, unsupported } from '../../problems.js';
import type { Code } from './code.js';
import { describe } from './types.js';

/** The consequent `.NIL.`. */
export const NIL: Expression = { kind: 'null', type: INTEGER, rank: 0 };

export function consequentsOf(value: Expression): Expression[] {
  return value.kind === 'conditional' ? [...consequentsOf(value.ifTrue), ...consequentsOf(value.ifFalse)] : [value];
}

/**
 * Lowers two alternatives, so that the instructions of only the chosen one run. Gives what they give, and a condition
 * that still tells which that was.
 */
export function eitherOf<Result>(
  code: Code,
  given: Expression,
  ifTrue: () => Result,
  ifFalse: () => Result,
): { condition: Expression; ifTrue: Result; ifFalse: Result } {
  const [undo, pending] = [code.checkpoint(), code.afterwards.splice(0)];
  const [condition, otherwise, done] = [code.remember(given), {}, {}];
  let emits = false;
  const lowered = (alternative: () => Result): Result => {
    const { latest } = code;
    const result = alternative();
    code.flush();
    emits ||= code.latest !== latest;
    return result;
  };
  code.jumpUnless(condition, otherwise);
  const first = lowered(ifTrue);
  code.jump(done);
  code.place(otherwise);
  const second = lowered(ifFalse);
  code.place(done);
  if (!emits) undo();
  code.afterwards.push(...pending);
  return { condition: emits ? condition : given, ifTrue: first, ifFalse: second };
}

export function conditional(parts: Record<'condition' | 'ifTrue' | 'ifFalse', Expression>, place: Placed): Expression {
  const [first, second = first] = [parts.ifTrue, parts.ifFalse].filter((each) =>
    consequentsOf(each).some((one) => one !== NIL),
  );
  if (first && (!sameType(first.type, second.type) || first.rank !== second.rank)) {
    reject(
      place,
      `the alternatives must agree in type, kind and rank, but are ${describe(first)} and ${describe(second)}`,
      '10.1.2.3',
    );
  }
  const { type, rank } = first ?? NIL;
  return {
    kind: 'conditional',
    ...parts,
    type: type.base === 'derived' ? derived(templateOf(type.definition)) : type,
    rank,
  };
}

interface Argument extends Placed {
  readonly value: Expression;
  readonly isOmitted?: boolean;
}

const MOST_CHOICES = 4096;

/** Lowers a reference once for each choice among its conditional arguments, so that each is an ordinary argument. */
export function forEachChoice<Each extends Argument>(
  code: Code,
  actuals: readonly Each[],
  lower: (chosen: readonly Each[]) => Expression | undefined,
): Expression | undefined {
  const at = actuals.findIndex(({ value }) => value.kind === 'conditional');
  const actual = actuals[at];
  if (actual?.value.kind !== 'conditional') return lower(actuals);
  if (actuals.reduce((count, { value }) => count * consequentsOf(value).length, 1) > MOST_CHOICES) {
    unsupported(actual, `over ${MOST_CHOICES} choices among the conditional arguments of one reference`);
  }
  const choosing = (value: Expression) => (): Expression | undefined =>
    forEachChoice(code, actuals.with(at, { ...actual, value, isOmitted: value === NIL }), lower);
  const { condition, ifTrue, ifFalse } = eitherOf(
    code,
    actual.value.condition,
    choosing(actual.value.ifTrue),
    choosing(actual.value.ifFalse),
  );
  return ifTrue && ifFalse && conditional({ condition, ifTrue, ifFalse }, actual);
}

/** For a reference that gives no value. */
export function emitEachChoice<Each extends Argument>(
  code: Code,
  actuals: readonly Each[],
  emit: (chosen: readonly Each[]) => void,
): void {
  forEachChoice(code, actuals, (chosen) => void emit(chosen));
}
