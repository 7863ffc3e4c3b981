import { fileURLToPath } from 'node:url';

/** The folder of package.json, which also holds the runtime's sources and the bundled suite. */
export const packageRoot = fileURLToPath(new URL('../../../', import.meta.url));
