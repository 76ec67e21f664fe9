programs += files('test_paths.c', 'test_spectrum.c')
