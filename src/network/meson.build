library_sources += files(
  'bridges.c',
  'candidates.c',
  'constraint.c',
  'cores.c',
  'distances.c',
  'graph.c',
  'k_shortest.c',
  'layers.c',
  'live_distances.c',
  'network.c',
  'path_text.c',
  'reach_search.c',
  'reachability.c',
  'slot_order.c',
  'transmission.c',
)

kernel_sources += files('layered_spectrum.c', 'spectrum.c')
