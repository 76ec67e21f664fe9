library_sources += files(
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
