programs += files('test_constraint.c', 'test_paths.c', 'test_spectrum.c')
