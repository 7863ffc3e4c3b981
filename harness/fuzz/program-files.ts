// The files from which a program on trial is built.

export interface ProgramFile {
  readonly name: string;
  readonly text: string;
}

export interface ProgramText {
  readonly source: string;
  /** The same text in the order of compilation, if each file is to be compiled by its own command. */
  readonly files?: readonly ProgramFile[];
}

export const sourceName = 'program.f90';

export const filesOf = (units: readonly string[]): ProgramFile[] =>
  units.map((text, index) => ({ name: index === units.length - 1 ? sourceName : `part${index + 1}.f90`, text }));

export const filesIn = ({ source, files }: ProgramText): readonly ProgramFile[] => files ?? filesOf([source]);
