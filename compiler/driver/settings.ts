// Records -coarray-num-images and -coarray-config-file in the program, as symbols that are read when it starts.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cCompiler } from './compiler.js';
import type { CoarrayOptions } from './options.js';
import { requireTool, runTool } from './tools.js';

/** Compile-time settings are weak, so that those on the link command win. Undefined if there are none. */
export async function settingsObject(
  { images, configFile }: CoarrayOptions,
  binding: 'weak' | 'strong',
  scratch: string,
): Promise<string | undefined> {
  const definitions = [];
  if (images !== undefined) definitions.push(`const int coracle_default_images = ${images};`);
  if (configFile !== undefined) {
    definitions.push(`const unsigned char coracle_config_file[] = {${[...Buffer.from(configFile), 0].join()}};`);
  }
  if (definitions.length === 0) return undefined;
  const attribute = binding === 'weak' ? '__attribute__((weak)) ' : '';
  writeFileSync(join(scratch, 'settings.c'), definitions.map((line) => `${attribute}${line}\n`).join(''));
  await requireTool(cCompiler(), ['-fPIC', '-c', 'settings.c', '-o', 'settings.o'], scratch);
  return join(scratch, 'settings.o');
}

/** The options count on the command that compiles the main program, even if the link command omits them. */
export async function recordInMainProgram(
  options: CoarrayOptions,
  objects: readonly string[],
  cwd: string,
  scratch: string,
): Promise<void> {
  const settings = await settingsObject(options, 'weak', scratch);
  if (!settings) return;
  for (const object of objects.map((path) => resolve(cwd, path))) {
    const { stdout } = await runTool('nm', ['--defined-only', object], cwd);
    if (!/ T main$/m.test(stdout)) continue;
    await requireTool(cCompiler(), ['-r', '-nostdlib', object, settings, '-o', 'merged.o'], scratch);
    copyFileSync(join(scratch, 'merged.o'), object);
  }
}
