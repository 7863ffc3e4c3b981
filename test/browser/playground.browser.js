// The playground, in headless Chromium.
import { deflateSync } from 'node:zlib';
import t from 'tap';
import { servePlayground } from '../html/server.js';
import { fitsItsWidth, hostile, launch, narrow, screenshot } from './chromium.js';

const open = await launch(t);
const served = await servePlayground(t);
const file = new URL('../../dist/playground/index.html', import.meta.url).href;

/** Made as docs/playground.md says, and not by the page's code. */
const fragment = (source, images = 1) => `#v=1&images=${images}&program=${deflateSync(source).toString('base64url')}`;

const verdict = (page) => page.textContent('.verdict h2');
const program = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const shows = (page, text) => page.locator('.cm-content', { hasText: text }).waitFor();

t.test('from an example to its race and back to clean, by keyboard', async (t) => {
  const page = await open(t, served);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab');
  await page.keyboard.type('A swap: b');
  await shows(page, 'program swap');
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  t.equal(await verdict(page), 'race');
  t.same((await page.locator('.marked .code:not(.number)').allTextContents()).sort(), ['old = x[other]', 'x = old']);
  t.same((await page.locator('.cm-lintRange-error').allTextContents()).join(''), 'old = x[other]x = old');
  t.equal(await page.textContent('.token-control'), 'sync images');
  await screenshot(page, 'playground-race');

  await page.getByRole('button', { name: 'Step' }).focus();
  await press('Enter');
  t.match(
    await page.textContent('.stepper p'),
    /^1 of \d+: image \d in segment 1, at line 9.*follows segment 1 of image/,
  );
  t.match(await page.textContent('.stepped'), 'sync images (other)');
  t.equal(await page.locator('.card.now').count(), 1);
  t.equal(await page.locator('.control.future').count(), 0, 'the partner has come to its SYNC IMAGES too');
  await press('Tab', 'ArrowRight');
  t.match(await page.textContent('.stepper p'), /^2 of/);
  await screenshot(page, 'playground-stepping');

  await page.locator('svg a[href="#line-10"]').focus();
  await press('Enter', 'End', 'Enter');
  await page.keyboard.type('sync images (other)');
  t.ok(await page.isVisible('#stale'), 'the old result is called old');
  await press('Control+Enter');
  t.equal(await verdict(page), 'clean');
  t.same(await page.locator('.outcome pre').allTextContents(), ['20', '10']);
  t.equal(await page.locator('.cm-lintRange-error').count(), 0);
  await screenshot(page, 'playground-clean');
  await press('Tab');
  t.equal(await page.evaluate(() => document.activeElement.id), 'results', 'Tab leaves the editor');

  await page.click('#share');
  await page.locator('#status', { hasText: 'link' }).waitFor();
  const again = await open(t, page.url());
  await shows(again, 'program swap');
  t.equal(await program(again), await program(page), 'the link carries the mended program');
});

t.test('from a file, on a narrow screen, text stays text', async (t) => {
  const source = `print '(a)', 'é ${hostile}'\nerror stop '${hostile}'\nend`;
  const page = await open(t, file + fragment(source), narrow);
  await shows(page, 'error stop');
  await page.click('#run');
  t.equal(await verdict(page), 'error termination');
  t.same(await page.locator('#output pre').allTextContents(), [`é ${hostile}\n`, `ERROR STOP ${hostile}\n`]);
  await page.click('#check');
  t.equal(await verdict(page), 'error termination');
  t.equal(await page.locator('body img:not(.cm-widgetBuffer), body script').count(), 0);
  t.ok(await fitsItsWidth(page));

  await page.selectOption('#example', 'deadlock');
  await page.click('#check');
  t.equal(await verdict(page), 'deadlock');
  t.equal(await page.locator('.link.cycle').count(), 3);
  t.ok(await fitsItsWidth(page));
  await screenshot(page, 'playground-narrow');
  await page.focus('.cm-content');
  await page.keyboard.press('Control+z');
  t.equal(await program(page), source, 'choosing an example loses nothing');
});

t.test('errors are marked in place, and an endless program can be stopped', async (t) => {
  const page = await open(t, served + fragment("implicit none\nprint *, 'é', oops\nend"));
  t.equal(await page.textContent('.cm-lintRange-error'), 'oops');
  await page.click('#check');
  t.equal(await verdict(page), 'invalid source');

  await page.goto(served + fragment('do\nprint *, 1\nend do\nend'));
  await shows(page, 'end do');
  await page.click('#run');
  await page.getByText('Further output is not shown').waitFor();
  await page.click('#stop');
  t.equal(await verdict(page), 'stopped');
  await page.click('#check');
  await page.locator('#progress', { hasText: 'so far' }).waitFor();
  await page.click('#stop');
  t.match(await page.textContent('.verdict p'), /after \d+ executions?.*no verdict/);

  await page.selectOption('#example', 'failed_image_mended');
  await page.check('#fail');
  await page.click('#check');
  t.equal(await verdict(page), 'clean');
  t.ok((await page.locator('.outcome').count()) > 1, 'other failures give other outcomes');
});

t.test('a link that cannot be read says why, and leaves the editor alone', async (t) => {
  const page = await open(t, served);
  await page.waitForURL(/#v=1/);
  const before = await program(page);
  const links = {
    'cut short': fragment('print *, "a program of some length"\nend').slice(0, -6),
    'version 2': fragment('end').replace('v=1', 'v=2'),
    'larger than 1 MB': fragment(' '.repeat(2 ** 21)),
  };
  for (const [reason, link] of Object.entries(links)) {
    await page.goto(served + link);
    await page.locator('.verdict', { hasText: reason }).waitFor();
    t.equal(await program(page), before, reason);
  }
});
