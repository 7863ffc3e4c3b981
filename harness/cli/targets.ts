import { listTargets, loadConfiguration, type Target } from '../targets/index.js';
import { jsonText } from '../text.js';

export interface TargetsFlags {
  readonly config?: string;
  readonly json?: boolean;
}

interface Listing {
  readonly name: string;
  readonly description: string;
  readonly installed: boolean;
  readonly version: string;
  readonly missing: readonly string[];
  readonly install: string;
  readonly origin: 'tried' | 'documentation' | 'configuration';
}

const reference: Listing = {
  name: 'reference',
  description: "Coracle's reference interpreter",
  installed: true,
  version: '',
  missing: [],
  install: '',
  origin: 'tried',
};

const originNotes = { tried: '', documentation: ' (from documentation; never run)', configuration: ' (your own)' };

async function listingOf(target: Target): Promise<Listing> {
  const { description, install, tried } = target.definition;
  const { missing, version } = await target.installation();
  const origin = !target.shipped ? 'configuration' : tried ? 'tried' : 'documentation';
  return { name: target.name, description, installed: missing.length === 0, version, missing, install, origin };
}

function describe({ name, description, installed, version, missing, install, origin }: Listing, width: number): string {
  const state = installed ? version : `needs ${missing.join(', ')}${install && ` (${install})`}`;
  const first = `${name.padEnd(width)}  ${installed ? 'installed' : 'missing  '}  ${(description + originNotes[origin]).trim()}\n`;
  return state ? `${first}${' '.repeat(width + 13)}${state}\n` : first;
}

export async function targetsCommand({ config, json }: TargetsFlags): Promise<void> {
  const targets = [reference, ...(await Promise.all(listTargets(loadConfiguration(config)).map(listingOf)))];
  const width = Math.max(...targets.map(({ name }) => name.length));
  const text = targets.map((target) => describe(target, width)).join('');
  process.stdout.write(json ? jsonText({ version: 1, targets }) : text);
}
