// Generates the parser and compiles the TypeScript sources into dist/. Types are checked by `npm run typecheck`.
import { build } from 'esbuild';
import { $, fs, glob } from 'zx';

const grammars = ['grammar/FortranLexer.g4', 'grammar/FortranParser.g4'];
const generatedParser = 'grammar/generated/FortranParser.ts';

const modified = (path: string): number => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (grammars.some((grammar) => modified(grammar) > modified(generatedParser))) {
  const options = ['-Dlanguage=TypeScript', '--generate-listener', 'false', '--exact-output-dir', 'true'];
  await $({
    preferLocal: true,
    verbose: false,
    stdio: 'inherit',
  })`antlr-ng ${options} -o grammar/generated -- ${grammars}`;
}

await fs.remove('dist');
await build({
  entryPoints: await glob(['{grammar,reference,harness}/**/*.ts']),
  outbase: '.',
  outdir: 'dist',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
});
