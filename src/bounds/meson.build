library_sources += files(
  'bounds.c',
  'cut_set.c',
  'cuts.c',
  'erlang.c',
  'packing.c',
  'problem.c',
  'relaxation.c',
  'repack.c',
  'snapshot.c',
)
