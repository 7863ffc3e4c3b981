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

const MOST_REMEMBERED = 1000;
const remembered = new Map<string, readonly Item[]>();

function itemsOf(source: string): readonly Item[] {
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  const items = remembered.get(source) ?? parse(source);
  remembered.set(source, items);
  return items;
}

const hasData = (item: Item): boolean => item.kind === 'data' || (item.kind === 'group' && item.items.some(hasData));

function* expand(items: readonly Item[]): Generator<Edit> {
  for (const item of items) {
    if (item.kind !== 'group') yield item;
    else if (item.repeat === Infinity && !hasData(item))
      throw new Condition(BAD_FORMAT, 'a format repeats without end');
    else for (let turn = 0; turn < item.repeat; turn++) yield* expand(item.items);
  }
}

/** The descriptors in the order of their use. At the format's end come `:` and `/`, and then it reverts (13.4). */
export function* editsOf(source: string): Generator<Edit, never> {
  let items = itemsOf(source);
  for (;;) {
    yield* expand(items);
    yield { kind: 'control', code: ':', count: 1 };
    items = items.slice(
      Math.max(
        0,
        items.findLastIndex((item) => item.kind === 'group' && item.parenthesised),
      ),
    );
    if (!items.some(hasData)) throw new Condition(BAD_FORMAT, 'the format has no data edit descriptor for an item');
    yield { kind: 'control', code: '/', count: 1 };
  }
}
