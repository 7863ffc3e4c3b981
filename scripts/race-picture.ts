// Draws the README's picture of a race, to the file given or else to docs/race.svg.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diagramOf } from '../harness/diagram/diagram.js';
import { nodeHost } from '../harness/host.js';
import { record } from '../reference/explore/record.js';
import { check, compile } from '../reference/index.js';
import { root } from './checkout.js';

const [output = join(root, 'docs/race.svg')] = process.argv.slice(2);
const file = 'swap.f90';
const source = readFileSync(join(root, 'playground/examples', file));
const host = { ...nodeHost, readFile: (): Uint8Array => source };
const images = 2;

const { program } = compile([file], {}, host);
const finding = program && check(program, { images }, host).findings.at(0);
const timeline = finding && record(program, { images, write: () => undefined }, host, finding).timeline;
if (!timeline) throw new Error(`${file} has no race to draw`);

const lines = source.toString('latin1').split(/\r?\n/);
const { svg } = diagramOf({
  timeline,
  rule: finding.rule,
  label: finding.message,
  sources: () => lines,
  standsAlone: true,
});
writeFileSync(output, svg.text);
