import { intrinsics } from '../library/intrinsics.js';
import { intrinsicSubroutines } from '../library/subroutines.js';
import { INQUIRIES } from './inquiries.js';

/** The names that neither the library nor the table of inquiries holds, whether they are modelled or not. */
const others = new Set(
  `null image_status failed_images stopped_images bessel_j0 bessel_j1 bessel_jn bessel_y0 bessel_y1 bessel_yn erf erfc
  erfc_scaled gamma log_gamma execute_command_line compiler_version compiler_options c_loc c_f_pointer c_sizeof reduce
  out_of_range dabs dsqrt dexp dlog dsin dcos datan dmax1 dmin1 amax1 amin1 max0 min0 iabs
  alog alog10 amod ifix idint sngl float`.split(/\s+/),
);

export function isStandardIntrinsic(name: string): boolean {
  return intrinsics.has(name) || intrinsicSubroutines.has(name) || Object.hasOwn(INQUIRIES, name) || others.has(name);
}
