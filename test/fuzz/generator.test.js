import t from 'tap';
import { generatedBudget } from '../../dist/harness/fuzz/campaign.js';
import { featureNames } from '../../dist/harness/fuzz/features.js';
import { generate } from '../../dist/harness/fuzz/generator/index.js';
import { predict } from '../../dist/harness/fuzz/prediction.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const sources = (without) => numbers(120).map((index) => generate(5, index, without).source.replace(/&\n\s*&/g, ''));

t.test('a program depends on its seed and number alone', async (t) => {
  const first = generate(5, 9);
  t.equal(new Set([first, generate(5, 10), generate(6, 9)].map(({ source }) => source)).size, 3);
  t.same(generate(5, 9), first);
});

t.test('the reference confirms the programs', async (t) => {
  for (const index of numbers(30)) {
    t.equal(predict(generate(5, index), generatedBudget).doubt, undefined, `program ${index}`);
  }
});

t.test('a program that races is not confirmed', async (t) => {
  const source = 'integer :: a[*]\na[1] = this_image()\nend\n';
  t.match(predict({ source, images: [1, 2] }, generatedBudget), { doubt: /^race on 2 images/, line: 2 });
});

const signs = {
  complex: /complex/,
  characters: /achar/,
  'wide-characters': /kind=4\)/,
  structures: /type\(record\)/,
  vectors: /:: v\d/,
  components: /type :: box/,
  'pointer-components': /, pointer ::/,
  allocation: /allocatable :: \S*\[:|move_alloc/,
  dummies: /call work/,
  inquiries: /cobound|image_index/,
  'sync-images': /sync images/,
  events: /event_type/,
  notify: /notify/,
  locks: /lock_type/,
  critical: /end critical/,
  atomics: /atomic_/,
  collectives: /co_(sum|min|max|broadcast)/,
  'co-reduce': /co_reduce/,
  teams: /team/,
  'team-selectors': /, team(_number)?=/,
  'team-arguments': /new_index|get_team|team_number=|alias/,
  'stopped-images': /\) stop/,
  'failed-images': /fail image/,
  'error-termination': /error stop|stop \d/,
  polymorphism: /class\(/,
  'deferred-length': /character\(:\)/,
  'deep-copies': /type :: tree/,
  finalisers: /final ::/,
  'sync-components': /type :: mailbox/,
  'sync-arguments': /call borrow/,
  'coindexed-io': /read \(|write \(/,
  recursion: /recursive/,
  submodules: /submodule/,
};
const withAll = sources([]);
for (const [feature, sign] of Object.entries(signs)) {
  t.test(`${feature} is used unless it is left out`, async (t) => {
    t.ok(withAll.some((source) => sign.test(source)));
    t.equal(
      sources([feature]).find((source) => sign.test(source)),
      undefined,
    );
  });
}

t.test('some programs have a file for each unit, unless that is left out', async (t) => {
  const apart = (without) =>
    numbers(20)
      .map((index) => generate(5, index, without))
      .filter(({ files }) => files);
  t.ok(apart([]).length > 0);
  for (const { source, files } of apart([])) {
    t.equal(files.map(({ text }) => text).join(''), source);
    t.match(files.at(-1), { name: 'program.f90', text: /^program/ });
  }
  t.same(apart(['files']), []);
});

t.test('with every feature left out, programs still transfer data', async (t) => {
  const bare = generate(5, 1, featureNames);
  t.match(bare.source, /\[p\]/);
  t.equal(predict(bare, generatedBudget).doubt, undefined);
});
