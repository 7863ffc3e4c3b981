// The ledger of what has been found, over any number of executions. Each distinct finding is kept once, with the
// schedule on which it was first met. Two findings are the same if they break one rule on the same lines.
import type { Instruction } from '../../core/instructions.js';
import type { Program } from '../../core/program.js';
import type { Diagnostic, Span } from '../../diagnostics.js';
import { Unsupported, Violation, type Place, type Subject } from '../../library/faults.js';
import { listImages } from '../../machine/parallel/meetings.js';
import { describeWait } from '../../machine/parallel/rules.js';
import type { Image } from '../../machine/state/configuration.js';
import { withPlace } from '../../machine/step.js';
import type { Finding, FindingKind, Location, Waived } from '../../reports.js';
import { ruleOfClause, type RuleName } from '../../rule-names.js';
import type { Execution } from './execution.js';
import { shortCircuitHint } from './hints.js';
import { emptyHistory, scheduleOf } from './history.js';

interface Entry {
  readonly finding: Finding;
  readonly subject: Subject | undefined;
  readonly lines: readonly string[];
  /** A deadlock in which images go round loops, so that where each stands is partly chance. */
  readonly isCycle?: boolean;
}

/** A waiver's position in `waivers`, or undefined for a breach that has been reported. */
type Decision = number | undefined;

const lineOf = ({ file, line }: Span): string => `${file}:${line}`;
const kindOfRule = (rule: RuleName): FindingKind =>
  rule === 'deadlock' ? rule : rule.endsWith('race') ? 'race' : 'violation';
const kindsInOrder: readonly FindingKind[] = ['race', 'deadlock', 'violation'];

export const locationOf = ({ span: { file, line, column }, image, note }: Place): Location => ({
  file,
  line,
  column,
  image,
  note,
});

/** Whether a race is the real cause: the value, allocation or target would have come from the other image. */
function explains({ finding, subject: cause }: Entry, { finding: lesser, subject }: Entry): boolean {
  if (finding.rule !== 'race' || lesser.rule === 'race' || !cause || !subject) return false;
  const isSameUse =
    cause.variable === subject.variable &&
    cause.spans.some((span) => subject.spans.some((own) => lineOf(own) === lineOf(span)));
  return isSameUse || (cause.element === subject.element && lesser.rule === 'undefined');
}

function contains(whole: Entry, part: Entry): boolean {
  return (
    !!whole.isCycle &&
    !!part.isCycle &&
    whole.lines.length > part.lines.length &&
    part.lines.every((line) => whole.lines.includes(line))
  );
}

export class Ledger {
  /** Why an execution could not be followed to its end, though nothing counts against the program. */
  obstacle: Diagnostic | undefined;
  private readonly entries = new Map<string, Entry>();
  private readonly waivers: (Omit<Waived, 'times'> & { times: number })[] = [];
  private readonly decided = new Map<Instruction, Map<Instruction | undefined, Map<RuleName, Decision>>>();

  constructor(
    private readonly program: Program,
    private readonly allowed: readonly string[] = [],
    private readonly onFinding?: (finding: Finding, places: readonly Place[]) => void,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  /** Races first, and otherwise in the order in which they were met. */
  get findings(): Finding[] {
    const all = [...this.entries.values()];
    return all
      .filter((entry) => !all.some((other) => explains(other, entry) || contains(other, entry)))
      .map(({ finding }) => finding)
      .sort((one, other) => kindsInOrder.indexOf(one.kind) - kindsInOrder.indexOf(other.kind));
  }

  get waived(): Waived[] {
    return this.waivers.toSorted((one, other) => one.file.localeCompare(other.file) || one.line - other.line);
  }

  /** A fault after which the image goes on. It may come once for each element of an array, so it is described once. */
  noteBreach(
    execution: Execution | undefined,
    image: Image,
    rule: RuleName,
    describe: () => Violation,
    other?: Instruction,
  ): void {
    let byOther = this.decided.get(image.instruction);
    if (byOther === undefined) this.decided.set(image.instruction, (byOther = new Map()));
    let byRule = byOther.get(other);
    if (byRule === undefined) byOther.set(other, (byRule = new Map()));
    if (!byRule.has(rule)) {
      // The search for a hint may meet the same fault.
      byRule.set(rule, undefined);
      byRule.set(rule, this.decide(rule, withPlace(describe(), image), execution, image));
    }
    this.count(byRule.get(rule), execution);
  }

  /** A fault that the image cannot get past. Anything that is no fault of the program's is thrown again. */
  noteHalt(error: unknown, execution: Execution | undefined, image: Image | undefined): void {
    if (error instanceof Unsupported && error.span) {
      this.obstacle ??= { severity: 'unsupported', message: error.message, span: error.span };
      return;
    }
    if (!(error instanceof Violation)) throw error;
    const rule = error.particulars.rule ?? ruleOfClause(error.clause);
    const decision = this.decide(rule, error, execution, image);
    this.count(decision, execution);
    if (decision === undefined) return;
    const [{ span }] = error.particulars.places as Place[];
    const message = `the rule ${rule} is waived, but the reference cannot go on from here: ${error.message}`;
    this.obstacle ??= { severity: 'unsupported', message, span };
  }

  /** `polling` has the places at which images go round loops for ever. */
  noteDeadlock(execution: Execution, polling: readonly Place[] = []): void {
    const { images } = execution.configuration;
    const waiting = images.filter(({ status }) => status === 'active');
    const ended = images.filter(({ status }) => status !== 'active');
    const gone = ended.length > 0 ? `; ${listImages(ended)} had already ended` : '';
    const places = waiting.flatMap((image) => {
      const own = polling.filter((place) => place.image === image.index);
      return own.length > 0
        ? own
        : [{ span: image.instruction.span, image: image.index, note: `waits ${describeWait(image)}` }];
    });
    const isCycle = polling.length > 0 || waiting.some(({ sync }) => sync.request?.parked);
    const hint = isCycle
      ? 'nothing can end the loop; check that the value it waits for is defined, and on the image that it looks at'
      : 'check that each wait has its counterpart on another image, and that locks are taken in one order';
    const message = `${listImages(waiting)} ${waiting.length === 1 ? 'waits' : 'wait'} for ever${gone}`;
    this.count(
      this.decide('deadlock', new Violation(message, '11.6', hint, { places }), execution, undefined, isCycle),
      execution,
    );
  }

  private decide(
    rule: RuleName,
    violation: Violation,
    execution?: Execution,
    image?: Image,
    isCycle?: boolean,
  ): Decision {
    const { message, clause, hint, particulars } = violation;
    const { places = [], subject } = particulars;
    // Where a value became undefined is no part of its use.
    const spans = (rule === 'undefined' ? places.slice(0, 1) : places).map(({ span }) => span);
    const waivedAt = this.allowed.includes(rule)
      ? spans.at(-1)
      : spans.find((span) => this.isWaivedByComment(rule, span));
    if (waivedAt) {
      const { file, line } = waivedAt;
      const known = this.waivers.findIndex((each) => each.rule === rule && each.line === line && each.file === file);
      return known >= 0 ? known : this.waivers.push({ rule, file, line, times: 0 }) - 1;
    }
    const lines = [...new Set(spans.map(lineOf))].sort();
    const key = [rule, ...lines].join('\n');
    if (this.entries.has(key)) return undefined;
    const kind = kindOfRule(rule);
    const finding: Finding = {
      kind,
      rule,
      message,
      clause,
      hint: (kind === 'violation' && image && shortCircuitHint(image)) || hint,
      locations: places.map(locationOf),
      schedule: scheduleOf(execution?.history ?? emptyHistory),
    };
    this.entries.set(key, { finding, subject, lines, isCycle });
    this.onFinding?.(finding, places);
    return undefined;
  }

  private isWaivedByComment(rule: RuleName, { file, line, endLine }: Span): boolean {
    const byLine = this.program.waivers?.get(file) ?? [];
    return [...byLine].some(([at, rules]) => at >= line && at <= endLine && rules.includes(rule));
  }

  private count(waiver: Decision, execution: Execution | undefined): void {
    if (waiver === undefined) return;
    const times = (execution?.waived[waiver] ?? 0) + 1;
    if (execution) execution.waived[waiver] = times;
    this.waivers[waiver].times = Math.max(this.waivers[waiver].times, times);
  }
}
