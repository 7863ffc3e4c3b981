// The choices that an execution has made. It is a list from the latest back, so that copies share their past.
import type { Instruction } from '../../core/instructions.js';
import { formatSchedule, type InjectedFailure, type Jump } from './schedule.js';

export interface Move {
  readonly previous: Move | undefined;
  /** How many moves came before it. */
  readonly position: number;
  readonly image: number;
  /** Undefined if the image only went on computing. */
  readonly instruction: Instruction | undefined;
  /** Whether another image could have gone instead, and so the schedule names this one. */
  readonly wasChoice: boolean;
}

export interface History {
  readonly latest: Move | undefined;
  readonly failures: readonly InjectedFailure[];
  readonly jumps: readonly Jump[];
  /** Whether the choices were made with no image parked. */
  readonly isUnparked: boolean;
  /** Whether a choice was made while an image was still computing. */
  readonly hasYielded: boolean;
}

export const emptyHistory: History = {
  latest: undefined,
  failures: [],
  jumps: [],
  isUnparked: false,
  hasYielded: false,
};

export const movesIn = ({ latest }: History): number => (latest ? latest.position + 1 : 0);

export function lastMoves({ latest }: History, count = Infinity): Move[] {
  const moves: Move[] = [];
  for (let move = latest; move && moves.length < count; move = move.previous) moves.push(move);
  return moves.reverse();
}

/** An image is parked no sooner than its third time at one instruction, so until then the two versions agree. */
function repeatsInstruction(moves: readonly Move[]): boolean {
  const movers = new Map<Instruction | undefined, Set<number>>();
  return moves.some(({ instruction, image }) => {
    const images = movers.get(instruction) ?? new Set();
    movers.set(instruction, images);
    return images.size === images.add(image).size;
  });
}

export function scheduleOf(history: History): string {
  const { failures, jumps, isUnparked, hasYielded } = history;
  const moves = lastMoves(history);
  const choices = moves.filter(({ wasChoice }) => wasChoice).map(({ image }) => image);
  const isSecond = isUnparked && (hasYielded || jumps.length > 0 || (choices.length > 0 && repeatsInstruction(moves)));
  return formatSchedule({ version: isSecond ? 2 : 1, choices, failures, jumps });
}
