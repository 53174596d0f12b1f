includes = run_command(
  python, '-c', 'import numpy, numpy.f2py as f; print(numpy.get_include()); print(f.get_include())',
  check: true,
).stdout().splitlines()

wrapper = custom_target(
  input: '_fortran.pyf',
  output: '_fortranmodule.c',
  command: [
    python, '-m', 'numpy.f2py', '--quiet', '--no-wrap-functions', '@INPUT@',
    '--build-dir', '@OUTDIR@',
  ],
)
catalogue = custom_target(
  output: 'catalogue.f90',
  command: [python, files('../tools/make_interfaces.py'), '@OUTPUT@'],
  depend_files: distributions,
)
by_name = static_library(
  'by_name',
  catalogue, 'methods.f90', 'rescaled.f90', 'routines.f90',
  fortran_args: fortran_args,
  link_with: [routines, wang, core],
)
ufuncs = static_library(
  'ufuncs',
  'ufuncs.c',
  c_args: ['-isystem', includes[0]],
  dependencies: python.dependency(),
)

# The C here is f2py's, so its warnings are not ours to mend. What comes from a library is hidden,
# so the C functions of tailarea.h come as an object, for ctypes and numba to find.
python.extension_module(
  '_fortran',
  wrapper, includes[1] / 'fortranobject.c',
  c_args: ['-w', '-I' + includes[0], '-I' + includes[1]],
  objects: routines.extract_objects('public/c_functions.f90'),
  link_with: [by_name, ufuncs],
  link_args: meson.get_compiler('c').get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  link_language: 'fortran',
  subdir: 'tailarea',
  install: true,
)

foreach name : ['_deviates', '_probabilities', '_wang', 'classic', 'stats']
  custom_target(
    input: 'tailarea' / name + '.py',
    output: name + '.pyi',
    command: [python, files('../tools/make_stubs.py'), '@INPUT@', '@OUTPUT@'],
    depend_files: distributions,
    install: true,
    install_dir: package_dir,
    install_tag: 'python-runtime',
  )
endforeach

configure_file(
  input: '_version.py.in',
  output: '_version.py',
  configuration: {'version': meson.project_version()},
  install_dir: package_dir,
  install_tag: 'python-runtime',
)
install_subdir(
  'tailarea',
  install_dir: python.get_install_dir(),
  exclude_directories: [
    '__pycache__', '_bridge/__pycache__', '_relink/__pycache__', '_crosscheck/__pycache__',
    '_crosscheck/sources/__pycache__', '_crosscheck/grids/__pycache__',
    '_crosscheck/readings/__pycache__', '_crosscheck/readings/prose/__pycache__',
    '_crosscheck/readings/rows/__pycache__', '_crosscheck/readings/labelled/__pycache__',
    '_crosscheck/readings/two_way/__pycache__', '_crosscheck/judging/__pycache__',
    '_crosscheck/reports/__pycache__',
  ],
  install_tag: 'python-runtime',
)
install_subdir('../legacy_data', install_dir: package_dir, install_tag: 'python-runtime')
