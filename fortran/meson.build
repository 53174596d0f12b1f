fs = import('fs')
fc = meson.get_compiler('fortran')
is_gfortran = fc.get_id() == 'gcc'

# Exact comparisons of reals are deliberate here. Local arrays go on the stack, so that threads
# never share them. -nostdinc keeps glibc's vector maths library out of the results.
fortran_args = is_gfortran ? [
  '-std=f2018', '-Wno-compare-reals', '-Werror=trampolines', '-frecursive', '-fstack-arrays',
  '-nostdinc', '-fno-semantic-interposition',
] : []

quadmath = fc.find_library('quadmath', required: false).found() ? ['-lquadmath'] : []
runtime = is_gfortran ? ['-lgfortran'] + quadmath + ['-lm'] : []

subdir('core')
subdir('stats')
subdir('nag')

distributions = files('../pywrap/tailarea/_bridge/distributions.py')
stats_module = custom_target(
  output: 'tailarea_stats.f90',
  command: [python, files('../tools/make_interfaces.py'), '@OUTPUT@'],
  depend_files: ['../pywrap/tailarea/_relink/signatures.py', distributions],
)

# Each module stands after those it uses.
routine_sources = stats_sources + files(
  'classic/tailarea_classic.f90', 'classic/t_density.f90', 'classic/hill.f90',
  'classic/pinkham_wilk.f90', 'classic/roots.f90', 'classic/soms.f90', 'classic/wallace_chisq.f90',
  'classic/wallace_t.f90',
) + nag_sources + files(
  'public/nag_library_interfaces.f90', 'public/nag_library.f90', 'public/c_functions.f90',
) + stats_module

routines = static_library('routines', routine_sources, fortran_args: fortran_args, link_with: core)
subdir('wang')

package_dir = python.get_install_dir() / 'tailarea'
lib_dir = for_python ? package_dir / 'lib' : get_option('libdir')
include_dir = for_python ? package_dir / 'include' : get_option('includedir') / 'tailarea'

# Copies the module files that it is given as outputs from the folder in which they were compiled.
copy_modules = [
  python, '-c',
  'import os, shutil, sys; [shutil.copy(f"{sys.argv[1]}/{os.path.basename(p)}", p) for p in sys.argv[2:]]',
]
subdir('imsl')

libraries = [
  static_library('tailarea', link_whole: [routines, core], install: true, install_dir: lib_dir),
  static_library('tailarea_wang', link_whole: wang, install: true, install_dir: lib_dir),
  static_library('tailarea_imsl', link_whole: imsl, install: true, install_dir: lib_dir),
]

# The header and the module files are copied beside the libraries, so that the build folder can
# serve an editable install.
fs.copyfile('public/tailarea.h', install: true, install_dir: include_dir, install_tag: 'devel')
custom_target(
  'modules',
  output: [
    'nag_library.mod', 'nag_library_interfaces.mod', 'nag_precisions.mod', 'tailarea_classic.mod',
    'tailarea_stats.mod',
  ],
  command: [copy_modules, routines.full_path() + '.p', '@OUTPUT@'],
  depends: routines,
  install: true,
  install_dir: include_dir,
  install_tag: 'devel',
)

if for_python
  # What `tailarea flags` and `tailarea source` read.
  configure_file(
    output: 'runtime.txt',
    command: [python, '-c', 'import sys; print(*sys.argv[1:])', runtime],
    capture: true,
    install_dir: lib_dir,
    install_tag: 'devel',
  )
  joined_sources = {
    'tailarea.f90': core_sources + routine_sources + wang_bridge,
    'wang.f': wang_sources,
    'imsl.f90': imsl_sources,
  }
  foreach name, sources : joined_sources
    custom_target(
      input: sources,
      output: name,
      command: [
        python, files('../tools/join_library.py'), '@OUTPUT@', meson.project_version(), '@INPUT@',
      ],
      install: true,
      install_dir: package_dir / 'source',
      install_tag: 'devel',
    )
  endforeach
else
  # Each shared library holds its own hidden copy of the core.
  libraries = []
  foreach name, whole : {'tailarea': routines, 'tailarea_wang': wang, 'tailarea_imsl': imsl}
    exports = name == 'tailarea_imsl' ? 'imsl/exports.map' : 'exports.map'
    script = '-Wl,--version-script=' + meson.current_source_dir() / exports
    libraries += shared_library(
      name,
      link_whole: whole,
      link_with: [routines, core],
      link_language: 'fortran',
      link_args: meson.get_compiler('c').get_supported_link_arguments(script),
      link_depends: exports,
      soversion: 0,
      install: true,
    )
  endforeach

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
  pkgconfig.generate(
    name: 'tailarea-imsl',
    description: 'IMSL-compatible distribution functions, and their modules',
    libraries: ['-L${libdir}', '-ltailarea_imsl'],
    requires: 'tailarea',
    subdirs: 'tailarea/imsl',
  )
endif

# CMake gets the static libraries of the Python package, and otherwise the shared ones.
prefix = get_option('prefix')
cmake_values = {
  'version': meson.project_version(),
  'library_type': for_python ? 'STATIC' : 'SHARED',
  'tailarea_file': fs.name(libraries[0].full_path()),
  'tailarea_wang_file': fs.name(libraries[1].full_path()),
  'tailarea_imsl_file': fs.name(libraries[2].full_path()),
  'lib_to_include': fs.relative_to(prefix / include_dir, prefix / lib_dir),
  'runtime': for_python ? ';'.join(runtime) : '',
}
foreach name : ['tailareaConfig.cmake', 'tailareaConfigVersion.cmake']
  configure_file(
    input: 'cmake' / name + '.in',
    output: name,
    configuration: cmake_values,
    format: 'cmake@',
    install_dir: lib_dir / 'cmake' / 'tailarea',
    install_tag: 'devel',
  )
endforeach
