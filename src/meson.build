includes = include_directories('.', '../include')

version = configure_file(input: 'base/version.h.in', output: 'version.h',
  configuration: {'version': meson.project_version()})

topology_entries = ''
foreach name : ['usnet', 'usnet-long', 'nsfnet', 'nsfnet-21', 'cost239', 'jpn48', 'conus', 'six-node']
  text = fs.read('../topologies' / name + '.txt').replace('"', '\\"').replace('\n', '\\n')
  topology_entries += '    {"@0@", "@1@"},\n'.format(name, text)
endforeach
embedded = [
  configure_file(input: 'input/builtin.c.in', output: 'builtin.c',
    configuration: {'entries': topology_entries}),
  configure_file(input: 'report/page_style.c.in', output: 'page_style.c',
    configuration: {'css': fs.read('report/page.css').replace('\n', '\\n')}),
  configure_file(input: 'store/schema_sql.c.in', output: 'schema_sql.c',
    configuration: {'sql': fs.read('store/schema.sql').replace('\n', '\\n')}),
]

# The code that runs for every request: see base/kernel.h. sim/kernels.c chooses among the builds.
kernel_sources = files(
  'network/spectrum.c',
  'sim/engine.c',
  'strategy/adaptive_segmentation.c',
  'strategy/best_fit.c',
  'strategy/ff_ksp.c',
  'strategy/first_fit.c',
  'strategy/fixed_segmentation.c',
  'strategy/flood.c',
  'strategy/ksp.c',
  'strategy/label_queue.c',
  'strategy/last_fit.c',
  'strategy/most_used.c',
  'strategy/mscl.c',
  'strategy/msp.c',
  'strategy/placements.c',
  'strategy/plugin_guard.c',
  'strategy/priced.c',
  'strategy/random_fit.c',
  'strategy/registry.c',
  'strategy/search.c',
  'strategy/sfps.c',
  'strategy/spv.c',
  'traffic/generator.c',
)

# name: [words in a chunk, chunks in a set or 0 for any number, compiler flags]
kernels = {'portable': [2, 0, []], 'portable_128': [2, 1, []]}
if host_machine.cpu_family() == 'x86_64'
  avx2 = ['-mavx2', '-mbmi', '-mbmi2', '-mlzcnt', '-mpopcnt']
  avx512 = avx2 + ['-mavx512f', '-mavx512bw', '-mavx512dq', '-mavx512vl']
  kernels += {
    'avx2': [4, 0, avx2],
    'avx2_128': [2, 1, avx2],
    'avx2_512': [4, 2, avx2],
    'avx512': [8, 0, avx512],
    'avx512_128': [2, 1, avx512],
    'avx512_512': [8, 1, avx512],
  }
endif

kernel_libraries = []
foreach name, kernel : kernels
  kernel_libraries += static_library('kernel_' + name, kernel_sources,
    c_args: kernel[2] + [
      '-DEON_KERNEL_NAME=' + name,
      '-DEON_CHUNK_WORDS=@0@'.format(kernel[0]),
      '-DEON_FIXED_CHUNKS=@0@'.format(kernel[1]),
    ],
    c_pch: kernel[2] == [] ? [] : 'pch/kernel.h',
    gnu_symbol_visibility: 'hidden',
    include_directories: includes,
  )
endforeach

library_sources = files(
  'api/study.c',
  'base/alias.c',
  'base/buffer.c',
  'base/error.c',
  'base/files.c',
  'base/fingerprint.c',
  'base/histogram.c',
  'base/lines.c',
  'base/memory.c',
  'base/random.c',
  'base/statistics.c',
  'base/table.c',
  'base/text.c',
  'base/warnings.c',
  'base/words.c',
  'input/config.c',
  'input/describe.c',
  'input/draft.c',
  'input/edge_list.c',
  'input/gml.c',
  'input/ini.c',
  'input/json.c',
  'input/keys.c',
  'input/matrix.c',
  'input/network.c',
  'input/plugin.c',
  'input/rates.c',
  'input/resolve.c',
  'input/sheet.c',
  'input/sndlib.c',
  'input/strategies.c',
  'input/study.c',
  'input/sweep.c',
  'input/topology.c',
  'input/trace.c',
  'input/value.c',
  'input/xml.c',
  'network/candidates.c',
  'network/distances.c',
  'network/graph.c',
  'network/k_shortest.c',
  'network/live_distances.c',
  'network/network.c',
  'network/reachability.c',
  'network/transmission.c',
  'report/compare.c',
  'report/figure.c',
  'report/findings.c',
  'report/format.c',
  'report/gnuplot.c',
  'report/gnuplot_script.c',
  'report/html.c',
  'report/layout.c',
  'report/metric.c',
  'report/network_picture.c',
  'report/notes.c',
  'report/page.c',
  'report/print.c',
  'report/rate_picture.c',
  'report/spectrum_picture.c',
  'report/summary.c',
  'sim/kernels.c',
  'sim/metrics.c',
  'sim/run.c',
  'sim/scenario.c',
  'store/catalogue.c',
  'store/database.c',
  'store/merge.c',
  'store/requests.c',
  'store/results.c',
  'store/runs.c',
  'store/schema.c',
  'store/spool.c',
  'strategy/context.c',
  'strategy/costs.c',
  'strategy/plugin.c',
  'strategy/shadow_prices.c',
  'sweep/agenda.c',
  'sweep/capacity.c',
  'sweep/pool.c',
  'sweep/shard.c',
  'sweep/sweep.c',
  'sweep/writer.c',
  'traffic/demand.c',
)

internals = static_library('internals', library_sources, embedded, link_whole: kernel_libraries,
  gnu_symbol_visibility: 'hidden', include_directories: includes, dependencies: libraries)

# Whole, because plug-ins call functions that nothing in the program does.
core = declare_dependency(link_whole: internals, include_directories: includes,
  dependencies: libraries)

program_sources = files(
  'cli/capacity.c',
  'cli/command.c',
  'cli/common.c',
  'cli/compare.c',
  'cli/interruption.c',
  'cli/list.c',
  'cli/main.c',
  'cli/merge.c',
  'cli/plot.c',
  'cli/progress.c',
  'cli/report.c',
  'cli/run.c',
  'cli/show.c',
  'cli/topology.c',
)
