library_sources += files('kernels.c', 'run.c', 'scenario.c', 'study.c', 'tally.c')

kernel_sources += files('engine.c')
