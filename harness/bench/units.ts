// Numbers as a person reads them.
import type { Estimate } from './formats.js';

const timeUnits = ['ns', 'µs', 'ms', 's'];

const threeDigits = (value: number): string => (value >= 99.95 ? value.toFixed(0) : value.toPrecision(3));

/** The largest unit that leaves a time at least 1, and the nanoseconds in it. */
export function timeUnit(nanoseconds: number): { name: string; size: number } {
  const step = Math.min(Math.max(Math.floor(Math.log10(nanoseconds) / 3), 0), timeUnits.length - 1);
  return { name: timeUnits[step], size: 1000 ** step };
}

export function formatTime({ median, low, high }: Estimate): string {
  const { name, size } = timeUnit(median);
  return `${threeDigits(median / size)} ${name} (${threeDigits(low / size)}-${threeDigits(high / size)})`;
}

export const formatRatio = (ratio: number | undefined): string => (ratio === undefined ? '' : threeDigits(ratio));

export function formatChange(ratio: number): string {
  const percent = Math.round((ratio - 1) * 100);
  return `${percent > 0 ? '+' : ''}${percent}%`;
}

/** Of a row such as "put_4KiB". */
export function messageBytes(row: string): number {
  const [, count, prefix] = /(\d+)(Ki|Mi|)B$/.exec(row) ?? [];
  return Number(count) * 1024 ** ['', 'Ki', 'Mi'].indexOf(prefix);
}
