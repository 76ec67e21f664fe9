library_sources += files(
  'crash_text.c',
  'kernels.c',
  'log.c',
  'measures.c',
  'metrics.c',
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
  'engine_state.c',
)
