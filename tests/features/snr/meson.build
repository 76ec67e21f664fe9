programs += files('test_formula.c', 'test_snr_decisions.c')
scripts += files('snr_studies.sh')
