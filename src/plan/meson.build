library_sources += files(
  'cheapest_paths.c',
  'check.c',
  'crossings.c',
  'first_fit.c',
  'job.c',
  'method.c',
  'occupancy.c',
  'plan.c',
  'problem.c',
  'record.c',
  'route_model.c',
  'routes.c',
  'solve.c',
  'solver.c',
)

subdir('conflicts')
subdir('protection')
subdir('rsa')
