wang_args = fortran_args + (is_gfortran ? ['-fno-trapping-math'] : [])
series = files('series.f', 'fseries.f')

# The series are built again for each wider instruction set, with WN2 or WN5 in place of WNG.
wide_series = []
foreach suffix, prefix : {'_avx2': 'WN2', '_avx512': 'WN5'}
  if suffix in instruction_sets
    renames = ['-cpp']
    foreach name : ['ANG', 'EVN', 'FSR', 'ODD', 'POW', 'SUM']
      renames += f'-DWNG@name@=@prefix@@name@'
    endforeach
    wide_series += static_library(
      'series' + suffix,
      series,
      fortran_args: wang_args + instruction_sets[suffix] + renames,
    )
  endif
endforeach

wang = wide_series + static_library(
  'wang',
  series, 'probc.f', 'probt.f', 'probf.f', 'normal.f', 'regions.f', 'bridge.F90',
  fortran_args: wang_args + dispatch_args,
  link_with: [core, wide_series],
)
