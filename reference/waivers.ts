// Comments that waive a rule on their line, such as `! coracle: allow overflow, undefined`.
import type { Program } from './core/program.js';
import type { Diagnostic } from './diagnostics.js';
import type { Host } from './host.js';
import { isRuleName, noSuchRule } from './rule-names.js';
import { sourceText } from './syntax/source-lines.js';

const COMMENT = /![^!'"]*?\bcoracle:\s*allow\b[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)?/i;

/** Gives a host that notes the waivers in each source file that is read through it. */
export function notingWaivers(host: Host): {
  host: Host;
  waivers: NonNullable<Program['waivers']>;
  warnings: Diagnostic[];
} {
  const waivers = new Map<string, Map<number, string[]>>();
  const warnings: Diagnostic[] = [];
  const note = (file: string, text: string): void => {
    const byLine = new Map<number, string[]>();
    waivers.set(file, byLine);
    text.split(/\r\n|\r|\n/).forEach((source, position) => {
      const found = COMMENT.exec(source);
      if (!found) return;
      const [line, names] = [position + 1, (found[1] ?? '').toLowerCase().split(/\s*,\s*/)];
      byLine.set(line, names);
      const span = { file, line, column: found.index + 1, endLine: line, endColumn: found.index + found[0].length + 1 };
      for (const name of names)
        if (!isRuleName(name)) warnings.push({ severity: 'warning', message: noSuchRule(name), span });
    });
  };
  const readFile = (path: string): Uint8Array | undefined => {
    const bytes = host.readFile(path);
    const isWide = bytes?.[0] === 0xff || bytes?.[0] === 0xfe;
    if (bytes && !waivers.has(path) && (isWide || /coracle:/i.test(new TextDecoder().decode(bytes))))
      note(path, sourceText(path, host) ?? '');
    return bytes;
  };
  return { host: { ...host, readFile }, waivers, warnings };
}
