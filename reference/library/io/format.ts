// Format specifications (13.2, 13.3).
import { BAD_FORMAT, Condition } from './conditions.js';

export interface DataEdit {
  readonly kind: 'data';
  readonly code: string;
  readonly width?: number;
  readonly digits?: number;
  readonly exponent?: number;
  /** Of DT. */
  readonly typeName?: string;
  readonly values?: readonly number[];
}

export type Edit =
  | DataEdit
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'control'; readonly code: string; readonly count: number };

type Item = Edit | Group;

interface Group {
  readonly kind: 'group';
  readonly repeat: number;
  readonly items: readonly Item[];
  /** False for a repeated descriptor, to which format control never reverts. */
  readonly parenthesised: boolean;
}

const TOKEN =
  /,*(?<count>[-+]?\d+|\*)?(?:(?<control>t[lr]?|s[sp]?|b[nz]|d[cp]|r[udzncp]|[xp/:$()])(?<distance>(?<=t[lr]?)\d+)?|(?<defined>dt"?)(?:\((?<values>[-+]?\d+(?:,[-+]?\d+)*)\))?|(?<code>e[nsx]?|[ibozfgdla])(?<width>\d+)?(?:\.(?<digits>\d+)(?:e(?<exponent>\d+))?)?|(?<text>"))/y;

/** Blanks mean nothing outside strings (13.3.2). Each string or H descriptor is set aside, and leaves a quote. */
function squeezed(source: string): { code: string; texts: string[] } {
  const texts: string[] = [];
  const pieces = /'(?:[^']|'')*'|"(?:[^"]|"")*"|(\d+)\s*h|\S/gi;
  let code = '';
  for (let match; (match = pieces.exec(source));) {
    const [piece, count] = match;
    if (count) texts.push(source.slice(pieces.lastIndex, (pieces.lastIndex += Number(count))));
    else if (piece.length > 1) texts.push(piece.slice(1, -1).replaceAll(piece[0] + piece[0], piece[0]));
    code += piece.length > 1 ? '"' : piece.replace('"', "'").toLowerCase();
  }
  return { code, texts };
}

function parse(source: string): readonly Item[] {
  const invalid = (): Condition => new Condition(BAD_FORMAT, `the format ${source.trim()} is not valid`);
  const number = (digits: string | undefined): number | undefined =>
    digits === undefined ? undefined : Number(digits);
  const { code, texts } = squeezed(source);
  let position = 1;
  if (code[0] !== '(') throw invalid();
  const parseItems = (): Item[] => {
    const items: Item[] = [];
    for (;;) {
      TOKEN.lastIndex = position;
      const token = TOKEN.exec(code)?.groups;
      if (token === undefined) throw invalid();
      position = TOKEN.lastIndex;
      const { control } = token;
      const repeat = token.count === '*' ? Infinity : Number(token.count ?? 1);
      if (control !== 'p' && ((repeat < 1 && control !== 'x') || (repeat === Infinity && control !== '(')))
        throw invalid();
      if (control === ')') return items;
      if (control === '(') {
        items.push({ kind: 'group', repeat, items: parseItems(), parenthesised: true });
      } else if (control !== undefined) {
        items.push({ kind: 'control', code: control, count: number(token.distance) ?? repeat });
      } else if (token.defined !== undefined) {
        const [typeName, values] = [token.defined === 'dt' ? '' : texts.shift(), token.values?.split(',').map(Number)];
        items.push({
          kind: 'group',
          repeat,
          items: [{ kind: 'data', code: 'dt', typeName, values }],
          parenthesised: false,
        });
      } else if (token.text !== undefined) {
        items.push({ kind: 'text', text: texts.shift() ?? '' });
      } else {
        const [width, digits, exponent] = [token.width, token.digits, token.exponent].map(number);
        // Compilers take a bare L for L1.
        const edit: DataEdit = {
          kind: 'data',
          code: token.code,
          width: token.code === 'l' ? width || 1 : width,
          digits,
          exponent,
        };
        items.push({ kind: 'group', repeat, items: [edit], parenthesised: false });
      }
    }
  };
  return parseItems();
}

const hasData = (item: Item): boolean => item.kind === 'data' || (item.kind === 'group' && item.items.some(hasData));

/** A format laid out flat, so that a place in it is a number. */
type Step =
  | Edit
  | { readonly kind: 'open'; readonly repeat: number }
  | { readonly kind: 'close' | 'revert'; readonly start: number }
  | { readonly kind: 'refuse'; readonly message: string };

function layOut(item: Item, steps: Step[]): void {
  if (item.kind !== 'group') steps.push(item);
  else if (item.repeat === Infinity && !hasData(item))
    steps.push({ kind: 'refuse', message: 'a format repeats without end' });
  else {
    if (item.repeat > 1) steps.push({ kind: 'open', repeat: item.repeat });
    const start = steps.length;
    for (const inner of item.items) layOut(inner, steps);
    if (item.repeat > 1) steps.push({ kind: 'close', start });
  }
}

/** At the format's end come `:` and `/`, and then it reverts (13.4). */
function stepsOf(items: readonly Item[]): Step[] {
  const steps: Step[] = [];
  const reverted = Math.max(
    0,
    items.findLastIndex((item) => item.kind === 'group' && item.parenthesised),
  );
  for (const item of items.slice(0, reverted)) layOut(item, steps);
  const start = steps.length;
  for (const item of items.slice(reverted)) layOut(item, steps);
  steps.push({ kind: 'control', code: ':', count: 1 });
  if (!items.slice(reverted).some(hasData))
    steps.push({ kind: 'refuse', message: 'the format has no data edit descriptor for an item' });
  steps.push({ kind: 'control', code: '/', count: 1 }, { kind: 'revert', start });
  return steps;
}

const MOST_REMEMBERED = 1000;
const remembered = new Map<string, readonly Step[]>();

export interface FormatControl {
  readonly steps: readonly Step[];
  next: number;
  /** For each repeated group that is open, innermost last. */
  readonly turnsLeft: number[];
}

export function formatControl(source: string): FormatControl {
  let steps = remembered.get(source);
  if (steps === undefined) {
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(source, (steps = stepsOf(parse(source))));
  }
  return { steps, next: 0, turnsLeft: [] };
}

export function nextEdit(control: FormatControl): Edit {
  const { steps, turnsLeft } = control;
  for (;;) {
    const step = steps[control.next++];
    switch (step.kind) {
      case 'open':
        turnsLeft.push(step.repeat);
        break;
      case 'close':
        if (--turnsLeft[turnsLeft.length - 1] > 0) control.next = step.start;
        else turnsLeft.pop();
        break;
      case 'revert':
        control.next = step.start;
        break;
      case 'refuse':
        throw new Condition(BAD_FORMAT, step.message);
      default:
        return step;
    }
  }
}

export function isWholeFormat(source: string): boolean {
  let depth = 0;
  return [...squeezed(source).code].some(
    (character) => (character === '(' ? ++depth : character === ')' && --depth) === 0,
  );
}
