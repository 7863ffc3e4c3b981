// The page of `check --html`, in headless Chromium.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import t from 'tap';
import { coracle } from '../html/server.js';
import { fitsItsWidth, hostile, launch, narrow, screenshot } from './chromium.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const open = await launch(t);
const folder = t.testdir({
  '<b>.f90': `print '(a)', '${hostile}'\nerror stop '${hostile}'\nend\n`,
  'endless.f90': 'print *, "begun"\nn = 0\ndo\nn = 1 - n\nend do\nend\n',
});

function report(t, file, flags, viewport) {
  const output = join(folder, 'report.html');
  spawnSync(process.execPath, [coracle, 'check', file, ...flags.split(' '), '--html', output], { cwd: root });
  return open(t, pathToFileURL(output).href, viewport);
}

t.test('a race leads by keyboard from its diagram to its source, and no text leaves its card', async (t) => {
  const page = await report(t, 'playground/examples/teams.f90', '-n 4');
  await page.locator('.scroller').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  t.match(await page.locator(':target').innerText(), /14\s+if \(this_image\(\) == 1\) print.*\s+B/);
  const overflowing = await page.$$eval('.card', (cards) =>
    cards.filter((card) => {
      const { x, width } = card.querySelector('rect').getBBox();
      return [...card.querySelectorAll('.code, .remark')].some(
        (text) => text.getBBox().x + text.getBBox().width > x + width,
      );
    }),
  );
  t.equal(overflowing.length, 0);
  const [figure, source] = await Promise.all(['figure', '.source'].map((name) => page.locator(name).boundingBox()));
  t.ok(source.x >= figure.x + figure.width, 'the source is beside the diagram');
  await screenshot(page, 'report-wide');
  await page.setViewportSize(narrow);
  t.ok(await fitsItsWidth(page));
  await screenshot(page, 'report-narrow');
});

t.test('text stays text, and error termination does not read as clean', async (t) => {
  const page = await report(t, join(folder, '<b>.f90'), '-n 1', narrow);
  t.equal(await page.textContent('h2'), 'error termination');
  t.equal(await page.textContent('.outcome pre'), hostile);
  t.equal(await page.textContent('.message'), `ERROR STOP ${hostile}`);
  t.equal(await page.locator('img, script, h1 b').count(), 0);
  t.ok(await fitsItsWidth(page));
});

t.test('an inconclusive page says what was covered', async (t) => {
  const page = await report(t, join(folder, 'endless.f90'), '--max-steps 200000');
  t.match(await page.textContent('main'), /inconclusive.*limit of 200000 steps.*Where the images stood.*begun/s);
  await screenshot(page, 'report-inconclusive');
});

t.test("the README's picture is the one that today's code draws", async (t) => {
  const picture = join(folder, 'race.svg');
  spawnSync('npm', ['run', 'picture', '--', picture], { cwd: root });
  t.equal(readFileSync(picture, 'utf8'), readFileSync(join(root, 'docs/race.svg'), 'utf8'), '`npm run picture`');
  const page = await open(t, pathToFileURL(picture).href);
  t.equal(await page.locator('parsererror').count(), 0);
  t.equal(await page.locator('.marked').count(), 2);
});
