import { decodeText } from '../bytes.js';
import type { Configuration, Image } from '../machine/state/configuration.js';
import type { Outcome } from '../reports.js';

/** Stands for the non-zero status that a processor chooses after an error condition. */
const errorConditionStatus = 1;

function erringImages({ images }: Configuration): Image[] {
  return images.filter(({ sync }) => sync.ending?.error);
}

/** The code of the first image in error termination, else the first non-zero STOP code in image order. */
export function exitStatus(configuration: Configuration): number {
  const [erring] = erringImages(configuration);
  if (erring) return erring.sync.ending?.status ?? errorConditionStatus;
  return configuration.images.map(({ sync }) => sync.ending?.status ?? 0).find((status) => status !== 0) ?? 0;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

/** Any image that reaches error termination may be the first to, and then only its own output is sure. */
export function outcomesOf(configuration: Configuration, printed: readonly string[]): Outcome[] {
  const stdout = printed.map((text) => linesOf(decodeText(text)));
  const erring = erringImages(configuration);
  if (erring.length === 0) return [{ status: exitStatus(configuration), stdout }];
  return erring.map(({ index, sync }) => ({
    status: sync.ending?.status ?? errorConditionStatus,
    stdout,
    guaranteed: stdout.map((lines, position) => (position + 1 === index ? lines.length : 0)),
    ...(sync.ending?.status === undefined && { anyFailureStatus: true as const }),
  }));
}
