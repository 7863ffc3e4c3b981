// The path from the start to the state that is being searched, and the way back to any state on it.
//
// Some states are saved as copies. Any other is reached by replaying from the nearest saved one before it. A state is
// saved when that replay would cost more than the copy, so small configurations are saved at every choice and large
// ones seldom.
import { copyExecution, type Execution } from '../execution/execution.js';
import { movesIn } from '../execution/history.js';
import type { Runner } from '../execution/runner.js';
import type { Node } from './nodes.js';
import type { TimeOuts } from './time-outs.js';

/** Copying this many cells costs about as much as a step. */
const CELLS_IN_STEP = 50;
const STEPS_IN_MOVE = 100;
const MOST_SAVED_CELLS = 2 ** 24;
/** What an image takes beside its variables, in cells. */
const SIZE_OF_IMAGE = 200;

export class Path {
  readonly nodes: Node[] = [];
  /** The size of the latest state whose size is known. */
  cells = 0;
  /** Most searches never go back, and save nothing. One that goes back to few of its nodes saves few. */
  private restores = 0;
  private pushes = 0;
  private savedCells = 0;
  private movesSinceSave = 0;
  private stepsAtSave = 0;

  constructor(
    private readonly runner: Runner,
    private readonly timeOuts: TimeOuts,
    private readonly begin: () => Execution | undefined,
  ) {}

  push(node: Node, execution: Execution): void {
    this.nodes.push(node);
    this.pushes++;
    this.maySave(node, execution);
  }

  pop(): Node {
    const node = this.nodes.pop() as Node;
    this.forget(node);
    return node;
  }

  /** A state of its own that is that of the node. */
  restore(node: Node): Execution {
    const { depth, saved } = node;
    this.restores++;
    // A small state need not be kept for the nodes below, as those are saved themselves.
    if (saved && node.isExhausted && this.cells < STEPS_IN_MOVE * CELLS_IN_STEP) {
      this.forget(node);
      return saved;
    }
    let at = depth;
    while (at >= 0 && !this.nodes[at].saved) at--;
    const execution = at < 0 ? (this.begin() as Execution) : copyExecution(this.nodes[at].saved as Execution);
    this.movesSinceSave = 0;
    if (at >= 0) this.stepsAtSave = this.runner.settings.meter.steps;
    for (at = Math.max(at, 0); at < depth; at++) {
      this.take(this.nodes[at], execution);
      this.maySave(this.nodes[at + 1], execution);
    }
    if (depth === 0) this.maySave(this.nodes[0], execution);
    return execution;
  }

  /** Takes the node's current option. */
  take({ option, contenders = [] }: Node, execution: Execution): void {
    const { runner, timeOuts } = this;
    this.movesSinceSave++;
    if (option?.kind === 'move') return runner.move(execution, option.contender.image, contenders);
    if (option?.kind === 'answer') return runner.answer(execution, option.fails);
    if (option?.kind === 'repeat') timeOuts.follow(execution, option.cycle);
    const position = movesIn(execution.history);
    if (option?.kind === 'repeat')
      timeOuts.jump(execution, { position, moves: option.cycle.length, turns: option.turns });
    else if (option) timeOuts.jump(execution, { position, image: option.image, milliseconds: option.milliseconds });
    runner.consumptions = [];
  }

  private forget(node: Node): void {
    this.savedCells -= node.savedCells;
    [node.saved, node.savedCells] = [undefined, 0];
  }

  private maySave(node: Node, execution: Execution): void {
    const mayBranch = node.contenders === undefined || node.contenders.filter(({ enabled }) => enabled).length > 1;
    const spacing = !mayBranch ? 16 : this.restores * 3 > this.pushes ? 0 : 4;
    if (this.restores === 0 || node.saved || this.movesSinceSave < spacing) return;
    const { steps } = this.runner.settings.meter;
    let cells = this.cells;
    for (const storage of execution.configuration.largeObjects)
      cells = Math.max(cells, storage.cells * execution.configuration.images.length);
    const replay = steps - this.stepsAtSave + (this.movesSinceSave + 1) * STEPS_IN_MOVE;
    // The fuller the store of copies, the more a new one has to save.
    const room = 1 - (this.savedCells + cells) / MOST_SAVED_CELLS;
    if (replay * CELLS_IN_STEP * room <= cells) return;
    node.saved = copyExecution(execution);
    node.savedCells = cells + SIZE_OF_IMAGE * execution.configuration.images.length;
    this.savedCells += node.savedCells;
    [this.movesSinceSave, this.stepsAtSave] = [0, steps];
  }
}
