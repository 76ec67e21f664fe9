programs += files('test_generator.c')
