import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of package.json, which also holds the runtime's sources and the bundled suite. */
export const packageRoot = fileURLToPath(new URL('../../', import.meta.url));

/** An installed package is never written to. It may lie inside somebody else's repository, which must not be asked. */
export const isCheckout = existsSync(join(packageRoot, '.git'));
