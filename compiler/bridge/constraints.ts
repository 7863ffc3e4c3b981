// Rules of the standard for teams that gfortran does not check. A program that broke them would go on in the wrong team.
import type { Statement } from './tree.js';
import { actionOf, referenceIn } from './parsed.js';

interface Construct {
  readonly labels: Set<string>;
  readonly names: Set<string | undefined>;
  /** Open DO constructs, by their end labels. */
  readonly loops: (number | undefined)[];
  readonly branches: { readonly position: number; readonly target: string }[];
}

interface Labelled {
  readonly label: string;
  readonly statement?: Statement;
}

function declaresTeamCoarray(statement: Statement): boolean {
  if (statement.kind !== 'declaration' || referenceIn(statement.type?.arguments[0])?.name !== 'team_type') return false;
  return (
    statement.attributes.some(({ name }) => name === 'codimension') ||
    statement.entities.some(({ cobounds }) => cobounds)
  );
}

function leaves(statement: Statement, { names, loops }: Construct): boolean {
  if (statement.kind !== 'keyword') return false;
  if (statement.keyword === 'return') return true;
  if (statement.keyword !== 'exit' && statement.keyword !== 'cycle') return false;
  return statement.name ? !names.has(statement.name) : loops.length === 0;
}

/** The messages, by the position of the statement at fault. */
export function teamViolations(lines: readonly Labelled[]): Map<number, string> {
  const violations = new Map<number, string>();
  const escapes = 'control leaves a CHANGE TEAM construct without reaching its END TEAM';
  const open: Construct[] = [];
  lines.forEach(({ label, statement }, position) => {
    const construct = open.at(-1);
    if (label) construct?.labels.add(String(Number(label)));
    if (!statement) return;
    if (declaresTeamCoarray(statement)) violations.set(position, 'a coarray cannot be of type TEAM_TYPE');
    if (statement.kind === 'keyword' && statement.keyword === 'changeteam') {
      open.push({ labels: new Set(), names: new Set([statement.constructName]), loops: [], branches: [] });
    } else if (construct && statement.kind === 'end' && statement.ends === 'team') {
      open.pop();
      for (const branch of construct.branches)
        if (!construct.labels.has(branch.target)) violations.set(branch.position, escapes);
    } else if (construct) {
      const action = actionOf(statement);
      if (leaves(action, construct)) violations.set(position, escapes);
      if (action.kind === 'keyword' && action.keyword === 'goto' && action.name) {
        construct.branches.push({ position, target: String(Number(action.name)) });
      }
      construct.names.add(statement.constructName);
      if (statement.kind === 'do') construct.loops.push(statement.endLabel);
      else if (label && construct.loops.at(-1) === Number(label))
        while (construct.loops.at(-1) === Number(label)) construct.loops.pop();
      else if (statement.kind === 'end' && statement.ends === 'do') construct.loops.pop();
    }
  });
  return violations;
}
