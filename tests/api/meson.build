programs += files('test_stepping.c')
