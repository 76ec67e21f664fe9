library_sources += files('ports.c', 'retuning.c', 'sections.c')

kernel_sources += files('band_choice.c')

subdir('plan')
