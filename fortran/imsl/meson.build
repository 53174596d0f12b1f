# One routine to a file, so that a program may bring its own version of any of them. The modules
# go to a folder of their own, so that only a program that asks for them sees them.
make_imsl = [python, files('../../tools/make_imsl.py')]
imsl_sources = files('calls.f90') + custom_target(
  'imsl_sources',
  output: run_command(make_imsl, '--sources', check: true).stdout().split(),
  command: [make_imsl, '@OUTDIR@'],
  depend_files: '../../pywrap/tailarea/_relink/signatures.py',
)
imsl = static_library('imsl', imsl_sources, fortran_args: fortran_args, link_with: [routines, core])

custom_target(
  'imsl_modules',
  output: run_command(make_imsl, '--modules', check: true).stdout().split(),
  command: [copy_modules, imsl.full_path() + '.p', '@OUTPUT@'],
  depends: imsl,
  install: true,
  install_dir: include_dir / 'imsl',
  install_tag: 'devel',
)
