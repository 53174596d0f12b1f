# Each module stands after those it uses.
stats_sources = files('requests.f90', 'evaluate.f90')
