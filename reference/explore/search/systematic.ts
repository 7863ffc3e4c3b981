// The systematic search: depth first, over states, with dynamic partial-order reduction.
//
// - Reduction, after Flanagan and Godefroid (2005). At first one image is tried at each choice. Another is added when
//   the move's future holds an operation of that image which conflicts with the move (futures.ts). An image sleeps
//   while all that it could lead to has been covered by an earlier sibling.
// - Merging, after Yang and others (2008). A state with a known fingerprint is not searched again; its stored future
//   stands in for it.
// - Cycles. A move that leads back to the same state is a poll that saw nothing, and its image counts as waiting. On a
//   longer cycle every image is tried. A strongly connected set of states with no way out is a deadlock; a cycle
//   that has a way out is assumed to take it in the end, as any fair scheduler would.
//
// It can miss what the fingerprint leaves out wrongly, and outcomes that need particular turns of a time-out.
import type { Instruction } from '../../core/instructions.js';
import type { Place } from '../../library/faults.js';
import type { Clock } from '../../machine/state/clocks.js';
import type { Claim } from '../../machine/state/competition.js';
import type { Fingerprint, Fingerprinter } from '../equality/fingerprint.js';
import { HashTable } from '../equality/table.js';
import { copyExecution, type Contender, type Execution } from '../execution/execution.js';
import { Ledger } from '../execution/findings.js';
import { lastMoves, movesIn } from '../execution/history.js';
import type { Outcomes } from '../execution/outcomes.js';
import type { Runner } from '../execution/runner.js';
import { Future, FuturePacker, type PackedFuture } from './futures.js';
import { Node, type Option, type Visit } from './nodes.js';
import { Path } from './path.js';
import { FEW_TURNS, LAST_TURNS, TimeOuts, turnsLeft, valueOf } from './time-outs.js';

/** The work that may go into fingerprints, in cells: at the start, and then for each choice and each step. */
const FIRST_CREDIT = 30_000_000;
const CREDIT_FOR_CHOICE = 5000;
const CREDIT_FOR_STEP = 8;
/** A state with a larger future is not worth remembering. */
const LARGEST_FUTURE = 4000;

/** Only these can be part of a polling loop, or be ordered in more than one way before the search has branched. */
const observes = ({ use, resource }: Claim): boolean =>
  use === 'write' || use === 'acquire' || (use === 'read' && !resource.startsWith('status'));

export class Search {
  /** The executions that have been followed until they ended or met a known state. */
  executions = 0;
  /** How often another option was tried at each statement. */
  readonly branching = new Map<Instruction, number>();
  /** The choices of the first execution, and how many of them the current one shares. */
  firstChoices = 0;
  sharedChoices: number | undefined;
  private readonly visits = new HashTable<Visit>();
  private readonly paces = new HashTable<Node | undefined>();
  private readonly unclosed: Visit[] = [];
  private readonly packer = new FuturePacker();
  private readonly timeOuts: TimeOuts;
  private readonly path: Path;
  private nodesMade = 0;
  private workSpent = 0;
  private execution: Execution | undefined;
  private hasBegun = false;

  constructor(
    private readonly runner: Runner,
    private readonly fingerprinter: Fingerprinter,
    private readonly outcomes: Pick<Outcomes, 'conclude'>,
    private readonly begin: () => Execution | undefined,
  ) {
    this.timeOuts = new TimeOuts(runner, fingerprinter);
    this.path = new Path(runner, this.timeOuts, begin);
  }

  get states(): number {
    return this.nodesMade;
  }

  get depth(): number {
    return this.path.nodes.length;
  }

  /** Whether it stands between two executions. */
  get isBetween(): boolean {
    return this.execution === undefined;
  }

  /** Takes one option. False when the search is complete. */
  advance(): boolean {
    const { path } = this;
    if (!this.hasBegun) {
      this.hasBegun = true;
      const execution = this.begin();
      if (execution) this.reach(execution);
      else this.executions++;
      return path.nodes.length > 0;
    }
    let node = path.nodes.at(-1);
    while (node && !node.nextOption()) {
      this.leave();
      node = path.nodes.at(-1);
    }
    if (node === undefined) return false;
    if (this.execution === undefined) this.noteBranch(node);
    const execution = this.execution ?? path.restore(node);
    this.execution = undefined;
    path.take(node, execution);
    node.consumptions = this.runner.consumptions;
    this.reach(execution);
    return true;
  }

  private noteBranch({ option, instructions, contenders, depth, idle, tried }: Node): void {
    if (idle.length > 0 && tried.length === 0) return;
    this.sharedChoices = Math.min(this.sharedChoices ?? Infinity, depth + 1);
    const instruction = instructions[option?.kind === 'move' ? (contenders?.indexOf(option.contender) ?? 0) : 0];
    this.branching.set(instruction, (this.branching.get(instruction) ?? 0) + 1);
  }

  /** Looks at the state that an option has led to. */
  private reach(execution: Execution): void {
    const parent = this.path.nodes.at(-1);
    const contenders = execution.asked === undefined ? this.runner.contenders(execution) : undefined;
    if (contenders?.some(({ enabled }) => enabled) === false) {
      this.outcomes.conclude(execution);
      return this.endExecution(futureOf(contenders));
    }
    let asleep = parent?.asleepAfter() ?? [];
    const print = contenders && this.fingerprintOf(execution, contenders);
    const clocks = execution.configuration.images.map(({ sync }) => sync.clock);
    if (print && parent) {
      const isJump = parent.option?.kind === 'repeat' || parent.option?.kind === 'leap';
      if (!isJump && this.closesTurn(execution, print)) return;
      const visit = this.visits.get(print.exact);
      if (visit?.open !== undefined) return this.closeCycle(visit.open);
      if (visit?.future) {
        if (visit.asleep.every((image) => asleep.some((sleeper) => sleeper.image === image))) {
          return this.endExecution(this.packer.unpack(visit.future, clocks));
        }
        asleep = asleep.filter(({ image }) => visit.asleep.includes(image));
      }
    }
    const { images } = execution.configuration;
    const instructions = contenders?.map(({ image }) => images[image - 1].instruction) ?? [
      images[(execution.asked as number) - 1].instruction,
    ];
    const drowsy = parent ? this.drowsyAfter(parent) : [];
    const node = new Node(this.nodesMade++, this.depth, execution.history, contenders, instructions, asleep, drowsy);
    if (print) this.remember(node, execution, print, clocks);
    this.path.push(node, execution);
    this.execution = execution;
  }

  private drowsyAfter({ option, idle, drowsy }: Node): readonly number[] {
    return [...idle, ...drowsy].filter((image) => option?.kind !== 'move' || option.contender.image !== image);
  }

  private fingerprintOf(execution: Execution, contenders: readonly Contender[]): Fingerprint | undefined {
    const { images } = execution.configuration;
    const enabled = contenders.filter((contender) => contender.enabled);
    const mayPoll = enabled.some(
      ({ claims, image }) =>
        claims.length === 0 || claims.some(observes) || images[image - 1].instruction.op === 'image-inquiry',
    );
    if (!mayPoll && (this.executions === 0 || enabled.length === 1)) return undefined;
    const credit =
      FIRST_CREDIT +
      this.nodesMade * CREDIT_FOR_CHOICE +
      this.runner.settings.meter.steps * CREDIT_FOR_STEP -
      this.workSpent;
    const print = credit > 0 ? this.fingerprinter.take(execution, credit) : undefined;
    this.workSpent += print?.work ?? 0;
    this.path.cells = print?.cells ?? this.path.cells;
    return print;
  }

  private remember(node: Node, execution: Execution, print: Fingerprint, clocks: readonly Clock[]): void {
    node.clocks = clocks;
    node.visit = { asleep: node.asleep.map(({ image }) => image), open: node.index, future: undefined };
    this.visits.set(print.exact, node.visit);
    this.unclosed.push(node.visit);
    const clockReadings = execution.configuration.images.map(({ surroundings }) => surroundings.clockReadings);
    const { unpaced, counters, isPaced } = print;
    if (!isPaced && clockReadings.every((count) => count === 0)) return;
    node.pace = { unpaced, counters: counters.map(valueOf), clockReadings, hidden: this.paces.get(unpaced) };
    this.paces.set(unpaced, node);
  }

  /** Whether the state is one on the path, but for counters and clocks. If so, its time-outs become options there. */
  private closesTurn(execution: Execution, print: Fingerprint): boolean {
    const start = this.paces.size > 0 ? this.paces.get(print.unpaced) : undefined;
    const { history, configuration } = execution;
    if (start?.pace === undefined || start.history.jumps.length !== history.jumps.length) return false;
    const { counters, clockReadings } = start.pace;
    const turns = turnsLeft(print.counters, counters);
    if (turns <= FEW_TURNS) return false;
    const cycle = lastMoves(history, movesIn(history) - movesIn(start.history)).map(({ image }) => image);
    const options = new Map<string, Option>();
    if (turns < Infinity)
      options.set(String(print.counters.map(valueOf)), { kind: 'repeat', cycle, turns: turns - LAST_TURNS });
    for (const { index, surroundings } of configuration.images) {
      const key = `clock ${index}`;
      if (surroundings.clockReadings === clockReadings[index - 1] || start.timeOuts?.has(key)) continue;
      const milliseconds = this.rehearse(() => this.timeOuts.findLeap(copyExecution(execution), cycle, index));
      if (milliseconds === 0) return false;
      if (milliseconds !== undefined) options.set(key, { kind: 'leap', image: index, milliseconds });
    }
    for (const [key, option] of options) if (!start.timeOuts?.has(key)) start.addOption(option);
    start.timeOuts = new Set([...(start.timeOuts ?? []), ...options.keys()]);
    if (options.size > 0) start.noteCycle();
    this.closeCycle(start.index);
    return true;
  }

  /** What a look ahead finds is found again by the search, with a schedule that leads there. */
  private rehearse<Result>(work: () => Result): Result {
    const { runner } = this;
    const { ledger } = runner;
    runner.ledger = new Ledger(runner.program);
    try {
      return work();
    } finally {
      runner.ledger = ledger;
    }
  }

  /** The current option has led to an open state. */
  private closeCycle(index: number): void {
    const node = this.path.nodes.at(-1) as Node;
    const { option } = node;
    if (index === node.index && option?.kind === 'move') node.noteIdle(option.contender);
    else this.absorb(node, futureOf(node.contenders), index, false, []);
    if (option?.kind === 'move') this.noteStanding(node, option.contender);
  }

  private noteStanding(node: Node, contender: Contender): void {
    const { span } = node.instructions[node.contenders?.indexOf(contender) ?? 0];
    addPlaces(node.standing, [{ span, image: contender.image, note: 'waits in a loop, for a value to change' }]);
  }

  private endExecution(future: Future): void {
    if (this.executions++ === 0) this.firstChoices = this.depth;
    const parent = this.path.nodes.at(-1);
    if (parent) this.absorb(parent, future, Infinity, true, []);
  }

  /** Takes in what has been learnt of the node's current option. `low` is the earliest open state that it leads to. */
  private absorb(node: Node, future: Future, low: number, hasExit: boolean, standing: readonly Place[]): void {
    const option = node.option as Option;
    future.addCuts(node.consumptions);
    if (option.kind === 'move') {
      future.precedeBy(option.contender, (image) => node.reverse(option.contender, image));
      node.noteTried(option.contender);
    }
    node.future = future.joinedWith(node.future);
    node.hasExit ||= hasExit && !(option.kind === 'answer' && option.fails);
    if (low > node.index) return;
    node.low = Math.min(node.low, low);
    node.noteCycle();
    addPlaces(node.standing, standing);
    if (option.kind === 'move') this.noteStanding(node, option.contender);
  }

  /** All options of the last node have been tried. */
  private leave(): void {
    const node = this.path.nodes.at(-1) as Node;
    this.execution = undefined;
    const future =
      node.future === undefined || node.idle.length > 0
        ? futureOf(node.contenders).joinedWith(node.future)
        : node.future;
    const isRoot = node.low === node.index;
    // What a sleeping image leads to has been searched elsewhere.
    const isStuck = isRoot && !node.hasExit && (node.isOnCycle || node.asleep.length === 0);
    if (isStuck) this.outcomes.conclude(this.path.restore(node), node.standing);
    if (isStuck && this.executions++ === 0) this.firstChoices = this.depth;
    if (isRoot) this.close(node, future);
    if (node.pace) this.paces.set(node.pace.unpaced, node.pace.hidden);
    this.path.pop();
    const parent = this.path.nodes.at(-1);
    if (parent) this.absorb(parent, future, isRoot ? Infinity : node.low, isRoot || node.hasExit, node.standing);
  }

  /** The states that lead back to this one share its future. */
  private close(root: Node, future: Future): void {
    const { unclosed, packer } = this;
    const isWorthKeeping = future.size <= LARGEST_FUTURE;
    let shared: PackedFuture | undefined;
    for (let visit = unclosed.at(-1); visit && (visit.open as number) >= root.index; visit = unclosed.at(-1)) {
      unclosed.pop();
      visit.open = undefined;
      if (isWorthKeeping)
        visit.future =
          visit === root.visit ? packer.pack(future, root.clocks) : (shared ??= packer.pack(future, undefined));
    }
  }
}

function futureOf(contenders: readonly Contender[] = []): Future {
  const future = new Future();
  for (const contender of contenders) future.addContender(contender);
  return future;
}

function addPlaces(places: Place[], more: readonly Place[]): void {
  for (const place of more)
    if (!places.some(({ span, image }) => span === place.span && image === place.image)) places.push(place);
}
