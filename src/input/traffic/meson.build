library_sources += files(
  'demand_file.c',
  'dimacs.c',
  'pair_list.c',
  'pair_table.c',
  'pair_weights.c',
  'path.c',
  'trace.c',
  'trace_format.c',
  'virtual_topology.c',
)
