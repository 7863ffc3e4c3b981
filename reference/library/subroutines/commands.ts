// EXECUTE_COMMAND_LINE (16.9.73) and gfortran's SYSTEM. The host decides whether a command runs.
import { fromUtf8 } from '../../bytes.js';
import { INTEGER } from '../../core/types.js';
import { ErrorCondition, Unsupported } from '../faults.js';
import { trimBlanks } from '../intrinsics/characters.js';
import type { FileSystem } from '../io/files.js';
import type { Definition, Output } from './definition.js';

type Optional = Output | undefined;

/** What a shell answers for a command that it cannot execute or find, and what gfortran makes of that. */
const SHELL_REFUSALS = [126, 127];
const INVALID_COMMAND = { status: 3, message: 'Invalid command line' };

/** Gives the exit status. A command that is skipped seems to succeed. */
function execute(system: FileSystem, command: string, waits: boolean): number {
  const { host } = system.outside;
  if (!host.runCommand) throw new Unsupported('the reference does not support running a command here');
  const status = host.runCommand(fromUtf8(trimBlanks(command)), waits);
  system.hasSkippedCommand ||= status === 'skipped';
  return status === 'skipped' ? 0 : status;
}

export const executeCommandLine: Definition = {
  signature: 'command:c wait?:l exitstat?:>i cmdstat?:>i cmdmsg?:>c',
  run(
    _,
    command: string,
    wait: boolean | undefined,
    exit: Optional,
    status: Optional,
    message: Optional,
    system: FileSystem,
  ) {
    const waits = wait ?? true;
    const exitStatus = execute(system, command, waits);
    const isRefused = SHELL_REFUSALS.includes(exitStatus);
    if (isRefused && !status) throw new ErrorCondition(`the command cannot be executed: ${trimBlanks(command)}`);
    if (waits) exit?.define(exitStatus);
    status?.define(isRefused ? INVALID_COMMAND.status : 0);
    if (isRefused) message?.define(INVALID_COMMAND.message);
  },
};

/** As C's `system` does, it gives the exit status in its second byte. */
export const systemCommand: Definition = {
  signature: 'command:c',
  result: INTEGER,
  resultKeyword: 'status',
  run: (_, command: string, system: FileSystem) => execute(system, command, true) << 8,
};
