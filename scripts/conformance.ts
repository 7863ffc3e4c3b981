// Refreshes the recorded results and CONFORMANCE.md; see docs/toolchains.md.
import type * as Published from '../harness/cli/publish-conformance.js';
import { built } from './checkout.js';

const { conformanceCommand } = await built<typeof Published>('cli/publish-conformance');
await conformanceCommand.parseAsync();
