programs += files('test_constraint.c', 'test_cores.c', 'test_paths.c', 'test_spectrum.c')
