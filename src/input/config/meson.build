library_sources += files(
  'axes.c',
  'config.c',
  'describe.c',
  'idle.c',
  'ini.c',
  'keys.c',
  'loader.c',
  'node_list.c',
  'thresholds.c',
  'value.c',
)
