// Where the checkout and its build are.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const coracleScript = join(root, 'dist/harness/cli/main.js');

/** The harness finds its files relative to dist/, so a script that runs it cannot import its sources. */
export const built = <Module>(path: string): Promise<Module> => import(`../dist/harness/${path}.js`);
