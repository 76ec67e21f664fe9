library_sources += files(
  'bridges.c',
  'candidates.c',
  'constraint.c',
  'distances.c',
  'graph.c',
  'k_shortest.c',
  'live_distances.c',
  'network.c',
  'path_text.c',
  'reachability.c',
  'transmission.c',
)

kernel_sources += files('spectrum.c')
