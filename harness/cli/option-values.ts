import { InvalidArgumentError } from 'commander';
import { mostImages } from '../programs/images.js';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export const positiveInteger = wholeNumber(1, 999_999);
export const imageCount = wholeNumber(1, mostImages);
export const seedNumber = wholeNumber(0, 2 ** 32 - 1);

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
