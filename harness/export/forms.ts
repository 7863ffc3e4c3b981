// What differs between the forms of an exported suite, beside their files in files/<form>/.

export const formNames = ['ctest', 'lit', 'dejagnu'] as const;
export type FormName = (typeof formNames)[number];

export interface Form {
  readonly needs: string;
  /** Commands that run the suite from its folder. */
  readonly commands: readonly string[];
  /** A command that runs one case. */
  readonly oneCase: (name: string) => string;
  /** What the runner calls a case that neither passes nor fails. */
  readonly undecided: string;
  /** How else the settings may be given. */
  readonly options?: string;
  /** Lines that go before each case's source. */
  readonly directives: readonly string[];
}

export const forms: Readonly<Record<FormName, Form>> = {
  ctest: {
    needs: 'CMake 3.13 or later',
    commands: ['cmake -S . -B build', 'cd build && ctest -j 2'],
    oneCase: (name) => `ctest -V -R ${name}`,
    undecided: 'Skipped',
    options: 'cmake -DNAME=VALUE',
    directives: [],
  },
  lit: {
    needs: "LLVM's lit",
    commands: ['lit -sv .'],
    oneCase: (name) => `lit -a --filter ${name} .`,
    undecided: 'UNSUPPORTED',
    options: 'lit -DNAME=VALUE',
    // Without END., lit would take words in the program for its own keywords.
    directives: ['! RUN: %judge "%s"', '! END.'],
  },
  dejagnu: {
    needs: 'DejaGnu',
    commands: ['runtest --tool coarray'],
    oneCase: (name) => `runtest --tool coarray 'coarray.exp=${name.split('/')[1]}.*'`,
    undecided: 'UNSUPPORTED',
    directives: [],
  },
};
