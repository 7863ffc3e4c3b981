// Builds the playground's static files into dist/playground/.
import { join } from 'node:path';
import { build, type BuildResult } from 'esbuild';
import { fs } from 'zx';
import { distinct } from '../harness/grouping.js';
import { reportStyle } from '../harness/html/style.js';

type Bundle = BuildResult<{ write: false; metafile: true }>;

/** A classic script, since a page that is opened from a file cannot load modules. Importing Node.js is an error. */
const bundle = (entry: string, define: Record<string, string> = {}): Promise<Bundle> =>
  build({ entryPoints: [entry], bundle: true, minify: true, target: 'es2022', write: false, metafile: true, define });

function examples(): unknown {
  const folder = 'playground/examples';
  const subjects: { forms: { file: string }[] }[] = fs.readJsonSync(join(folder, 'catalogue.json'));
  const sourceOf = (file: string): string =>
    fs.readFileSync(join(folder, `${file}.f90`), 'utf8').replaceAll('\r\n', '\n');
  return subjects.map((subject) => ({
    ...subject,
    forms: subject.forms.map((form) => ({ ...form, source: sourceOf(form.file) })),
  }));
}

/** The libraries' licences must go wherever their code does. */
function licences(bundles: readonly Bundle[]): string {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = distinct(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const texts = ['.', ...folders.sort()].map((folder) => {
    const { name, license } = fs.readJsonSync(join(folder, 'package.json'));
    const file = fs.readdirSync(folder).find((each: string) => /^licen[cs]e/i.test(each));
    return `== ${name} ==\n\n${file ? fs.readFileSync(join(folder, file), 'utf8') : `${license}\n`}`;
  });
  return texts.join('\n');
}

export async function buildPlayground(): Promise<void> {
  const worker = await bundle('playground/worker/main.ts');
  const page = await bundle('playground/page/main.ts', {
    WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0].text),
    EXAMPLES: JSON.stringify(examples()),
  });
  const files = {
    'index.html': fs.readFileSync('playground/index.html', 'utf8'),
    'playground.css': reportStyle + fs.readFileSync('playground/playground.css', 'utf8'),
    'playground.js': page.outputFiles[0].text,
    'licences.txt': licences([worker, page]),
  };
  for (const [name, text] of Object.entries(files)) await fs.outputFile(join('dist/playground', name), text);
}
