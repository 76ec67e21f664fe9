programs += files('test_coverage.c')
scripts += files('nothing_lost.sh')
