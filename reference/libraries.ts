// Well-known libraries whose source a program seldom comes with. To name one is no mistake.

interface Library {
  readonly modules: RegExp;
  /** The names that it can give, if they follow a pattern. */
  readonly names?: RegExp;
}

const libraries: readonly Library[] = [
  { modules: /^(p?mpi|mpi_f08|mpi_ext|mpi_f08_\w+)$/, names: /^(p?mpix?_|ompi_|operator)/ },
  { modules: /^(netcdf|netcdf4?_\w+|pnetcdf)$/, names: /^(nf(90)?(mpi)?_|nc|mpi_offset_kind)/ },
  { modules: /^omp_lib(_kinds)?$/, names: /^(omp_|openmp_version)/ },
  { modules: /^(openacc|openacc_kinds)$/, names: /^(acc_|openacc_version)/ },
  { modules: /^(hdf5|h5(lt|tb|ds|im|global|fortran_types)|h5fortran|typesizes|adios2|pio|cgns|eccodes|grib_api)$/ },
  { modules: /^((blas|lapack)95|f(77|95)_(lapack|precision)|la_\w+|mkl_\w+|fftw3?|fgsl|magma)$/ },
  { modules: /^((petsc|slepc)\w*|esmf|stdlib_\w+|cudafor|cublas|cufft|plplot|shmem|opencoarrays)$/ },
  { modules: /^(ifport|ifcore|ifposix|f90_unix\w*|f90_kind)$/ },
];

export const libraryOf = (module: string): Library | undefined => libraries.find(({ modules }) => modules.test(module));

/** The module that stands for each library's INCLUDE file. */
export const libraryHeaders: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'mpif.h': 'mpi',
    'netcdf.inc': 'netcdf',
    'pnetcdf.inc': 'pnetcdf',
    'omp_lib.h': 'omp_lib',
    'openacc_lib.h': 'openacc',
    'fftw3.f': 'fftw3',
    'fftw3.f03': 'fftw3',
    'fftw3-mpi.f03': 'fftw3',
    'mkl.fi': 'mkl_service',
    'shmem.fh': 'shmem',
  }),
);
