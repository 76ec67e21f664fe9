library_sources += files(
  'crash_text.c',
  'fragmentation.c',
  'kernels.c',
  'log.c',
  'measures.c',
  'metrics.c',
  'moves.c',
  'pair_blocking.c',
  'replay.c',
  'run.c',
  'scenario.c',
  'stopwatch.c',
  'study.c',
  'tally.c',
)

kernel_sources += files(
  'arrivals.c',
  'connections.c',
  'engine.c',
  'engine_copy.c',
  'engine_extended.c',
  'engine_operations.c',
  'engine_state.c',
)
