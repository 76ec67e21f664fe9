library_sources += files('holding.c', 'mix.c', 'profile.c')

kernel_sources += files('generator.c')
