kernel_sources += files('menu.c', 'observation.c')
