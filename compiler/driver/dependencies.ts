// With -MD and its kin, the compiler's rule for Make names the lowered copies, which are gone by the next build.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { statsOf } from '../../platform/files.js';
import { objectsOf, type Command } from './command.js';

const escaped = (path: string): string => path.replace(/[ #]/g, '\\$&');

export function withOriginals(rule: string, copies: ReadonlyMap<string, readonly string[]>): string {
  return [...copies].reduce(
    (text, [copy, originals]) => text.replaceAll(escaped(copy), () => originals.map(escaped).join(' ')),
    rule,
  );
}

export function mendDependencyFiles(
  command: Command,
  copies: ReadonlyMap<string, readonly string[]>,
  cwd: string,
): void {
  const { args } = command;
  if (copies.size === 0 || !args.some((argument) => argument.startsWith('-M'))) return;
  const at = args.findLastIndex((argument) => argument.startsWith('-MF'));
  const files =
    at >= 0
      ? [args[at].slice('-MF'.length) || args[at + 1]]
      : objectsOf(command).map((object) => object.replace(/(\.\w+)?$/, '.d'));
  for (const path of files.map((file) => resolve(cwd, file))) {
    if (statsOf(path)?.isFile()) writeFileSync(path, withOriginals(readFileSync(path, 'utf8'), copies));
  }
}
