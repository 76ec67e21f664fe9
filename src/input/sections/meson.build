library_sources += files(
  'conflicts.c',
  'demands.c',
  'experiment.c',
  'jobs.c',
  'network.c',
  'planning.c',
  'plugin.c',
  'protection.c',
  'rates.c',
  'shared_mix.c',
  'strategies.c',
  'study.c',
)
