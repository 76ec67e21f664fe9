library_sources += files(
  'alias.c',
  'buffer.c',
  'crash.c',
  'csv.c',
  'error.c',
  'files.c',
  'fingerprint.c',
  'histogram.c',
  'lines.c',
  'memo.c',
  'memory.c',
  'once.c',
  'order.c',
  'random.c',
  'statistics.c',
  'table.c',
  'text.c',
  'warnings.c',
  'words.c',
)

configure_file(input: 'version.h.in', output: 'version.h',
  configuration: {'version': meson.project_version()})
