project('eonsim', 'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=release'],
)

cc = meson.get_compiler('c')
fs = import('fs')

add_project_arguments(
  '-D_GNU_SOURCE',
  # A fused multiply-add rounds differently, and results must not depend on the processor.
  '-ffp-contract=off',
  cc.get_supported_arguments(
    '-Wconversion', '-Wshadow', '-Wformat=2', '-Wmissing-prototypes', '-Wstrict-prototypes',
    '-Wundef', '-Wvla'),
  language: 'c',
)

libraries = [
  dependency('threads'),
  dependency('sqlite3', version: '>= 3.35'),
  dependency('inih'),
  dependency('jansson'),
  dependency('libutf8proc'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('libzip'),
  cc.find_library('csv'),
  cc.find_library('dl'),
  cc.find_library('ev'), # Debian's has no pkg-config file.
  cc.find_library('m'),
]

subdir('src')
if get_option('python') != 'no'
  subdir('python')
endif
if get_option('python') == 'only'
  subdir_done()
endif

eonsim = executable('eonsim', program_sources, dependencies: core, export_dynamic: true,
  gnu_symbol_visibility: 'hidden', install: true)
libeonsim = shared_library('eonsim', dependencies: core, soversion: 1, install: true)
install_headers('include/eonsim.h')
import('pkgconfig').generate(name: 'eonsim', libraries: ['-L${libdir}', '-leonsim'],
  description: 'Routing and spectrum allocation in elastic optical networks')

# One tree, so that the manual's links and commands work there.
shared = get_option('datadir') / 'eonsim'
foreach folder : ['config', 'docs', 'examples', 'topologies']
  install_subdir(folder, install_dir: shared)
endforeach
install_data('README.md', 'LICENSE', 'CITATION.cff', 'CONTRIBUTING.md', install_dir: shared)
install_data('results/README.md', 'results/blocking-by-rate.sql', 'results/busiest-links.sql',
  'results/most-blocked-pairs.sql', install_dir: shared / 'results')
install_data('tools/slurm-submit', rename: 'eonsim-slurm-submit', install_dir: get_option('bindir'))

subdir('packaging')

subdir('tests')
