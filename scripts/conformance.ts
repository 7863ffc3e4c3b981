// Refreshes the recorded results and CONFORMANCE.md; see docs/toolchains.md.
import type * as Published from '../harness/conform/published/command.js';

// The harness finds its files relative to dist/, so its sources cannot be imported here.
const built = new URL('../dist/harness/conform/published/command.js', import.meta.url);
const { conformanceCommand }: typeof Published = await import(built.href);
await conformanceCommand.parseAsync();
