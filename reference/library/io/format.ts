// Format specifications (13.2, 13.3).
import { BAD_FORMAT, Condition } from './conditions.js';

export interface DataEdit {
  readonly kind: 'data';
  readonly code: string;
  readonly width?: number;
  readonly digits?: number;
  readonly exponent?: number;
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
  /[\s,]*(?:(?<quoted>'(?:[^']|'')*'|"(?:[^"]|"")*")|(?<count>[-+]?\d+|\*)?\s*(?:(?<control>t[lr]?|s[sp]?|b[nz]|d[cp]|r[udzncp]|[xp/:$()h])(?<distance>(?<=t[lr]?)\s*\d+)?|(?<code>e[ns]?|[ibozfgdla])\s*(?<width>\d+)?(?:\s*\.\s*(?<digits>\d+)(?:e(?<exponent>\d+))?)?))/iy;

function parse(source: string): readonly Item[] {
  const invalid = (): Condition => new Condition(BAD_FORMAT, `the format ${source.trim()} is not valid`);
  const number = (digits: string | undefined): number | undefined =>
    digits === undefined ? undefined : Number(digits);
  let position = source.indexOf('(') + 1;
  if (!/^\s*\(/.test(source)) throw invalid();
  const parseItems = (): Item[] => {
    const items: Item[] = [];
    for (;;) {
      TOKEN.lastIndex = position;
      const token = TOKEN.exec(source)?.groups;
      if (token === undefined) throw invalid();
      position = TOKEN.lastIndex;
      const repeat = token.count === '*' ? Infinity : Number(token.count ?? 1);
      const control = token.control?.toLowerCase();
      if (control === ')') return items;
      if (control === '(') {
        items.push({ kind: 'group', repeat, items: parseItems(), parenthesised: true });
      } else if (control === 'h') {
        items.push({ kind: 'text', text: source.slice(position, (position += repeat)) });
      } else if (control !== undefined) {
        items.push({ kind: 'control', code: control, count: number(token.distance) ?? repeat });
      } else if (token.quoted !== undefined) {
        const [quote] = token.quoted;
        items.push({ kind: 'text', text: token.quoted.slice(1, -1).replaceAll(quote + quote, quote) });
      } else {
        const [width, digits, exponent] = [token.width, token.digits, token.exponent].map(number);
        const edit: DataEdit = { kind: 'data', code: token.code.toLowerCase(), width, digits, exponent };
        items.push({ kind: 'group', repeat, items: [edit], parenthesised: false });
      }
    }
  };
  return parseItems();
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
  let items = parse(source);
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
