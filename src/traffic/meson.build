library_sources += files('mix.c')

kernel_sources += files('generator.c')
