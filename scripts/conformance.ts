// Refreshes the recorded results and CONFORMANCE.md; see docs/toolchains.md.
import type * as Published from '../harness/conform/published/command.js';
import { built } from './checkout.js';

const { conformanceCommand } = await built<typeof Published>('conform/published/command');
await conformanceCommand.parseAsync();
