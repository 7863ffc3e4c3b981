// Generates the parser and compiles the TypeScript sources into dist/. Types are checked by `npm run typecheck`.
import { build } from 'esbuild';
import { fs, glob } from 'zx';

await fs.remove('dist');
await build({
  entryPoints: await glob(['{grammar,reference,harness}/**/*.ts']),
  outbase: '.',
  outdir: 'dist',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
});
