programs += files('test_protected_decisions.c')
scripts += files('survivable_studies.sh')
