// Nests a file's statements into constructs and program units.
import { unsupported, type Reporter } from '../problems.js';
import type { Construct, Node, ProgramUnit, Statement, StatementOf } from './ast.js';

const deepestNesting = 200;
const unitKeywords = ['program', 'module', 'submodule', 'blockdata', 'function', 'subroutine', 'procedure'];

const openers: Readonly<Partial<Record<string, string>>> = {
  if: 'if',
  where: 'where',
  forall: 'forall',
  associate: 'associate',
  block: 'block',
  selectcase: 'select',
  selecttype: 'select',
  selectrank: 'select',
  enum: 'enum',
  submodule: 'submodule',
  blockdata: 'blockdata',
  program: 'program',
  module: 'module',
  interface: 'interface',
  abstractinterface: 'interface',
};

/** The constructs that each of these statements may divide. */
const dividers: Readonly<Partial<Record<string, readonly string[]>>> = {
  else: ['if'],
  elseif: ['if'],
  elsewhere: ['where'],
  case: ['select'],
  casedefault: ['select'],
  typeis: ['select'],
  classis: ['select'],
  classdefault: ['select'],
  rank: ['select'],
  rankdefault: ['select'],
  contains: [...unitKeywords, 'type'],
};

function constructOpenedBy(statement: Statement, outer?: Construct): string | undefined {
  if (statement.kind === 'module-procedure')
    return outer?.keyword.endsWith('module') && outer.sections.length > 1 ? 'procedure' : undefined;
  if (statement.kind === 'do' || statement.kind === 'type' || statement.kind === 'critical') return statement.kind;
  if (statement.kind === 'change-team') return 'team';
  if (statement.kind === 'procedure') return statement.keyword;
  return statement.kind === 'keyword' && !statement.guarded ? openers[statement.keyword] : undefined;
}

function nameOf({ sections: [{ head }] }: Construct): string | undefined {
  if (head.kind === 'module-procedure') return head.names[0];
  return head.constructName ?? ('name' in head ? head.name : undefined);
}

function describe(construct: Construct): string {
  const keyword = construct.keyword === 'team' ? 'CHANGE TEAM' : construct.keyword.toUpperCase();
  return `the ${keyword} on line ${construct.sections[0].head.span.line}`;
}

type End = StatementOf<'end' | 'end-critical' | 'end-change-team'>;

const isEnd = (statement: Statement): statement is End =>
  statement.kind === 'end' || statement.kind === 'end-critical' || statement.kind === 'end-change-team';

/** The word after END, which is empty for a bare one. */
const wordAfter = (end: End): string =>
  end.kind === 'end' ? end.ends : end.kind === 'end-critical' ? 'critical' : 'team';

function isEndedBy({ keyword }: Construct, ends: string): boolean {
  return ends === keyword || (ends === '' && unitKeywords.includes(keyword));
}

class Nesting {
  readonly units: ProgramUnit[] = [];
  private readonly open: Construct[] = [];

  constructor(private readonly reporter: Reporter) {}

  add(statement: Statement): void {
    const { open } = this;
    const { span } = statement;
    const opened = constructOpenedBy(statement, open.at(-1));
    if (open.length === 0 && !unitKeywords.includes(opened ?? '')) {
      // After a fault, a stray END is more likely an echo than an empty main program.
      if (isEnd(statement) && this.reporter.count > 0) return;
      this.begin('program', { kind: 'keyword', keyword: 'program', arguments: [], span });
    }
    const divides = statement.kind === 'keyword' ? dividers[statement.keyword] : undefined;
    if (opened) return this.begin(opened, statement);
    if (divides) return this.divide(statement, divides);
    if (isEnd(statement)) return this.end(statement);
    this.innermost.sections.at(-1)?.body.push(statement);
    while (endsAt(this.innermost, statement)) this.close({ kind: 'end', ends: 'do', span });
  }

  finish(): void {
    const unfinished = this.open.at(-1);
    if (unfinished) this.reporter.error(unfinished.sections[0].head, `${describe(unfinished)} has no END`);
  }

  private get innermost(): Construct {
    return this.open[this.open.length - 1];
  }

  private begin(keyword: string, head: Statement): void {
    const { open } = this;
    if (open.length === deepestNesting) unsupported(head, `constructs nested over ${deepestNesting} deep`);
    const construct: Construct = { kind: 'construct', keyword, sections: [{ head, body: [] }], end: head };
    (open.at(-1)?.sections.at(-1)?.body ?? this.units).push(construct);
    open.push(construct);
  }

  private close(end: Statement): void {
    this.innermost.end = end;
    this.open.pop();
  }

  /** Finds the construct that a statement belongs to. Those inside it lack their END, and are given up. */
  private reach(fits: (construct: Construct) => boolean, statement: Statement): boolean {
    const { innermost, open } = this;
    const depth = open.findLastIndex(fits);
    if (depth < 0) return false;
    if (depth < open.length - 1)
      this.reporter.error(
        statement,
        `END ${innermost.keyword.toUpperCase()} is expected here, for ${describe(innermost)}`,
      );
    open.length = depth + 1;
    return true;
  }

  private divide(head: Statement, divides: readonly string[]): void {
    if (this.reach(({ keyword }) => divides.includes(keyword), head)) this.innermost.sections.push({ head, body: [] });
    else this.reporter.error(head, `this does not belong in ${describe(this.innermost)}`);
  }

  private end(end: End): void {
    const { reporter } = this;
    const ends = wordAfter(end);
    if (!this.reach((construct) => isEndedBy(construct, ends), end)) {
      const { innermost } = this;
      const isUnit = unitKeywords.includes(innermost.keyword);
      if (isUnit !== unitKeywords.includes(ends))
        return reporter.error(end, `there is no ${ends.toUpperCase()} for this END`);
      reporter.error(end, `END ${innermost.keyword.toUpperCase()} is expected here, for ${describe(innermost)}`);
    } else if (end.name !== nameOf(this.innermost) && (end.name ?? this.innermost.sections[0].head.constructName)) {
      reporter.error(end, `this END does not have the name of ${describe(this.innermost)}`);
    }
    this.close(end);
  }
}

export const headOf = (node: Node): Statement => (node.kind === 'construct' ? node.sections[0].head : node);

export function nest(statements: readonly Statement[], reporter: Reporter): ProgramUnit[] {
  const nesting = new Nesting(reporter);
  for (const statement of statements) nesting.add(statement);
  nesting.finish();
  return nesting.units;
}

function endsAt({ sections: [{ head }] }: Construct, { label }: Statement): boolean {
  return head.kind === 'do' && label !== undefined && head.endLabel === label;
}
