import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports go one way: each folder may not import from the folders listed for it. */
const forbiddenImports = {
  'reference/syntax': ['core', 'library', 'analysis', 'machine', 'explore'],
  'reference/core': ['grammar', 'syntax', 'library', 'analysis', 'machine', 'explore'],
  'reference/library': ['grammar', 'syntax', 'analysis', 'machine', 'explore'],
  'reference/analysis': ['grammar', 'machine', 'explore'],
  'reference/machine': ['grammar', 'syntax', 'analysis', 'explore'],
  'reference/explore': ['grammar', 'syntax', 'analysis'],
};

const restrictImports = (folder, patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const fromFolders = (folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: 'Imports go one way; see docs/architecture.md.',
});
const fromNode = { group: ['node:*'], message: 'The reference reaches files and the clock through its Host.' };

export default defineConfig(
  { ignores: ['dist', 'coverage', '.tap', 'grammar/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  restrictImports('harness', [fromFolders(['grammar'])]),
  restrictImports('reference', [fromFolders(['harness']), fromNode]),
  ...Object.entries(forbiddenImports).map(([folder, folders]) =>
    restrictImports(folder, [fromFolders(['harness', ...folders]), fromNode]),
  ),
);
