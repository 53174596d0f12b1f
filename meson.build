project(
  'tailarea',
  'c',
  version: '0.1.0',
  meson_version: '>=1.5',
  default_options: ['buildtype=release', 'c_std=c11', 'warning_level=2'],
)

if not add_languages('fortran', native: false, required: false)
  error(
    'tailarea needs a Fortran compiler. Install gfortran and try again:\n',
    '  Debian, Ubuntu:  apt-get install gfortran\n',
    '  Fedora:          dnf install gcc-gfortran\n',
    '  macOS:           brew install gcc',
  )
endif

python = import('python').find_installation(pure: false)
for_python = get_option('python')

subdir('fortran')
if for_python
  subdir('pywrap')
endif
