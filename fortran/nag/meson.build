# Each module stands after those it uses.
nag_sources = files('precisions.f90', 'contracts.f90', 'errors.f90', 'calls.f90', 'gamma_calls.f90')

# One routine to a file, so that a program may bring its own version of any of them.
foreach name : [
  'g01baf', 'g01bcf', 'g01bkf', 'g01caf', 'g01ccf', 'g01cef', 'g01eaf', 'g01ebe', 'g01ebf',
  'g01ecf', 'g01edf', 'g01eef', 'g01eff', 'g01faf', 'g01fbf', 'g01fcf', 'g01fdf', 'g01fff',
  'g01sbf', 'g01scf', 'g01sdf', 's14aaf', 's14abf', 's14baf', 's15abf', 's15acf', 's15adf',
  's15aef', 'x01aaf', 'x02ajf', 'x04aaf', 'x04abf',
]
  nag_sources += files(f'routines/@name@.f90')
endforeach
