wang_sources = files('probc.f', 'probt.f', 'probf.f', 'series.f', 'normal.f')
wang_bridge = files('bridge.f90')

wang = static_library(
  'wang',
  wang_sources, wang_bridge,
  fortran_args: fortran_args,
  link_with: core,
)
