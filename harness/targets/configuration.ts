// Reads the shipped targets, and the user's configuration file on top of them.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { findingRules } from '../../reference/rule-names.js';
import { configurationFileName } from '../configuration-file.js';
import { readJson } from '../stored.js';
import { defaults, writtenDefinition, type Definition } from './definition.js';

export interface Entry {
  readonly definition: Definition;
  readonly shipped: boolean;
}

export interface Configuration {
  readonly targets: ReadonlyMap<string, Entry>;
  /** The user's folders that hold cases/ and golden/. */
  readonly suites: readonly string[];
  /** The rules that `run` and `check` waive. */
  readonly allow: readonly string[];
}

const configurationFile = z.strictObject({
  version: z.literal(1),
  targets: z.record(z.string(), writtenDefinition).default({}),
  suites: z.array(z.string().min(1)).default([]),
  allow: z.array(z.enum(Object.keys(findingRules))).default([]),
});

const shippedFile = join(packageRoot, 'harness', 'targets', 'shipped.json');

/** Builds run in scratch folders, so a command that is a relative path is fixed now. */
export const anchored = (command: string, folder: string): string =>
  command.includes('/') && !command.includes('{') ? resolve(folder, command) : command;

function extend(base: Configuration, file: string): Configuration {
  const written = readJson(configurationFile, file);
  const folder = dirname(file);
  const targets = new Map(base.targets);
  for (const [name, { extends: parentName, ...own }] of Object.entries(written.targets)) {
    const fault = (message: string): UsageError => new UsageError(`${file}: targets.${name}: ${message}`);
    if (!/^\w[\w.+-]*$/.test(name)) throw fault('a name has only letters, digits and . _ + -');
    if (name === 'reference' || targets.has(name)) throw fault('this name is taken; choose another, and use "extends"');
    const parent = parentName === undefined ? undefined : targets.get(parentName);
    if (parentName !== undefined && !parent) throw fault(`no earlier toolchain is named "${parentName}"`);
    // What was learned of the parent need not hold for a changed toolchain.
    const { compiler, ...merged } = { ...defaults, ...parent?.definition, cache: false, tried: false, ...own };
    if (compiler === undefined) throw fault('"compiler" or "extends" is needed');
    const definition: Definition = {
      ...merged,
      compiler: anchored(compiler, folder),
      launch: merged.launch.with(0, anchored(merged.launch[0], folder)),
      environment: { ...parent?.definition.environment, ...own.environment },
    };
    const countsImages = [...definition.launch, ...Object.values(definition.environment)].join().includes('{images}');
    if (!countsImages && definition.mostImages !== 1) {
      throw fault('"launch" or "environment" must hold {images}, unless "mostImages" is 1');
    }
    targets.set(name, { definition, shipped: file === shippedFile });
  }
  return { targets, suites: written.suites.map((suite) => resolve(folder, suite)), allow: written.allow };
}

/** The user's file is the one given, else that in CORACLE_CONFIG, else coracle.config.json in the current folder. */
export function loadConfiguration(file: string | undefined = process.env.CORACLE_CONFIG || undefined): Configuration {
  const shipped = extend({ targets: new Map(), suites: [], allow: [] }, shippedFile);
  return file !== undefined || existsSync(configurationFileName)
    ? extend(shipped, resolve(file ?? configurationFileName))
    : shipped;
}
