// The program under construction, and the point in it at which statements are being added.
import type { Feature } from '../features.js';
import type { Code } from '../layout.js';
import type { Place } from './places.js';
import type { Random } from './random.js';

export interface Procedure {
  readonly name: string;
  /** Its SUBROUTINE or FUNCTION statement. */
  readonly head: string;
  /** The declarations of its dummy arguments and result. */
  readonly characteristics: Code;
  readonly body: Code;
}

/** A lock, event or atom: `at()` is this image's, and `at(image)` another's. */
export type SyncVariable = (image?: string) => string;

/** The parts of the text that any statement may add to. */
export interface Draft {
  readonly features: ReadonlySet<Feature>;
  readonly moduleDeclarations: Code;
  /** These see the module's declarations only. */
  readonly moduleProcedures: Procedure[];
  readonly declarations: Code;
  /** Gives each saved variable its first value. */
  readonly prologue: Code;
  readonly procedures: Procedure[];
  names: number;
  /** An estimate of the executions that the reference will need. */
  schedules: number;
}

export interface Team {
  /** The variables that hold this image's index in the team, and the team's size. */
  readonly me: string;
  readonly size: string;
  /** How many teams may be running the same statements. */
  readonly siblings: number;
  /** Absent for the initial team. */
  readonly formed?: { readonly variable: string; readonly parent: Team };
}

export interface Scope {
  readonly random: Random;
  readonly draft: Draft;
  readonly team: Team;
  /** Variables that are defined here, and that later statements may use again. */
  readonly places: Place[];
  readonly code: Code;
  /** Declarations of the innermost BLOCK or procedure, if this is its own body. */
  readonly locals?: Code;
  /** Coarrays that have been allocated in this scope and do not end with it by themselves. */
  readonly allocated: string[];
  /** Dummy arguments, by their type, that are used in place of the next new variable of that type. */
  readonly lent?: Map<string, SyncVariable>;
  readonly inLoop: boolean;
  readonly depth: number;
}

/** Statements that every image of the team executes, and that leave no access to any image's data unordered. */
export type Episode = (scope: Scope) => void;

const mostSchedules = 24;

export const has = ({ draft }: Scope, feature: Feature): boolean => draft.features.has(feature);

export const uses = (scope: Scope, feature: Feature, probability: number): boolean =>
  has(scope, feature) && scope.random.chance(probability);

/** Each choice, with the features that it needs. */
export type Choices<Choice> = readonly (readonly [Choice, ...Feature[]])[];

/** One of the choices whose features are on. A choice that is listed twice is twice as likely. */
export function choose<Choice>(scope: Scope, choices: Choices<Choice>): Choice {
  return scope.random.pick(choices.filter(([, ...needed]) => needed.every((feature) => has(scope, feature))))[0];
}

export const freshName = ({ draft }: Scope, prefix: string): string => `${prefix}${++draft.names}`;

export function declare(scope: Scope, type: string, prefix: string, suffix = ''): string {
  const name = freshName(scope, prefix);
  scope.draft.declarations.push(`${type} :: ${name}${suffix}`);
  return name;
}

/** Adds a definition that many statements share, unless its first line is there already. */
export function defineOnce(code: Code, definition: Code): void {
  if (!code.includes(definition[0])) code.push(...definition);
}

export function subroutine(name: string, dummies: string, characteristics: Code, body: Code, prefix = ''): Procedure {
  return { name, head: `${prefix} subroutine ${name}(${dummies})`.trim(), characteristics, body };
}

export function emit(scope: Scope, ...code: Code): void {
  scope.code.push(...code);
}

export function innerScope(scope: Scope, changes: Partial<Scope> = {}): Scope {
  const fresh = { code: [], locals: undefined, allocated: [], places: [...scope.places], depth: scope.depth + 1 };
  return { ...scope, ...fresh, ...changes };
}

/** Whether images may compete here in so many orders, given that the reference must try them all. */
export function mayCompete({ draft, team, inLoop }: Scope, orders: number): boolean {
  const schedules = draft.schedules * orders ** team.siblings;
  if (inLoop || schedules > mostSchedules) return false;
  draft.schedules = schedules;
  return true;
}

/** The label says what was tested, and groups failures. `id` is the image's index in the initial team. */
export const show = (label: string, ...items: string[]): string =>
  `print '(*(g0,:,1x))', ${[`'${label}'`, 'id', ...items].join(', ')}`;

/** The image that is `shift` places further round the team. Every image gets a different one. */
export function neighbour({ me, size }: Team, shift: number): string {
  return shift === 0 ? me : `modulo(${plus(me, shift - 1)}, ${size}) + 1`;
}

export const plus = (text: string, addend: number): string =>
  addend === 0 ? text : `${text} ${addend < 0 ? '-' : '+'} ${Math.abs(addend)}`;

/** Sometimes gives the statement STAT=, and shows that it became zero. `write` puts the specifiers in place. */
export function checked(scope: Scope, write: (specifiers: string[]) => string, takesMessage = true): Code {
  if (!uses(scope, 'stat', 0.2)) return [write([])];
  if (!takesMessage || scope.random.chance(0.6)) return ['stat = -1', write(['stat=stat']), show('stat', 'stat')];
  return ['stat = -1', "message = 'none'", write(['stat=stat', 'errmsg=message']), show('errmsg', 'stat', 'message')];
}

/** A statement that is a keyword and a list, with the optional STAT= of `checked`. */
export function statement(scope: Scope, keyword: string, ...items: string[]): Code {
  return checked(scope, (specifiers) => {
    const list = [...items, ...specifiers].join(', ');
    return list ? `${keyword} (${list})` : keyword;
  });
}

/** A pause of two milliseconds, which lets other images get ahead if nothing holds them back. */
export function dawdle({ draft }: Scope): string {
  const loop = ['call system_clock(now)', 'if ((now - start)*500 >= rate) exit'];
  const body = ['integer(8) :: start, now, rate', 'call system_clock(start, rate)', 'do', loop, 'end do'];
  if (!draft.procedures.some(({ name }) => name === 'dawdle'))
    draft.procedures.push(subroutine('dawdle', '', [], body));
  return 'call dawdle()';
}
