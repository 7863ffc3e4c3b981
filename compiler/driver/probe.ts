// Finds out which library interface a gfortran calls with -fcoarray=lib.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { packageRoot } from '../../platform/package-root.js';
import { cached } from './cache.js';
import type { Compiler } from './compiler.js';
import { runTool } from './tools.js';

export interface LibraryInterface {
  /** Coindexed references become accessor procedures, as in gfortran 15 and later. */
  readonly accessors: boolean;
  /** The team calls take teams by value, STAT= and ERRMSG=, as in gfortran 16. */
  readonly teamArguments: boolean;
}

/** Each entry point that the probe reaches, with its number of arguments. */
const calls = {
  common:
    'register/7 deregister/5 sync_all/3 sync_images/5 lock/7 event_post/6 atomic_op/9 co_max/6 failed_images/3 ' +
    'team_number/1 image_status/2 this_image/1 num_images/2',
  descriptors: 'send/11 get/10 sendget/14 get_by_ref/10 is_present/3',
  accessors:
    'register_accessor/2 register_accessors_finish/0 get_remote_function_index/1 send_to_remote/14 ' +
    'get_from_remote/15 is_present_on_remote/5 transfer_between_remotes/20',
  plainTeams: 'form_team/3 change_team/2 end_team/1 sync_team/2',
  teamArguments: 'form_team/6 change_team/4 end_team/3 sync_team/4 transfer_between_remotes/22',
};

/** The calls in a tree dump, each as its name and number of arguments. */
function callsIn(dump: string): string[] {
  const found = [...dump.matchAll(/_gfortran_caf_(\w+) \((?=(.*))/g)].map(([, name, rest]) => {
    let text = rest;
    while (/^[^)]*\(/.test(text)) text = text.replace(/\([^()]*\)/, '_');
    const list = text.slice(0, text.indexOf(')'));
    return `${name}/${list ? list.split(',').length : 0}`;
  });
  return [...new Set(found)];
}

async function probe(command: string, identity: string): Promise<string> {
  const source = join(packageRoot, 'compiler/driver/probe.f90');
  const folder = await cached('probe', [identity, readFileSync(source, 'utf8')], async (staging) => {
    const { status } = await runTool(command, ['-fcoarray=lib', '-fdump-tree-original=dump', '-S', source], staging);
    if (status !== 0 || !existsSync(join(staging, 'dump'))) {
      throw unknownCompiler(command, identity, `it fails on ${source}`);
    }
  });
  return readFileSync(join(folder, 'dump'), 'utf8');
}

function unknownCompiler(command: string, identity: string, reason: string): UsageError {
  return new UsageError(
    `coarrays need gfortran 11 to 16 for -fcoarray=lib, but ${command} is "${identity}", and ${reason}; name another in CORACLE_FC`,
  );
}

export async function libraryInterface({ command, identity, vendor }: Compiler): Promise<LibraryInterface> {
  if (vendor !== 'gfortran') throw unknownCompiler(command, identity, 'not GNU Fortran');
  const made = callsIn(await probe(command, identity));
  const accessors = made.some((call) => call.startsWith('get_from_remote/'));
  const teamArguments = made.includes('form_team/6');
  const known = [
    calls.common,
    accessors ? calls.accessors : calls.descriptors,
    teamArguments ? calls.teamArguments : calls.plainTeams,
  ].flatMap((list) => list.split(' '));
  const strange = made.find((call) => !known.includes(call))?.replace('/', ' with ');
  if (strange) throw unknownCompiler(command, identity, `the runtime has no _gfortran_caf_${strange} arguments`);
  return { accessors, teamArguments };
}
