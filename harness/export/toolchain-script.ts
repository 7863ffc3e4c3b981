// A target's definition, as the shell functions that judge.sh calls.
import type { Target } from '../targets/index.js';
import { shellCommand } from '../text.js';

const placeholders: Readonly<Record<string, string>> = { '{executable}': '"$1"', '{images}': '"$2"' };

const filled = (template: string): string =>
  template
    .split(/(\{executable\}|\{images\})/)
    .map((part) => part && (Object.hasOwn(placeholders, part) ? placeholders[part] : shellCommand([part])))
    .join('') || "''";

export function toolchainScript({ name, definition }: Target): string {
  const { description, compiler, driver, flags, libraries, launch, environment } = definition;
  const builder = driver ? 'env CORACLE_FC="$compiler" coracle fc -coarray=shared' : '"$compiler"';
  const build = [builder, shellCommand(flags), '"$1"', shellCommand(libraries), '-o "$2"'].filter(Boolean);
  const variables = Object.entries(environment).map(([variable, value]) => `${variable}=${value}`);
  return `# ${`${name}: ${description}`.replace(/\s+/g, ' ').trim()}
compiler=\${COARRAY_FC:-${shellCommand([compiler])}}
# Builds the source $1 into the executable $2.
compile() { limited ${build.join(' ')}; }
# Runs the executable $1 with $2 images.
launch() { limited env ${[...variables, ...launch].map(filled).join(' ')}; }
# Larger image counts are skipped. Empty is no limit.
most_images=${definition.mostImages ?? ''}
# The optional features that it claims: failed-images.
features='${definition.features.join(' ')}'
# Whether a stop code must be the exit status.
exact_status=${definition.exactStatus ? 'yes' : 'no'}
`;
}
