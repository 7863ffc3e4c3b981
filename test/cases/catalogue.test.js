import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadCases } from '../../dist/harness/suite/cases.js';
import { packageRoot } from '../../dist/platform/package-root.js';

const cases = loadCases(packageRoot);
const jsonFiles = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'));
const folder = join(packageRoot, 'cases', 'requirements');
const requirements = jsonFiles(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name))).requirements);
const ids = requirements.map(({ id }) => id);
const required = new Set(cases.flatMap(({ requires }) => requires));

t.same(
  ids.toSorted(),
  [...required].sort(),
  'each requirement is listed once and has a case, and no case names another',
);
t.same(
  requirements.filter(({ standard, clause, text }) => !(standard && clause && text)),
  [],
  'requirements are complete',
);
const citation = /^\d+(\.\d+)+ ([CR]\d+|p\d+(, p\d+)*)$/;
t.same(
  requirements.filter(({ draft = '' }) => !draft.split('; ').every((part) => citation.test(part))).map(({ id }) => id),
  [],
  'each gives its place in the draft, as in "11.7.11 p2, p12; 16.6 p4"',
);
const mustBeDiagnosed = requirements.filter(
  ({ constraint, syntax, draft }) => constraint ?? syntax ?? /^4\.2 p2/.test(draft),
);
t.same(
  cases
    .filter(({ verdict, level }) => verdict === 'rejected' && level === 'required')
    .filter(({ requires }) => !mustBeDiagnosed.some(({ id }) => requires.includes(id)))
    .map(({ name }) => name),
  [],
  'a diagnosis is required only where the standard requires one',
);
const numbered = requirements.filter(({ constraint, syntax }) => constraint ?? syntax);
const numbers = numbered.map(({ constraint, syntax }) => constraint ?? syntax);
t.same(
  numbers.filter((number, index) => !/^[CR]\d{3,5}$/.test(number) || numbers.indexOf(number) < index),
  [],
  'a constraint or syntax rule has one requirement',
);
t.same(
  numbered.filter(({ id }) => !cases.some(({ verdict, requires }) => verdict === 'rejected' && requires.includes(id))),
  [],
  'some case breaks each constraint and syntax rule',
);
t.same(
  cases.filter(({ verdict, marked }) => (verdict !== undefined) !== marked.length > 0).map(({ name }) => name),
  [],
  'exactly the erroneous cases mark a line',
);
t.same(
  jsonFiles(join(packageRoot, 'golden'))
    .filter((name) => !/^(deviations|perf|results)\//.test(name))
    .sort(),
  cases
    .filter(({ verdict }) => !verdict)
    .map(({ name }) => `${name}.json`)
    .sort(),
  'golden files and conforming cases pair up',
);
t.same(
  cases.filter(({ source }) => /^.{133}/m.test(source)).map(({ name }) => name),
  [],
  'no line is longer than the 132 characters of Fortran 2018',
);
