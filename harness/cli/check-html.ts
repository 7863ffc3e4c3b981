// `check --html`. It is no part of the bundle of `check`, which so starts no later for it.
import { writeFileSync } from 'node:fs';
import { UsageError } from '../../platform/errors.js';
import { sourceText } from '../../reference/index.js';
import type { Sources } from '../diagram/words.js';
import { nodeHost } from '../host.js';
import { exhibitsOf } from '../html/exhibits.js';
import { reportPage } from '../html/page.js';
import type { Checked } from '../html/report.js';
import { describeSkipped } from '../programs/commands.js';
import { replayCommand } from '../programs/request.js';
import { checkCommand, type CheckRequest } from './check.js';

const secondsForReplays = 60;
/** Someone who has interrupted the search does not want to wait for its diagrams. */
const secondsAfterInterruption = 2;

function sourceFiles(): Sources {
  const read = new Map<string, string[]>();
  return (file) => {
    if (!read.has(file)) read.set(file, sourceText(file, nodeHost)?.split(/\r\n|\r|\n/) ?? []);
    return read.get(file) as string[];
  };
}

export async function checkWithPage(request: CheckRequest, path: string): Promise<number> {
  if (/\.(f\d*|for|ftn|fpp)$/i.test(path))
    throw new UsageError(`--html would overwrite ${path}, which is named like a source file`);
  const { files, programArguments, maxSeconds = secondsForReplays } = request;
  const counts: Checked[] = [];
  return checkCommand(request, {
    add(program, { images, allow }, report, host) {
      const seconds = report.interrupted ? secondsAfterInterruption : maxSeconds;
      const command = replayCommand({ ...request, images });
      const replaying = { program, images, allow, arguments: programArguments, host, seconds, command };
      counts.push({ images, report, exhibits: exhibitsOf(report, replaying) });
    },
    finish({ report, diagnostics }) {
      const remarks = describeSkipped(report?.skippedCommands);
      const page = reportPage({ name: files.join(' '), counts, diagnostics, remarks, sources: sourceFiles() });
      try {
        writeFileSync(path, page);
      } catch (error) {
        throw new UsageError(`cannot write ${path}: ${(error as Error).message}`);
      }
    },
  });
}
