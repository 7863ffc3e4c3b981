// The page of `check --html`. It has no script, and refers to no other file.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { Sources } from '../diagram/words.js';
import { markup } from '../markup.js';
import { counted } from '../text.js';
import type { Setting } from './exhibit.js';
import { banner, headlineOf, notes, refusalOf, reportSections, type Checked } from './report.js';
import { diagnosticList } from './source.js';
import { reportStyle } from './style.js';

export interface PageRequest {
  /** What was checked, as the user named it. */
  readonly name: string;
  /** One for each number of images; none if the source was refused. */
  readonly counts: readonly Checked[];
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: string;
  readonly sources: Sources;
}

export function reportPage({ name, counts, diagnostics, remarks, sources }: PageRequest): string {
  let exhibits = 0;
  const files: string[] = [];
  const numberOf = (file: string): number => files.indexOf(file) + 1 || files.push(file);
  const settingOf = (): Setting => {
    const exhibit = ++exhibits;
    return { sources, addressOf: ({ file, line }) => `#e${exhibit}-f${numberOf(file)}-l${line}` };
  };
  const summary = counts.map(
    (each) =>
      markup`<li><a href="#n${each.images}">${counted(each.images, 'image')}</a>: ${headlineOf(each).title}</li>`,
  );
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>coracle check ${name}</title>
<style>${{ text: reportStyle }}</style>
<main class="report">
<h1>coracle check ${name}</h1>
${[
  counts.length === 0 ? banner(refusalOf(diagnostics)) : undefined,
  counts.length > 1 ? markup`<ul>${summary}</ul>` : undefined,
  diagnosticList(diagnostics, sources),
  notes(remarks),
  counts.map((each) => markup`<article id="n${each.images}">${reportSections(each, settingOf)}</article>\n`),
]}</main>
</html>
`.text;
}
