library_sources += files('analysis.c', 'split.c', 'trial.c')
