// The modes of a formatted transfer (12.5.2).
import { toUtf8 } from '../../bytes.js';
import type { IntrinsicType } from '../../core/types.js';

export interface Modes {
  scale: number;
  plus: boolean;
  blanksAreZeros: boolean;
  comma: boolean;
  /** The second letter of a rounding edit descriptor. */
  round: string;
  advancing: boolean;
  /** After `$`, nothing ends the record. */
  keepsRecord: boolean;
  /** A child statement does not advance (12.6.2.4). */
  readonly isChild: boolean;
  readonly pads: boolean;
  /** The quote put round strings, or empty; undefined if the program has not chosen. */
  readonly delimiter: string | undefined;
  /** Undefined for an internal file. */
  readonly encoding: string | undefined;
}

const delimiters: Partial<Record<string, string>> = { quote: '"', apostrophe: "'", none: '' };

export function modesOf(given: Record<string, string>, ofUnit?: Record<string, string>): Modes {
  const { sign, blank, decimal, round = 'n', advance, pad, delim, encoding = 'default' } = { ...ofUnit, ...given };
  return {
    scale: 0,
    plus: sign === 'plus',
    blanksAreZeros: blank === 'zero',
    comma: decimal === 'comma',
    round: round[0],
    advancing: advance !== 'no' && advance !== 'child',
    keepsRecord: false,
    isChild: advance === 'child',
    pads: pad !== 'no',
    delimiter: delimiters[delim],
    encoding: ofUnit && encoding,
  };
}

/** The bytes that stand for characters of kind 4 in an external file. */
export function encoded(field: string, { base, kind }: IntrinsicType, { encoding }: Modes): string {
  if (base !== 'character' || kind === 1 || encoding === undefined) return field;
  return encoding === 'utf-8' ? toUtf8(field) : field.replace(/[\u0100-\uffff]/g, '?');
}
