library_sources += files(
  'catalogue.c',
  'columns.c',
  'conflicts.c',
  'database.c',
  'location.c',
  'margins.c',
  'merge.c',
  'own_metrics.c',
  'plans.c',
  'requests.c',
  'results.c',
  'runs.c',
  'schema.c',
  'series.c',
  'spectra.c',
  'spool.c',
  'sql.c',
  'summary.c',
)

library_sources += configure_file(input: 'schema_sql.c.in', output: 'schema_sql.c',
  configuration: {'sql': fs.read('schema.sql').replace('\n', '\\n'),
                  'format_2': fs.read('format_2.sql').replace('\n', '\\n')})
