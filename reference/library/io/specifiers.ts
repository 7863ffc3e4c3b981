// What each input/output statement may specify (12.5.6 to 12.10), and the words that a specifier may choose from.
import type { InputOutputStatement } from '../../core/instructions.js';
import type { IntrinsicBase, Scalar } from '../../core/types.js';
import { BAD_OPTION, Condition } from './conditions.js';

/** The values of a statement's specifiers, by keyword. */
export type Specifiers = Readonly<Partial<Record<string, Scalar>>>;
/** The values for the specifiers that a statement defines. */
export type Answers = Partial<Record<string, Scalar>>;

/** The first word is the default. CONVERT= and ACCESS='APPEND' are common extensions. */
export const choices: Readonly<Record<string, readonly string[]>> = {
  access: ['sequential', 'direct', 'stream', 'append'],
  form: ['formatted', 'unformatted'],
  action: ['readwrite', 'read', 'write'],
  status: ['unknown', 'old', 'new', 'replace', 'scratch', 'keep', 'delete'],
  position: ['asis', 'rewind', 'append'],
  advance: ['yes', 'no'],
  asynchronous: ['no', 'yes'],
  blank: ['null', 'zero'],
  convert: ['little_endian', 'big_endian', 'native', 'swap'],
  decimal: ['point', 'comma'],
  delim: ['none', 'apostrophe', 'quote'],
  encoding: ['default', 'utf-8'],
  pad: ['yes', 'no'],
  round: ['processor_defined', 'up', 'down', 'zero', 'nearest', 'compatible'],
  sign: ['processor_defined', 'plus', 'suppress'],
};

/** The specifiers that choose among words, in lower case. */
export function optionsOf(specifiers: Specifiers, statement = 'data transfer'): Record<string, string> {
  const options: Record<string, string> = {};
  for (const [keyword, value] of Object.entries(specifiers)) {
    if (!(keyword in choices) || typeof value !== 'string') continue;
    options[keyword] = value.trimEnd().toLowerCase();
    if (choices[keyword].includes(options[keyword])) continue;
    throw new Condition(BAD_OPTION, `Bad ${keyword.toUpperCase()} parameter in ${statement} statement`);
  }
  return options;
}

export const FORMATTING_MODES = ['blank', 'decimal', 'delim', 'pad', 'round', 'sign'];
const connection = [
  'access',
  'action',
  'asynchronous',
  'convert',
  'encoding',
  'form',
  'position',
  'recl',
  ...FORMATTING_MODES,
];
const transfer = ['fmt', 'nml', 'advance', 'asynchronous', 'decimal', 'pos', 'rec', 'round'];
const properties =
  `direct exist formatted iolength name named nextrec number opened pending pos read readwrite sequential
  size stream unformatted write`.split(/\s+/);

/** Beside UNIT=, ERR=, IOSTAT= and IOMSG=, which all have. */
const accepted: Readonly<Partial<Record<InputOutputStatement, { inputs: string[]; outputs?: string[] }>>> = {
  open: { inputs: [...connection, 'file', 'status'], outputs: ['newunit'] },
  close: { inputs: ['status'] },
  read: { inputs: [...transfer, 'blank', 'pad', 'end', 'eor'], outputs: ['size', 'id'] },
  write: { inputs: [...transfer, 'delim', 'sign'], outputs: ['id'] },
  wait: { inputs: ['id', 'end', 'eor'] },
  inquire: { inputs: ['file', 'id'], outputs: [...connection, ...properties] },
};

export function roleOf(statement: InputOutputStatement, keyword: string): 'input' | 'output' | undefined {
  const { inputs = [], outputs = [] } = accepted[statement] ?? {};
  if (['unit', 'err', ...inputs].includes(keyword)) return 'input';
  return ['iostat', 'iomsg', ...outputs].includes(keyword) ? 'output' : undefined;
}

export function typeOfSpecifier(keyword: string): IntrinsicBase {
  if (/^(exist|named|opened|pending)$/.test(keyword)) return 'logical';
  return /^(unit|id|iolength|iostat|newunit|nextrec|number|pos|recl?|size)$/.test(keyword) ? 'integer' : 'character';
}
