import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { which } from 'zx';

export const wide = { width: 1280, height: 800 };
export const narrow = { width: 360, height: 740 };

/** Text that would show if anything took it for markup. */
export const hostile = '<img src=x onerror=alert(1)></svg><script>alert(2)</script>&amp;';

/** Gives a function that opens a page. A page fails its test on any error, dialog or request that leaves its site. */
export async function launch(root) {
  // Ubuntu's `chromium` is a snap, which cannot read temporary files, so Chrome comes first.
  const found = await Promise.all(['google-chrome', 'chromium'].map((name) => which(name, { nothrow: true })));
  const executablePath = process.env.CORACLE_BROWSER ?? found.find(Boolean);
  if (!executablePath) throw new Error('these tests need Chromium; install it, or name it in CORACLE_BROWSER');
  const browser = await chromium.launch({ executablePath });
  root.teardown(() => browser.close());
  return async (t, address, viewport = wide) => {
    const page = await browser.newPage({ viewport });
    const site = new URL('.', address).href;
    page.on('pageerror', (error) => t.fail(`the page threw ${error}`));
    page.on('console', (message) => message.type() === 'error' && t.fail(message.text()));
    page.on('dialog', (dialog) => (t.fail('a dialog opened'), dialog.dismiss()));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(site) && !/^(blob|data):/.test(url)) t.fail(`it asked for ${url}`);
    });
    t.teardown(() => page.close());
    await page.goto(address);
    return page;
  };
}

export const fitsItsWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);

/** For a person to look at, if CORACLE_SCREENSHOTS names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.CORACLE_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
