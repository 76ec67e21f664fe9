library_sources += files('plugin.c')

kernel_sources += files('guard.c', 'services.c')
