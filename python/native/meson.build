native_sources = files(
  'batch.c',
  'convert.c',
  'inquiries.c',
  'module.c',
  'relay.c',
  'results.c',
  'simulation.c',
  'study.c',
  'sweep.c',
  'vectors.c',
)
