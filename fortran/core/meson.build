# Each module stands after those it uses.
area_sources = files(
  'constants.f90', 'coefficients.f90', 'wide.f90', 'elementary.f90', 'lanes.f90', 'areas.f90',
  'limits.f90', 'normal.f90', 'stirling.f90', 'depths.f90', 'uniform_expansion.f90',
  'gamma_series.f90', 'fraction.f90', 'gamma_fraction.f90', 'beta_fraction.f90', 'small_shape.f90',
  'incomplete_gamma.f90', 'incomplete_beta.f90', 'extreme_beta.f90', 'student.f90',
  'chi_square.f90', 'fisher.f90', 'beta.f90', 'distribution.f90', 'closed_forms.f90',
)
kernel_sources = area_sources + files(
  'density.f90', 'cube_root.f90', 'solver.f90', 'first_guess.f90', 'inverse.f90', 'quantities.f90',
  'point_probability.f90', 'discrete.f90', 'parts.f90', 'mixture.f90', 'far_side.f90',
  'noncentral.f90', 'normal_range.f90', 'studentized_range.f90', 'compound.f90',
  'compound_inverse.f90', 'derived.f90', 'kernels.f90',
)
single_sources = area_sources + files('single.f90')

# All the Fortran of the core, in order, for `tailarea source`.
core_sources = kernel_sources + files('single.f90', 'core.F90')

# A loop vectorises only if all it calls is inlined, and both sides of each merge may be computed.
# The kernels clamp their arguments so that neither side can trap. Routines with work arrays of
# their own stay apart, so that the stack holds only those in use.
block_args = is_gfortran ? [
  '-fno-trapping-math', '-finline-limit=600', '--param=inline-unit-growth=1000',
  '--param=large-function-growth=1000', '--param=large-stack-frame-growth=5',
] : []

# Scalar code inlines or clones everything, so that each length is known to be 1, and fuses wherever
# vector code does. The warning would be of loops that run no times, which these never do.
single_args = is_gfortran ? [
  '-finline-limit=20000', '--param=inline-unit-growth=1000', '--param=large-function-growth=1000',
  '--param=large-stack-frame=10000', '--param=avoid-fma-max-bits=0', '-fno-tree-vectorize',
  '--param=ipa-cp-eval-threshold=1', '--param=ipa-cp-unit-growth=1000',
  '--param=large-function-insns=6000', '-Wno-maybe-uninitialized',
] : []

builds = {'': block_args, '_one': single_args}
dispatch_args = ['-DTAILAREA_ONE']
if is_gfortran and host_machine.cpu_family() == 'x86_64' and host_machine.system() != 'windows'
  avx2 = ['-mavx2', '-mfma']
  avx512 = ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mavx512bw', '-mprefer-vector-width=512']
  builds += {
    '_avx2': block_args + avx2,
    '_avx512': block_args + avx2 + avx512,
    '_one_avx2': single_args + avx2,
  }
  dispatch_args += ['-DTAILAREA_X86']
endif

kernels = []
foreach suffix, args : builds
  joined = custom_target(
    input: suffix.startswith('_one') ? single_sources : kernel_sources,
    output: f'kernels@suffix@.f90',
    command: [python, files('../../tools/join_kernels.py'), '@OUTPUT@', suffix, '@INPUT@'],
  )
  kernels += static_library(f'kernels@suffix@', joined, fortran_args: fortran_args + args)
endforeach

# Without inlining, the quick ways through the dispatcher need no stack frame.
core = kernels + static_library(
  'dispatch',
  'core.F90', 'simd_level.c',
  fortran_args: fortran_args + dispatch_args + (is_gfortran ? ['-fno-inline'] : []),
  c_args: dispatch_args,
  link_with: kernels,
)
