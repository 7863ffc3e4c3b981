// The Fortran module by which bridged source reads another image's data of intrinsic type. A function's result needs a
// type and kind, so there is one for each. See runtime/gfortran/direct.c.

const kinds = {
  integer: [1, 2, 4, 8, 16],
  logical: [1, 2, 4, 8, 16],
  real: [4, 8, 10, 16],
  complex: [4, 8, 10, 16],
  character: [1, 4],
};

/** Leaves out the kinds that the processor lacks. */
function forEachKind(text: (name: string, type: string, kind: number) => string): string {
  const guarded = Object.entries(kinds).flatMap(([type, values]) =>
    values.map((kind) => {
      const family = type === 'real' || type === 'complex' ? 'REAL' : 'INT';
      return `#if ${kind > 8 ? `__GFC_${family}_${kind}__` : 1}\n${text(`${type}${kind}`, type, kind)}\n#endif`;
    }),
  );
  return guarded.join('\n');
}

/** The count is an argument because gfortran miscompiles SIZE(LOCAL) in a result's bounds if a component is a coarray. */
function functions(name: string, type: string, kind: number): string {
  const [given, result] = ['*', 'len(local)'].map((length) =>
    type === 'character' ? `character(${length}, ${kind})` : `${type}(${kind})`,
  );
  return `
  elemental function scalar_${name}(local, image) result(value)
    ${given}, intent(in) :: local
    integer(c_int), value :: image
    ${result} :: value
    call load_scalar(value, local, storage_size(local, c_size_t)/8, image)
  end function
  pure function array_${name}(local, count, image) result(values)
    ${given}, intent(in) :: local(..)
    integer(c_size_t), intent(in) :: count
    integer(c_int), value :: image
    ${result} :: values(count)
    call coracle_load_array(values, local, ${kind}, image)
  end function`;
}

export const loadsModule = `module coracle_loads
  use, intrinsic :: iso_c_binding, only: c_int, c_size_t
  implicit none
  private
  public :: coracle_load, coracle_load_all
  interface coracle_load
${forEachKind((name) => `module procedure scalar_${name}`)}
  end interface
  interface coracle_load_all
${forEachKind((name) => `module procedure array_${name}`)}
  end interface
  interface
    pure subroutine load_scalar(value, local, size, image) bind(c, name='coracle_load_scalar')
      import
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: value, local
      integer(c_int), intent(inout) :: value(*)
      integer(c_int), intent(in) :: local(*)
      integer(c_size_t), value :: size
      integer(c_int), value :: image
    end subroutine
    pure subroutine coracle_load_array(values, local, kind, image)
      import
      type(*), intent(inout) :: values(..)
      type(*), intent(in) :: local(..)
      integer(c_int), value :: kind, image
    end subroutine
  end interface
contains
${forEachKind(functions)}
end module
`;
