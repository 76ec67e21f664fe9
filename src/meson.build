includes = include_directories('.', '../include')

# Each folder adds its files to these.
library_sources = []
kernel_sources = [] # what runs for every request: see base/kernel.h
program_sources = []
foreach folder : ['base', 'network', 'milp', 'traffic', 'strategy', 'sim', 'learning', 'bounds', 'plan',
                  'store', 'input', 'features', 'sweep', 'report', 'api', 'cli']
  subdir(folder)
endforeach

# sim/kernels.c chooses among these builds.
# name: [words in a chunk, chunks in a set or 0 for any number, compiler flags]
kernels = {'portable': [2, 0, []]}
has_vector_kernels = get_option('vector_kernels') and host_machine.cpu_family() == 'x86_64'
kernel_flags = []
if has_vector_kernels
  avx2 = ['-mavx2', '-mbmi', '-mbmi2', '-mlzcnt', '-mpopcnt']
  avx512 = avx2 + ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl']
  kernels += {'avx2': [4, 0, avx2], 'avx2_128': [2, 1, avx2], 'avx2_512': [4, 2, avx2],
              'avx512': [8, 0, avx512]}
  kernel_flags += '-DEON_VECTOR_KERNELS'

  # Those have each instruction set and each kind of size, which is enough for the sanitizers.
  if get_option('b_sanitize') == 'none'
    kernels += {'avx512_128': [2, 1, avx512], 'avx512_512': [8, 1, avx512]}
  else
    kernel_flags += '-DEON_FEW_KERNELS'
  endif
endif
if '-DEON_FEW_KERNELS' not in kernel_flags
  kernels += {'portable_128': [2, 1, []]}
endif

# Otherwise a block's fields are stored one by one and loaded in pairs, which stalls the loop.
unpaired = cc.get_supported_arguments('-fno-tree-slp-vectorize')

kernel_libraries = []
foreach name, kernel : kernels
  kernel_libraries += static_library('kernel_' + name, kernel_sources,
    c_args: kernel[2] + unpaired + [
      '-DEON_KERNEL_NAME=' + name,
      '-DEON_CHUNK_WORDS=@0@'.format(kernel[0]),
      '-DEON_FIXED_CHUNKS=@0@'.format(kernel[1]),
    ],
    c_pch: kernel[2] == [] ? [] : 'pch/kernel.h',
    gnu_symbol_visibility: 'hidden',
    include_directories: includes,
  )
endforeach

internals = static_library('internals', library_sources,
  c_args: kernel_flags,
  link_whole: kernel_libraries, gnu_symbol_visibility: 'hidden', include_directories: includes,
  dependencies: [libraries, cbc.partial_dependency(compile_args: true)])

# Whole, because plug-ins call functions that nothing in the program does.
core = declare_dependency(link_whole: internals, include_directories: includes,
  dependencies: libraries)
