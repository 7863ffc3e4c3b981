// What -coarray-check asks of the compiler and the linker. runtime/check/ is the detector.
import { readFileSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { cached } from './cache.js';
import type { Compiler } from './compiler.js';
import type { CoarrayOptions } from './options.js';
import { requireTool } from './tools.js';

export function requireCheckable({ identity, vendor }: Compiler, options: CoarrayOptions): void {
  if (vendor !== 'gfortran')
    throw new UsageError(
      `-coarray-check needs gfortran, but the compiler is "${identity}"; name another in CORACLE_FC`,
    );
  const rivals = [
    ...(options.mode === 'distributed' ? ['-coarray=distributed'] : []),
    ...(options.bridge ? [] : ['-coarray-no-bridge']),
    ...(options.profile ? ['-coarray-profile'] : []),
    ...options.compilerArguments.filter((argument) => /^-fsanitize=.*(address|thread)/.test(argument)),
  ];
  if (rivals.length > 0) throw new UsageError(`-coarray-check cannot be used with ${rivals[0]}`);
}

export const checkingFlags = [
  // Given as an option, -fsanitize=thread would link the sanitizer's own library.
  `-specs=${join(packageRoot, 'compiler/driver/check.specs')}`,
  '-g',
  '-fno-lto',
  ...(process.arch === 'x64' ? ['-mstringop-strategy=libcall'] : []),
  // These load what the program does not reference.
  '-fno-tree-loop-im',
  '-fno-hoist-adjacent-loads',
  '-fno-tree-cselim',
  '-fno-allow-store-data-races',
  '-fno-inline-arg-packing',
  // These drop a reference whose value is not used.
  '-fno-tree-dce',
  '-fno-tree-dse',
  // These lose the line of an access.
  '-fno-optimize-sibling-calls',
  '-fno-code-hoisting',
  '-fno-tree-tail-merge',
  '-fno-crossjumping',
  '-fno-tree-sink',
  '-fno-ipa-icf',
];

/**
 * What gfortran's library does to the arguments of its routines, which are named without `_gfortran_`. A small letter
 * references an argument, a capital defines it, and `_` does neither. The argument is
 *
 *   a: an array's descriptor        s, u: a string of kind 1 or 4, after its length        f, d: a real of kind 4 or 8
 *   v, z, w: a value, complex value or string of kind 4, before its kind or length
 */
const roles: readonly (readonly [RegExp, string])[] = [
  [/^transfer_array_write$/, '_a'],
  [/^transfer_array$/, '_A'],
  [/^transfer_character_wide_write$/, '_w'],
  [/^transfer_character_wide$/, '_W'],
  [/^transfer_complex(128)?_write$/, '_z'],
  [/^transfer_complex(128)?$/, '_Z'],
  [/^transfer_(integer|unsigned|logical|real|real128|character)_write$/, '_v'],
  [/^transfer_(integer|unsigned|logical|real|real128|character)$/, '_V'],
  [/^(compare_string|string_(index|scan|verify))$/, '_s_s'],
  [/^(compare_string|string_(index|scan|verify))_char4$/, '_u_u'],
  [/^concat_string$/, '_S_s_s'],
  [/^concat_string_char4$/, '_U_u_u'],
  [/^string_len_trim$/, '_s'],
  [/^string_len_trim_char4$/, '_u'],
  [/^string_trim$/, '___s'],
  [/^string_trim_char4$/, '___u'],
  [/^adjust[lr]$/, '__s'],
  [/^adjust[lr]_char4$/, '__u'],
  [/^select_string$/, '__v'],
  [/^random_r4$/, 'F'],
  [/^random_r8$/, 'D'],
  [/^arandom_/, 'A'],
  [/^(matmul_\w+|pack|cshift1_\d+|eoshift[13]_\d+)$/, 'Aaa'],
  [/^(pack_char4?|[ce]o?shift[13]_\d+_char4?|unpack0_char4?)$/, 'A_aa'],
  [/^(pack_s|spread|reshape|[ce]o?shift[02]_\d+)_char4?$/, 'A_a'],
  [/^unpack0$/, 'Aaa'],
  [/^unpack1$/, 'Aaaa'],
  [/^unpack1_char4?$/, 'A_aaa'],
  [/^(pack_s|spread|reshape(_[rc]?\d+)?|[ce]o?shift[02]_\d+)$/, 'Aa'],
  [/^[ms]?(m(ax|in)loc|findloc)2_/, 'a'],
  [/^[ms]?m(ax|in)val0_s/, '__a'],
  [/^[ms]?m(ax|in)val1_s/, 'A_a'],
  [/^mm(ax|in)loc0_/, 'Aaa'],
  [/^m(m(ax|in)(loc1|val)|sum|product|iall|iany|iparity)_/, 'Aa_a'],
  [/^[ms]?(m(ax|in)(loc[01]|val)|findloc[01]|sum|product|iall|iany|iparity)_/, 'Aa'],
  [/^(all|any|count|parity|norm2)_/, 'Aa'],
];

const alwaysWrapped = [
  'memcpy',
  'memmove',
  'memset',
  'memcmp',
  ...['internal_pack', 'internal_unpack', 'st_read', 'st_write'].map((name) => `_gfortran_${name}`),
];

async function routinesOf({ command }: Compiler, folder: string): Promise<(readonly [string, string])[]> {
  const find = async (file: string): Promise<string> =>
    (await requireTool(command, [`-print-file-name=${file}`], folder)).trim();
  const shared = await find('libgfortran.so');
  const library = isAbsolute(shared) ? ['-D', shared] : [await find('libgfortran.a')];
  const symbols = await requireTool('nm', ['--defined-only', ...library], folder);
  return [...new Set(symbols.match(/(?<= T _gfortran_)\w+/g))].flatMap((name) => {
    const role = roles.find(([pattern]) => pattern.test(name));
    return role ? [[name, role[1]] as const] : [];
  });
}

export interface Wrapping {
  /** For runtime/check/library.c. */
  readonly definition: string;
  readonly linkerOption: string;
}

/** Each release of the library has its own set of routines. */
export async function libraryWrapping(compiler: Compiler): Promise<Wrapping> {
  const folder = await cached(
    'routines',
    [compiler.identity, ...roles.map(String), ...alwaysWrapped],
    async (staging) => {
      const routines = await routinesOf(compiler, staging);
      const names = [...alwaysWrapped, ...routines.map(([name]) => `_gfortran_${name}`)];
      writeFileSync(join(staging, 'wrap'), names.map((name) => `--wrap=${name}\n`).join(''));
      writeFileSync(join(staging, 'list'), routines.map(([name, role]) => `ROUTINE(${name},${role})`).join(''));
    },
  );
  return {
    definition: `-DROUTINES=${readFileSync(join(folder, 'list'), 'utf8')}`,
    linkerOption: `-Wl,@${join(folder, 'wrap')}`,
  };
}
