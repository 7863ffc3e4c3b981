// The rules that a finding can name and a user can waive. docs/findings.md describes each.

interface Described {
  readonly summary: string;
  /** A violation of one of these clauses, or of a subclause, breaks this rule unless it names another. */
  readonly clauses?: readonly string[];
}

export const findingRules = {
  race: { summary: 'Two images use a variable in unordered segments, and one defines it' },
  'argument-race': { summary: 'Another image uses the actual argument of a running procedure' },
  deadlock: { summary: 'Images wait for ever' },
  undefined: { summary: 'An undefined value is used' },
  overflow: { summary: 'An integer result does not fit its kind' },
  'argument-type': { summary: 'An actual argument has another type than its dummy' },
  'same-statement': { summary: 'Images meet in different statements, where they must execute the same one' },
  'same-coarray': { summary: 'Images name coarrays that do not correspond' },
  mismatch: { summary: 'Corresponding statements differ in kind or in their arguments' },
  'image-index': {
    summary: 'An index or a list of cosubscripts names no image',
    clauses: ['9.6', '11.6.4', '16.6', '16.9.97', '16.9.98'],
  },
  established: { summary: 'A coarray is used in a team in which it is not established', clauses: ['5.4.8', '9.7.3.2'] },
  team: {
    summary: 'A team value or number is not allowed where it is used',
    clauses: ['11.1.5', '11.6.6', '11.6.9', '16.10.2.32'],
  },
  'team-inquiry': { summary: 'An intrinsic asks about a team that is neither current nor an ancestor' },
  'image-control': {
    summary: 'An image control statement or collective is executed where it may not be',
    clauses: ['11.1.6', '11.6.1'],
  },
  concurrent: { summary: 'Iterations of DO CONCURRENT depend on each other', clauses: ['11.1.7.5'] },
  bounds: {
    summary: 'A subscript, substring or dummy array goes beyond its bounds',
    clauses: ['8.5.6', '8.5.8', '9.4.1', '9.5.3', '15.5.2.11'],
  },
  shape: {
    summary: 'Shapes or lengths do not conform',
    clauses: ['7.5.10', '7.8', '10.1.5', '10.2.1', '10.2.3', '15.8.1'],
  },
  allocation: { summary: 'An unallocated variable is used', clauses: ['9.7'] },
  pointer: { summary: 'A pointer has no suitable target', clauses: ['9.2', '10.2.2', '18.2.3', '19.5.2'] },
  argument: { summary: 'A procedure is given an argument that it may not take', clauses: ['15', '16', '17'] },
  division: { summary: 'An integer is divided by zero', clauses: ['10.1.5.2.4'] },
  'input-output': { summary: 'An input/output statement is misused', clauses: ['12', '13'] },
  other: { summary: 'Another rule of the standard is broken' },
} as const satisfies Record<string, Described>;

export type RuleName = keyof typeof findingRules;

export const isRuleName = (name: string): name is RuleName => Object.hasOwn(findingRules, name);

export function ruleOfClause(clause: string): RuleName {
  const entries = Object.entries(findingRules) as [RuleName, Described][];
  for (const parts = clause.split('.'); parts.length > 0; parts.pop()) {
    const found = entries.find(([, { clauses }]) => clauses?.includes(parts.join('.')));
    if (found) return found[0];
  }
  return 'other';
}

export const noSuchRule = (name: string): string =>
  `no rule is named "${name}"; the rules are ${Object.keys(findingRules).join(', ')}`;
