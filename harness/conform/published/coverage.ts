// The page that lists each numbered constraint and syntax rule on coarrays, with its cases.
import { join } from 'node:path';
import { z } from 'zod';
import { readJson } from '../../stored.js';
import type { Case } from '../../suite/cases.js';
import { loadRequirements, type Requirement } from '../../suite/requirements.js';
import { caseLink, codeLines, page, smallestFirst, table } from './markdown.js';

const numberedRules = z.strictObject({
  version: z.literal(1),
  syntax: z.array(
    z.strictObject({
      draft: z.string(),
      /** Absent where a requirement words the rule. */
      text: z.string().optional(),
      /** A regular expression that finds the form in a case's statements, one to a line. */
      usedBy: z.string(),
    }),
  ),
  untested: z.array(z.strictObject({ draft: z.string(), text: z.string(), why: z.string() })),
});

const mostNamed = 2;

const statementsOf = (item: Case): string =>
  codeLines(item)
    .map((line) => line.replace(/'[^']*'|"[^"]*"|!.*/g, '').trim())
    .join('\n')
    .replace(/&\n&?/g, '');

const numberOf = (draft = ''): number => Number(/\d+$/.exec(draft)?.[0]);

/** The number, then the clause. */
const place = (draft = ''): string[] => draft.split(' ').toReversed();

function someOf(cases: readonly Case[]): string {
  const links = smallestFirst(cases).slice(0, mostNamed).map(caseLink).join(', ');
  return cases.length > mostNamed ? `${links} and ${cases.length - mostNamed} more` : links || '**None**';
}

export function coveragePage(suite: string, cases: readonly Case[]): string {
  const { syntax, untested } = readJson(numberedRules, join(suite, 'cases', 'numbered-rules.json'));
  const requirements = [...loadRequirements(suite).values()];
  const breaking = ({ id }: Requirement): string =>
    cases
      .filter(({ verdict, requires }) => verdict === 'rejected' && requires.includes(id))
      .map(caseLink)
      .join(', ');
  const tested = requirements.filter(({ constraint }) => constraint);
  const constraints = [
    ...tested.map((one) => ({ ...one, cases: breaking(one) })),
    ...untested.map((one) => ({ ...one, cases: `**None.** ${one.why}` })),
  ].sort((first, second) => numberOf(first.draft) - numberOf(second.draft));
  const conforming = cases.filter(({ verdict }) => !verdict).map((item) => ({ item, text: statementsOf(item) }));
  const forms = syntax.map(({ draft, text, usedBy }) => {
    const requirement = requirements.find((one) => one.draft === draft);
    const pattern = new RegExp(usedBy, 'im');
    const users = conforming.filter((one) => pattern.test(one.text)).map(({ item }) => item);
    return {
      users,
      row: [...place(draft), text ?? requirement?.text ?? '', someOf(users), requirement ? breaking(requirement) : ''],
    };
  });
  return page([
    '# Coverage of the numbered rules',
    `\`npm run conformance\` writes this page from [the catalogue](../docs/cases.md#the-catalogue). It lists the numbered rules
of the draft J3/25-007 that concern coarrays, image control or collectives. A language model chose them, by a search of
the draft for those terms, and put them in its own words. Rules that merely list kinds of statement are left out.`,
    '## Constraints',
    `Of ${constraints.length} constraints, ${tested.length} have a case that breaks them.`,
    table([
      ['Number', 'Clause', 'Rule', 'Broken by'],
      ...constraints.map((one) => [...place(one.draft), one.text, one.cases]),
    ]),
    '## Syntax rules',
    `Of ${forms.length} syntax rules, ${forms.filter(({ users }) => users.length > 0).length} are used by a conforming case. The smallest such cases are named.`,
    table([['Number', 'Clause', 'Rule', 'Used by', 'Broken by'], ...forms.map(({ row }) => row)]),
  ]);
}
