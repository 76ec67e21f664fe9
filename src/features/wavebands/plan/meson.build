library_sources += files(
  'assignment.c',
  'backups.c',
  'banding.c',
  'check.c',
  'cross_connect.c',
  'methods.c',
  'routing.c',
  'solve.c',
)
