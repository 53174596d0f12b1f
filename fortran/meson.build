fc = meson.get_compiler('fortran')
is_gfortran = fc.get_id() == 'gcc'

# Exact comparisons of reals are deliberate here. Local arrays go on the stack, so that threads
# never share them. -nostdinc keeps glibc's vector maths library out of the results.
fortran_args = is_gfortran ? [
  '-std=f2018', '-Wno-compare-reals', '-Werror=trampolines', '-frecursive', '-fstack-arrays',
  '-nostdinc', '-fno-semantic-interposition',
] : []

subdir('core')
subdir('stats')

routines = static_library(
  'routines',
  stats_sources,
  'classic/tailarea_classic.f90', 'classic/t_density.f90', 'classic/hill.f90',
  'classic/pinkham_wilk.f90', 'classic/roots.f90', 'classic/soms.f90', 'classic/wallace_chisq.f90',
  'classic/wallace_t.f90',
  'nag/contracts.f90', 'nag/evaluate.f90', 'nag/errors.f90', 'nag/calls.f90', 'nag/interfaces.f90',
  'nag/nag_library.f90',
  # One routine to a file, so that a program may bring its own version of any of them.
  'nag/routines/g01cef.f90', 'nag/routines/g01eaf.f90', 'nag/routines/g01ebe.f90',
  'nag/routines/g01ebf.f90', 'nag/routines/g01ecf.f90', 'nag/routines/g01edf.f90',
  'nag/routines/g01eef.f90', 'nag/routines/g01faf.f90', 'nag/routines/g01fbf.f90',
  'nag/routines/g01fcf.f90', 'nag/routines/g01fdf.f90', 'nag/routines/g01sbf.f90',
  'nag/routines/g01scf.f90', 'nag/routines/g01sdf.f90', 'nag/routines/s15abf.f90',
  'nag/routines/s15acf.f90', 'nag/routines/x04aaf.f90',
  fortran_args: fortran_args,
  link_with: core,
)
subdir('wang')

package_dir = python.get_install_dir() / 'tailarea'
lib_dir = for_python ? package_dir / 'lib' : get_option('libdir')
include_dir = for_python ? package_dir / 'include' : get_option('includedir') / 'tailarea'

static_library('tailarea', link_whole: [routines, core], install: true, install_dir: lib_dir)
static_library('tailarea_wang', link_whole: wang, install: true, install_dir: lib_dir)
install_data('nag/tailarea.h', install_dir: include_dir, install_tag: 'devel')
foreach name : ['nag_library.mod', 'nag_library_interfaces.mod', 'tailarea_classic.mod']
  custom_target(
    output: name,
    command: [
      python, '-c', 'import shutil, sys; shutil.copy(*sys.argv[1:])',
      routines.full_path() + '.p' / name, '@OUTPUT@',
    ],
    depends: routines,
    install: true,
    install_dir: include_dir,
    install_tag: 'devel',
  )
endforeach

if not for_python
  # Each shared library holds its own hidden copy of the core.
  exports = '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map'
  shared_options = {
    'link_with': core,
    'link_language': 'fortran',
    'link_args': meson.get_compiler('c').get_supported_link_arguments(exports),
    'link_depends': 'exports.map',
    'soversion': 0,
    'install': true,
  }
  shared_library('tailarea', link_whole: routines, kwargs: shared_options)
  shared_library('tailarea_wang', link_whole: wang, kwargs: shared_options)

  quadmath = fc.find_library('quadmath', required: false).found() ? ['-lquadmath'] : []
  runtime = is_gfortran ? ['-lgfortran'] + quadmath + ['-lm'] : []
  pkgconfig = import('pkgconfig')
  pkgconfig.generate(
    name: 'tailarea',
    description: 'NAG-compatible and classic routines for normal, t, chi-square and F areas',
    libraries: ['-L${libdir}', '-ltailarea'],
    libraries_private: runtime,
    subdirs: 'tailarea',
  )
  pkgconfig.generate(
    name: 'tailarea-wang',
    description: 'PROBC, PROBT and PROBF of Wang (1967)',
    libraries: ['-L${libdir}', '-ltailarea_wang'],
    requires: 'tailarea',
  )
endif
