// The timelines of replays, and what the diagram keeps of them. The expected orders are those of Fortran 2018, 11.6.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { diagramOf } from '../../dist/harness/diagram/diagram.js';
import { rowsOf } from '../../dist/harness/diagram/rows.js';
import { cycleOfWaits } from '../../dist/harness/diagram/steps.js';
import { record } from '../../dist/reference/explore/record.js';
import { check } from '../../dist/reference/index.js';
import { compiled } from '../programs.js';

const examples = new URL('../../playground/examples/', import.meta.url);
const example = (name) => readFileSync(new URL(`${name}.f90`, examples), 'utf8');

/** The diagram of the first finding or error termination, or else of one schedule. */
function drawn(source, images, failImages = 0) {
  const { program, host } = compiled(source);
  const { findings, endings = [] } = check(program, { images, failImages }, host);
  const subject = findings[0] ?? endings[0];
  const { timeline } = record(program, { images, write() {} }, host, subject);
  const diagram = diagramOf({ timeline, rule: subject?.rule, label: '', sources: () => source.split('\n') });
  const named = ({ image, segment }) => `${image}.${segment}`;
  const links = diagram.links.map(({ kind, from, to }) => `${kind} ${named(from)} ${named(to)}`);
  const marked = timeline.lanes.flat().filter(({ place }) => place !== undefined);
  return { ...diagram, timeline, links, marked };
}

t.test('each example has the verdict that it teaches', async (t) => {
  const broken = {
    first_race: 'race',
    cosubscripts: 'violation',
    swap: 'race',
    deadlock: 'deadlock',
    event_query: 'race',
    error_stop: 'error termination',
    collective: 'error termination',
    teams: 'race',
    failed_image: 'error termination',
  };
  for (const { images, forms } of JSON.parse(readFileSync(new URL('catalogue.json', examples)))) {
    for (const { file } of forms) {
      const { program, host } = compiled(example(file));
      const { verdict, endings } = check(program, { images }, host);
      t.equal(endings ? 'error termination' : verdict, broken[file] ?? 'clean', file);
    }
  }
});

t.test('each statement orders what the standard says, and no more', async (t) => {
  t.same(drawn(example('swap'), 2).links, ['mutual 1.1 2.1', 'race 1.2 2.2']);
  t.same(drawn(example('event_query'), 2).links, ['race 1.1 2.1'], 'EVENT_QUERY');
  t.same(drawn(example('event_query_mended'), 2).links, ['order 1.1 2.1'], 'EVENT WAIT');
  t.same(drawn('critical; end critical; end', 3).links, ['order 1.2 2.1', 'order 2.2 3.1'], 'no implied order');
  t.same(drawn('n = 1; call co_sum(n); end', 2).links, ['collective 1.1 2.1']);
  t.same(drawn('if (this_image() == 1) stop\nsync all (stat=i)\nend', 3).links, [], 'a stopped image');
  t.same(drawn('n = 1; if (this_image() == 1) stop\ncall co_sum(n, stat=i)\nend', 3).links, []);
  const ofTeams = drawn(example('teams'), 4).links.filter((link) => /^mutual \d\.3/.test(link));
  t.same(ofTeams.sort(), ['mutual 1.3 3.3', 'mutual 2.3 4.3'], 'END TEAM');
});

t.test('a racing access stands where it was made', async (t) => {
  const source = 'integer :: x[*] = 0, n = 0\nif (this_image() == 1) x = 1\ncall co_sum(n)\nn = x[1]\nend';
  const lines = drawn(source, 2).timeline.lanes.map((lane) => lane.map(({ span }) => span.line));
  t.same(lines[0].slice(0, 2), [2, 3]);
  t.same(lines[1].slice(0, 2), [3, 4]);
});

t.test('a deadlock has its cycle, without the images that only wait for it', async (t) => {
  t.same(drawn(example('deadlock'), 3).links, ['cycle 1.2 2.2', 'cycle 2.2 3.2', 'cycle 3.2 1.2']);
  const { timeline, excerpt } = drawn('i = this_image()\nsync images (merge(i + 1, 7, i < 9))\nend', 9);
  t.same(cycleOfWaits(timeline), [7, 8, 9]);
  t.same(excerpt.images, [7, 8, 9]);
  const polling = 'integer :: f[*] = 0\ndo\ncall atomic_ref(i, f)\nif (i == 1) exit\nend do\nend';
  t.match(drawn(polling, 1).marked, [{ span: { line: 3 } }]);
});

t.test('error termination is marked where it begins', async (t) => {
  t.match(drawn(example('error_stop'), 2).marked, [{ kind: 'error', image: 1, note: 'ERROR STOP 3' }]);
  t.match(drawn('sync all\nread *, i\nend', 1).marked, [{ kind: 'error', segment: 2, span: { line: 2 } }]);
});

t.test('a failure that the search has injected is drawn, with the order that it gives', async (t) => {
  const source = 'sync all (stat=i)\nif (i /= 0 .and. this_image() == 1) error stop\nend';
  const { timeline, links } = drawn(source, 2, 1);
  t.match(timeline.lanes[1], [{ kind: 'failure', span: { line: 1 } }]);
  t.same(links, ['order 2.1 1.1']);
});

t.test('a long schedule on many images is cut down to the race', async (t) => {
  const source = `integer :: x[*] = 0
    do i = 1, 300
      if (this_image() == 5 .and. i == 200) x[11] = 1
      if (this_image() == 11) n = x
      sync all
    end do
    end`;
  const { excerpt, links, svg } = drawn(source, 12);
  t.same(excerpt.images, [5, 11]);
  t.match(links.at(-1), /^race \d+\.200 \d+\.200$/);
  t.ok(excerpt.steps.size <= 8);
  t.match(svg.text, 'segments 1 to 197 left out');
});

t.test('an access is shown even if its steps were not kept', async (t) => {
  const source = `integer :: x[*] = 0, f[*] = 0
    if (this_image() == 1) then
      x = 1
      do i = 1, 3000; sync memory; end do
    else
      call atomic_ref(i, f)
      n = x[1]
    end if
    end`;
  const { links, timeline } = drawn(source, 2);
  t.same(links, ['race 1.1 2.1']);
  t.ok(timeline.lanes[0].length < 3000);
});

t.test('rows honour the wishes that can be honoured', async (t) => {
  const lanes = [[...'ab'], [...'cd']];
  t.same(Object.fromEntries(rowsOf(lanes, ['bc', 'da'])), { a: 0, b: 1, c: 1, d: 2 });
});
