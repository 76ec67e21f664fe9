programs += files('test_waveband_plans.c', 'test_wavebands.c')
scripts += files('waveband_studies.sh')
