programs += files('test_statistics.c', 'test_text.c')
