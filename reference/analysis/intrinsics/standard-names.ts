// The names that are intrinsic procedures, so that one which is not modelled is unsupported and not an error.
import { intrinsics } from '../../library/intrinsics.js';
import { intrinsicSubroutines } from '../../library/subroutines.js';
import { INQUIRIES } from './inquiries.js';

/** Those that are lowered apart from the library's tables. */
const loweredApart = 'null image_status failed_images stopped_images reduce mvbits sizeof exit abort';
/** Of Fortran 2023, and of gfortran. */
const unmodelled = `split tokenize access alarm backtrace besjn besyn chdir chmod cotand ctime dtime fget fgetc fnum fput
  fputc free fseek fstat ftell gerror getcwd getgid getlog getuid gmtime ierrno isatty kill link loc lstat ltime malloc
  mclock mclock8 perror secnds signal stat symlnk ttynam umask`;
const others = new Set(`${loweredApart} ${unmodelled}`.split(/\s+/));

export function isStandardIntrinsic(name: string): boolean {
  return intrinsics.has(name) || intrinsicSubroutines.has(name) || Object.hasOwn(INQUIRIES, name) || others.has(name);
}

/** A program that conforms may give such a name to an external procedure, and need not declare it EXTERNAL. */
export function isExtension(name: string): boolean {
  return (
    (intrinsics.get(name) ?? intrinsicSubroutines.get(name))?.isExtension ??
    /^(sizeof|exit|abort|c_.*|compiler_.*)$/.test(name)
  );
}
