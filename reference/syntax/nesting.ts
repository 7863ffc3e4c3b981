// Nests a file's statements into constructs and program units.
import { reject, unsupported } from '../problems.js';
import type { Construct, ProgramUnit, Statement } from './ast.js';

const deepestNesting = 200;
const unitKeywords = ['program', 'module', 'function', 'subroutine'];

const openers: Readonly<Partial<Record<string, string>>> = {
  if: 'if',
  where: 'where',
  forall: 'forall',
  associate: 'associate',
  block: 'block',
  critical: 'critical',
  changeteam: 'team',
  selectcase: 'select',
  selecttype: 'select',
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
  contains: [...unitKeywords, 'type'],
};

function constructOpenedBy(statement: Statement): string | undefined {
  if (statement.kind === 'do' || statement.kind === 'type') return statement.kind;
  if (statement.kind === 'procedure') return statement.keyword;
  return statement.kind === 'keyword' && !statement.guarded ? openers[statement.keyword] : undefined;
}

function nameOf({ sections: [{ head }] }: Construct): string | undefined {
  return head.constructName ?? ('name' in head ? head.name : undefined);
}

function describe(construct: Construct): string {
  const keyword = construct.keyword === 'team' ? 'CHANGE TEAM' : construct.keyword.toUpperCase();
  return `the ${keyword} on line ${construct.sections[0].head.span.line}`;
}

function checkEnd(construct: Construct, end: Statement & { kind: 'end' }): void {
  const isUnit = unitKeywords.includes(construct.keyword);
  if (end.ends !== construct.keyword && !(isUnit && end.ends === '')) {
    reject(end, `END ${construct.keyword.toUpperCase()} is expected here, for ${describe(construct)}`);
  }
  const needsName = construct.sections[0].head.constructName !== undefined;
  if (end.name !== nameOf(construct) && (end.name !== undefined || needsName)) {
    reject(end, `this END does not have the name of ${describe(construct)}`);
  }
}

/** Stops at the first problem, since those after it would be echoes. */
export function nest(statements: readonly Statement[]): ProgramUnit[] {
  const units: ProgramUnit[] = [];
  const open: Construct[] = [];
  const begin = (keyword: string, head: Statement): void => {
    if (open.length === deepestNesting) unsupported(head, `constructs nested over ${deepestNesting} deep`);
    const construct: Construct = { kind: 'construct', keyword, sections: [{ head, body: [] }], end: head };
    (open.at(-1)?.sections.at(-1)?.body ?? units).push(construct);
    open.push(construct);
  };

  for (const statement of statements) {
    const { span } = statement;
    const opened = constructOpenedBy(statement);
    if (open.length === 0 && !unitKeywords.includes(opened ?? '')) {
      begin('program', { kind: 'keyword', keyword: 'program', arguments: [], span });
    }
    const innermost = open[open.length - 1];
    const divides = statement.kind === 'keyword' ? dividers[statement.keyword] : undefined;
    if (opened) begin(opened, statement);
    else if (divides) {
      if (!divides.includes(innermost.keyword)) reject({ span }, `this does not belong in ${describe(innermost)}`);
      innermost.sections.push({ head: statement, body: [] });
    } else if (statement.kind === 'end') {
      checkEnd(innermost, statement);
      innermost.end = statement;
      open.pop();
    } else {
      innermost.sections.at(-1)?.body.push(statement);
      for (let loop = innermost; endsAt(loop, statement); loop = open[open.length - 1]) {
        loop.end = { kind: 'end', ends: 'do', arguments: [], span };
        open.pop();
      }
    }
  }
  const unfinished = open.at(-1);
  if (unfinished) reject(unfinished.sections[0].head, `${describe(unfinished)} has no END`);
  return units;
}

function endsAt({ sections: [{ head }] }: Construct, { label }: Statement): boolean {
  return head.kind === 'do' && label !== undefined && head.endLabel === label;
}
