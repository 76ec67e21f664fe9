library_sources += files(
  'check.c',
  'circuit.c',
  'grooming.c',
  'joint_model.c',
  'master.c',
  'protection.c',
  'record.c',
  'solve.c',
  'spread.c',
  'two_steps.c',
  'virtual_topology.c',
)
