programs += files('test_moves.c')
