import t from 'tap';
import { parseFile } from '../../dist/reference/syntax/index.js';
import { hostWith } from '../programs.js';

const parse = (source) => parseFile('a.f90', hostWith({ 'a.f90': `${source}\nend` }));

/** A tree without places, in which an expression or a specifier is only its text. */
function outline(source) {
  const shorten = (key, node) => {
    if (key === 'span') return undefined;
    const { kind, name, text, parts } = node?.kind === 'specifier' ? node.value : (node ?? {});
    if (kind === 'star') return '*';
    return kind === 'literal' ? text : kind === 'reference' && parts.length === 0 ? name : node;
  };
  const { units, diagnostics } = parse(source);
  return JSON.parse(JSON.stringify(diagnostics[0] ?? units[0].sections[0].body[0], shorten));
}

t.test('each statement has a kind of its own and named fields', async (t) => {
  const explicit = (...codimensions) => ({ kind: 'coarray-spec', deferred: false, codimensions });
  const trees = {
    'sync all ()': { kind: 'sync-all' },
    'SYNC MEMORY (ERRMSG=m, STAT=s)': { kind: 'sync-memory', stat: 's', errmsg: 'm' },
    'sync images (*, stat=s)': { kind: 'sync-images', imageSet: '*', stat: 's' },
    'sync team (team)': { kind: 'sync-team', team: 'team' },
    'event post (stat, stat=errmsg)': { kind: 'event-post', variable: 'stat', stat: 'errmsg' },
    'event wait (e, stat=s, until_count=2)': { kind: 'event-wait', variable: 'e', untilCount: '2', stat: 's' },
    'notify wait (n, until_count=2)': { kind: 'notify-wait', variable: 'n', untilCount: '2' },
    'lock (l, acquired_lock=got)': { kind: 'lock', variable: 'l', acquiredLock: 'got' },
    'unlock (l)': { kind: 'unlock', variable: 'l' },
    'form team (1, t, new_index=i)': { kind: 'form-team', teamNumber: '1', variable: 't', newIndex: 'i' },
    'stop 3, quiet=q': { kind: 'stop', stopCode: '3', quiet: 'q' },
    'error stop, quiet=q': { kind: 'error-stop', quiet: 'q' },
    'fail image': { kind: 'fail-image' },
    'deallocate (a, b, stat=s)': { kind: 'deallocate', allocateObjects: ['a', 'b'], stat: 's' },
    'allocate (a[2, 0:*], mold=b)': {
      kind: 'allocate',
      allocations: [{ object: 'a', coshape: explicit({ upper: '2' }, { lower: '0' }) }],
      mold: 'b',
    },
    'codimension a[1:n, *], b[:]': {
      kind: 'codimension',
      entities: [
        { name: 'a', cobounds: explicit({ lower: '1', upper: 'n' }, {}) },
        { name: 'b', cobounds: { kind: 'coarray-spec', deferred: true, codimensions: [{}] } },
      ],
    },
  };
  for (const [source, tree] of Object.entries(trees)) t.strictSame(outline(source), tree, source);

  t.strictSame(outline('x = a[1, i, team_number=2, stat=s]').value.parts, [
    { kind: 'image-selector', cosubscripts: ['1', 'i'], teamNumber: '2', stat: 's' },
  ]);
  t.match(outline('c: change team (t, b[*] => a, stat=s)\nend team (errmsg=m) c'), {
    sections: [{ head: { kind: 'change-team', team: 't', associations: [{ name: 'b', selector: 'a' }], stat: 's' } }],
    end: { kind: 'end-change-team', errmsg: 'm', name: 'c' },
  });
  t.match(outline('critical (stat=s)\nendcritical'), {
    sections: [{ head: { kind: 'critical', stat: 's' } }],
    end: { kind: 'end-critical' },
  });
  t.match(outline('sync images (f(stat=1))').imageSet.parts, [{ arguments: [{ keyword: 'stat' }] }]);
});

t.test('a broken statement is explained at the place of its fault', async (t) => {
  const faults = [
    [
      'event wait (e, until=2)',
      'until=2',
      'EVENT WAIT has no specifier UNTIL=; it takes ERRMSG=, STAT= and UNTIL_COUNT=',
    ],
    ['if (c) event post (e, until_count=2)', 'until_count=2', 'EVENT POST has no specifier UNTIL_COUNT='],
    ['stop 1, loud=l', 'loud=l', 'STOP has no specifier LOUD=; it takes QUIET='],
    ['x = f(a[1, source=b])', 'source=b', 'an image selector has no specifier SOURCE='],
    ['sync all (stat=s, stat=t)', 'stat=t', 'the argument stat of SYNC ALL is given twice'],
    ['sync all (s)', 's', 'SYNC ALL is given too many operands'],
    ['sync images (stat=s, 1)', '1', 'an operand without a keyword cannot follow a specifier'],
    ['sync images (1:2)', '1:2', 'a single value is needed here, not a range'],
    ['sync images (1 +)', ')', '")" is not expected here'],
    ['form team (1)', 'form team (1)', 'FORM TEAM needs a team variable'],
    ['lock l', 'lock', 'LOCK needs a lock variable in parentheses'],
    ['x = a[stat=s]', '[stat=s]', 'an image selector needs a cosubscript'],
    ['change team (t, b => a)', 'b => a', 'name[cobounds] => coarray is needed here'],
    ['change team (t, b[2] => a)', '2', 'the last upper cobound of b must be *'],
    ['change team (t, b[:] => a)', 'b[:] => a', 'an associating coarray takes explicit cobounds alone'],
    ['allocate (1)', '1', 'a variable is needed here'],
    ['allocate (a%b(3)[2])', '2', 'the last upper cobound of b must be *'],
    ['real :: a(3)[*, 2:*]', '*', 'only the last upper cobound of a may be left open'],
    ['real, codimension[2] :: a', '2', 'the last upper cobound of a must be *'],
    ['real, allocatable :: a[2]', '[2]', 'the coarray a is allocatable, so its cobounds must be deferred'],
    ['real, allocatable :: a[:] b', 'b', '"b" is not expected here'],
    ['codimension a', 'codimension a', 'CODIMENSION takes square brackets'],
  ];
  for (const [source, place, start] of faults) {
    const [{ span, message }] = parse(source).diagnostics;
    t.same([source.slice(span.column - 1, span.endColumn - 1), message.slice(0, start.length)], [place, start], source);
  }
});

t.test('a misspelt keyword gets a suggestion', async (t) => {
  const suggestions = {
    'sync al': 'SYNC ALL',
    'snyc all': 'SYNC ALL',
    'if (c) sync image (1)': 'SYNC IMAGES',
    'event signal (e)': 'EVENT POST or EVENT WAIT',
    critcal: 'CRITICAL',
    'endd do': 'END DO',
    'cal f': 'CALL',
    'intger i': 'INTEGER',
    'frobnicate x': undefined,
  };
  for (const [source, meant] of Object.entries(suggestions))
    t.equal(/did you mean (.*)\?/.exec(parse(source).diagnostics[0].message)?.[1], meant, source);
});
