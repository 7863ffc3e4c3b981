import { UsageError } from '../../platform/errors.js';
import { decodeText } from '../../reference/bytes.js';
import { sourceText } from '../../reference/syntax/source-lines.js';
import { nodeHost } from '../host.js';

/** The text of a file that describes a build, in any encoding that a source file may have. */
export function readBuildFile(file: string): string {
  const text = sourceText(file, nodeHost, Infinity);
  if (text === undefined) throw new UsageError(`${file} cannot be read`);
  return decodeText(text);
}
