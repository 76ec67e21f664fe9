programs += files('test_conflicts.c', 'test_plans.c')
programs += cbc.found() ? files('test_protection.c') : []
scripts += files('planning.sh')
