library_sources += files(
  'agenda.c',
  'capacity.c',
  'fitting.c',
  'pool.c',
  'shard.c',
  'stage.c',
  'sweep.c',
  'writer.c',
)
