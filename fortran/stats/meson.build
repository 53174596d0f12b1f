# Each module stands after those it uses.
stats_sources = files('requests.f90', 'table.f90', 'binomial_sum.f90', 'evaluate.f90')
stats_sources += files('messages.f90')
