programs += files('test_fit.c')
scripts += files('learned.sh')
