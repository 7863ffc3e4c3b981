// The README of an exported suite.
import type { Case } from '../suite/cases.js';
import { counted } from '../text.js';
import type { Form } from './forms.js';

export const readmeOf = (form: Form, cases: readonly Case[], toolchain: string): string => `# Coarray conformance tests

This folder holds ${counted(cases.length, 'test')} of Fortran coarrays, written out by \`coracle export\`.

**Coracle's cases and their expected values were written by a language model**, from the rules of the standard, and so
were the scripts here. Check your project's policy on such contributions before you add them. LICENSE gives the terms.

## Running

You need ${form.needs}, a POSIX shell, awk, and \`timeout\` from GNU coreutils.

\`\`\`sh
${form.commands.join('\n')}
\`\`\`

To run one case, use \`${form.oneCase(cases[0].name)}\`, or with no runner
\`sh judge.sh cases/FEATURE/NAME.f90\`.

These environment variables choose the toolchain.${form.options ? ` They can also be given as \`${form.options}\`.` : ''}

| Variable | Meaning |
| --- | --- |
| \`COARRAY_TOOLCHAIN\` | A name from \`toolchains/\`, or the full path of your own such file; \`${toolchain}\` by default |
| \`COARRAY_FC\` | Replaces that toolchain's compiler: a command, or a full path |
| \`COARRAY_TIMEOUT\` | Seconds that one run may take; 20 by default |

A toolchain's file is a few lines that say how to compile and launch. Copy one to describe another.

## How a case is judged

A valid program passes if, at each of its image counts, its exit status and output are among the outcomes in its
\`.expected\` file. The lines of different images may interleave in any way. After error termination, an image need
only have printed as many lines as it \`guarantees\`. Any non-zero status stands for another, unless the toolchain sets
\`exact_status\` and the outcome does not say \`any\`.

An invalid program passes if the compiler gives an error or a warning at its \`marked\` line, or at an \`alternative\` one.
Each \`rule\` line says what the case tests, and where the working draft of the standard has it.

The runner shows a case as ${form.undecided} if it needs more images or a feature that the toolchain lacks, or if it
misses only what the standard recommends. No failure is marked as expected.
`;
