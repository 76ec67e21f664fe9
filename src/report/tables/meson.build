library_sources += files(
  'bound_tables.c',
  'compare.c',
  'conflict_tables.c',
  'findings.c',
  'format.c',
  'metric.c',
  'notes.c',
  'plan_tables.c',
  'print.c',
  'summary.c',
)
