// The lists of coarray statements, image selectors and cobounds, seen as tokens: which words in them are the keywords
// of specifiers, and what is wrong with one that the grammar has refused.
import type { ATNState, Parser, Token } from 'antlr4ng';
import { FortranParser as T } from '../../grammar/generated/FortranParser.js';
import { closes, opens, wordOf } from './tokens.js';

interface Form {
  readonly title: string;
  /** The grammar's rule for its specifiers. */
  readonly specifiers: number;
  /** What must come before them. */
  readonly needs: readonly string[];
  /** How many operands there may be, if more than it needs. */
  readonly most?: number;
}

const form = (title: string, specifiers: number, needs: string[] = [], most?: number): Form => ({
  title,
  specifiers,
  needs,
  most,
});

const statementForms = new Map([
  [T.SYNCALL, form('SYNC ALL', T.RULE_syncStat)],
  [T.SYNCIMAGES, form('SYNC IMAGES', T.RULE_syncStat, ['an image set'])],
  [T.SYNCMEMORY, form('SYNC MEMORY', T.RULE_syncStat)],
  [T.SYNCTEAM, form('SYNC TEAM', T.RULE_syncStat, ['a team'])],
  [T.EVENTPOST, form('EVENT POST', T.RULE_syncStat, ['an event variable'])],
  [T.EVENTWAIT, form('EVENT WAIT', T.RULE_eventWaitSpec, ['an event variable'])],
  [T.NOTIFYWAIT, form('NOTIFY WAIT', T.RULE_eventWaitSpec, ['a notify variable'])],
  [T.LOCK, form('LOCK', T.RULE_lockStat, ['a lock variable'])],
  [T.UNLOCK, form('UNLOCK', T.RULE_syncStat, ['a lock variable'])],
  [T.CRITICAL, form('CRITICAL', T.RULE_syncStat)],
  [T.FORMTEAM, form('FORM TEAM', T.RULE_formTeamSpec, ['a team number', 'a team variable'])],
  [T.CHANGETEAM, form('CHANGE TEAM', T.RULE_syncStat, ['a team'], Infinity)],
  [T.ENDTEAM, form('END TEAM', T.RULE_syncStat)],
  [T.ALLOCATE, form('ALLOCATE', T.RULE_allocOpt, ['a variable'], Infinity)],
  [T.DEALLOCATE, form('DEALLOCATE', T.RULE_deallocOpt, ['a variable'], Infinity)],
  [T.STOP, form('STOP', T.RULE_quietSpec, [], 1)],
  [T.ERRORSTOP, form('ERROR STOP', T.RULE_quietSpec, [], 1)],
]);
const imageSelector = form('an image selector', T.RULE_imageSelectorSpec, ['a cosubscript'], Infinity);

/** What messages call the statement or image selector that begins with this token. */
export const titleOf = (first: Token | null | undefined): string =>
  (statementForms.get(first?.type ?? 0) ?? imageSelector).title;

const specifierTypes = new Map(
  T.symbolicNames
    .slice(T.ACQUIRED_LOCK, T.UNTIL_COUNT + 1)
    .map((name, offset) => [String(name).toLowerCase(), T.ACQUIRED_LOCK + offset]),
);

/** These two have a list without parentheses. */
const isStop = ({ type }: Token): boolean => type === T.STOP || type === T.ERRORSTOP;

/** Marks STAT in `stat=` and the like. Elsewhere, as in a procedure's arguments, they are ordinary names. */
export function markSpecifiers(tokens: readonly Token[]): void {
  const takesSpecifiers = [false];
  tokens.forEach((token, position) => {
    if (isStop(token)) takesSpecifiers[0] = true;
    else if (closes(token)) takesSpecifiers.pop();
    else if (opens(token))
      takesSpecifiers.push(token.type === T.OPEN_BRACKET || statementForms.has(tokens[position - 1]?.type));
    else if (takesSpecifiers.at(-1) && tokens[position + 1]?.type === T.EQUALS)
      token.type = specifierTypes.get(wordOf(token)) ?? token.type;
  });
}

/** The tokens between two commas. Of a nested list it holds only the brackets. */
type Item = Token[];

interface List {
  /** The positions of its brackets; for STOP, of the keyword and the end of the statement. */
  readonly start: number;
  end?: number;
  readonly items: Item[];
  readonly outer?: List;
}

function listsIn(tokens: readonly Token[]): List[] {
  const lists: List[] = [];
  let list: List | undefined;
  tokens.forEach((token, position) => {
    if (list && closes(token)) [list.end, list] = [position, list.outer];
    if (token.type === T.COMMA) list?.items.push([]);
    else list?.items.at(-1)?.push(token);
    if (opens(token) || isStop(token))
      lists.push(
        (list = { start: position, end: isStop(token) ? tokens.length : undefined, items: [[]], outer: list }),
      );
  });
  return lists;
}

export interface Fault {
  readonly tokens: readonly Token[];
  readonly message: string;
  readonly clause?: string;
}

const has = (item: readonly Token[], type: number): boolean => item.some((token) => token.type === type);
const keywordOf = (item: Item): string | undefined =>
  item[1]?.type === T.EQUALS ? item[0].text?.toUpperCase() : undefined;
const conjunction = (words: readonly string[]): string => words.join(', ').replace(/, (?!.*,)/, ' and ');

function faultInOperands(
  { title, specifiers, needs, most = needs.length }: Form,
  { items }: List,
  whole: readonly Token[],
  { atn }: Parser,
): Fault | undefined {
  const allowed = atn
    .nextTokens(atn.ruleToStartState[specifiers] as ATNState)
    .toArray()
    .map((type) => `${T.symbolicNames[type]}=`);
  for (const [position, tokens] of items.entries()) {
    const keyword = keywordOf(tokens);
    const fault = (message: string): Fault => ({ tokens, message });
    if (keyword && !allowed.includes(`${keyword}=`))
      return fault(`${title} has no specifier ${keyword}=; it takes ${conjunction(allowed)}`);
    if (has(tokens, T.COLON)) return fault('a single value is needed here, not a range');
    if (keyword || tokens.length === 0) continue;
    if (items.slice(0, position).some(keywordOf))
      return fault('an operand without a keyword cannot follow a specifier');
    if (position >= most)
      return fault(`${title} is given too many operands; its specifiers are ${conjunction(allowed)}`);
  }
  const missing = needs[items.filter((item) => item.length > 0 && !keywordOf(item)).length];
  return missing ? { tokens: whole, message: `${title} needs ${missing}` } : undefined;
}

/** The operands that are more than an expression. */
function faultInShape(statement: number, { items }: List): Fault | undefined {
  const operands = items.filter((item) => item.length > 0 && !keywordOf(item));
  if (statement === T.CHANGETEAM) {
    const tokens = operands.slice(1).find((item) => !has(item, T.OPEN_BRACKET) || !has(item, T.ARROW));
    return tokens && { tokens, message: 'name[cobounds] => coarray is needed here', clause: '11.1.5' };
  }
  if (statement !== T.ALLOCATE && statement !== T.DEALLOCATE) return undefined;
  const tokens = operands.find(([{ type }]) => type !== T.NAME);
  return tokens && { tokens, message: 'a variable is needed here' };
}

function faultInCobounds({ items }: List, owner: string, clause: string): Fault | undefined {
  if (items.some((item) => item.length === 0)) return undefined;
  const odd = items.find((item) => keywordOf(item) || item.filter(({ type }) => type === T.COLON).length > 1);
  if (odd) return { tokens: odd, message: 'a bound, or a pair such as 0:9, is needed here', clause };
  const open = items.slice(0, -1).find((item) => [T.STAR, T.COLON].includes(item[item.length - 1].type));
  if (open) return { tokens: open, message: `only the last upper cobound of ${owner} may be left open`, clause };
  const last = items[items.length - 1];
  if (last[last.length - 1].type === T.STAR) return undefined;
  return { tokens: last, message: `the last upper cobound of ${owner} must be *`, clause };
}

/** The cobounds of an entity or of the CODIMENSION attribute. */
function faultInDeclaration(list: List, tokens: readonly Token[], isAttribute: boolean): Fault | undefined {
  const { start, end = start } = list;
  const afterName = listsIn(tokens).find((bounds) => bounds.end === start - 1)?.start ?? start;
  const named = isAttribute ? tokens.findIndex(({ type }) => type === T.COLONS) + 1 : afterName - 1;
  const name = wordOf(tokens[named]) || 'a coarray';
  if (!tokens.some(({ text }) => text?.toLowerCase() === 'allocatable')) return faultInCobounds(list, name, '8.5.6.3');
  const message = `the coarray ${name} is allocatable, so its cobounds must be deferred, as in [:]`;
  return { tokens: tokens.slice(start, end + 1), message, clause: '8.5.6.2' };
}

function faultInBrackets(list: List, tokens: readonly Token[], parser: Parser): Fault | undefined {
  const { start, end = start, outer } = list;
  const rules = parser.getRuleInvocationStack();
  if (!outer && rules.some((rule) => ['entity', 'attribute', 'codimensionStmt'].includes(rule)))
    return faultInDeclaration(list, tokens, rules.includes('attribute'));
  const item = outer?.items.find((each) => each.includes(tokens[start])) ?? [];
  const statement = outer && tokens[outer.start - 1]?.type;
  const name = wordOf(item.slice(0, item.indexOf(tokens[start])).findLast(wordOf));
  if (statement === T.ALLOCATE && !keywordOf(item) && item.at(-1) === tokens[end])
    return faultInCobounds(list, name, '9.7.1.1');
  if (statement === T.CHANGETEAM && has(item, T.ARROW)) return faultInCobounds(list, name, '11.1.5');
  return faultInOperands(imageSelector, list, tokens.slice(start, end + 1), parser);
}

function faultIn(list: List, tokens: readonly Token[], parser: Parser): Fault | undefined {
  const [before, opener] = [tokens[list.start - 1], tokens[list.start]];
  if (opener.type === T.OPEN_BRACKET)
    return [T.NAME, T.CLOSE_PAREN].includes(before?.type) ? faultInBrackets(list, tokens, parser) : undefined;
  if (before && isStop(before)) return undefined;
  const keyword = isStop(opener) ? opener : before;
  const statement = statementForms.get(keyword?.type);
  const whole = tokens.slice(tokens.indexOf(keyword));
  return statement && (faultInOperands(statement, list, whole, parser) ?? faultInShape(keyword.type, list));
}

/** Says in the standard's terms why the parser stopped at this position, if that is in or before one of these lists. */
export function explainSyntaxError(tokens: readonly Token[], position: number, parser: Parser): Fault | undefined {
  const previous = tokens[position - 1];
  const { title, needs = [] } = statementForms.get(previous?.type) ?? {};
  if (needs.length > 0) return { tokens: [previous], message: `${title} needs ${conjunction(needs)} in parentheses` };
  if (tokens[0].type === T.CODIMENSION && !has(tokens, T.OPEN_BRACKET))
    return { tokens, message: 'CODIMENSION takes square brackets, as in codimension a[*]', clause: '8.6.5' };
  // Only what follows its brackets tells the cobounds of an allocation from an image selector.
  const reach = parser.getRuleInvocationStack()[0] === 'allocateObject' ? 1 : 0;
  const around = listsIn(tokens).filter(({ start, end = -1 }) => start < position && position <= end + reach);
  return around.reverse().flatMap((list) => faultIn(list, tokens, parser) ?? [])[0];
}
