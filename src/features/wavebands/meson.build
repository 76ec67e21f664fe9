library_sources += files('feature.c', 'measures.c', 'port_constraint.c', 'ports.c', 'retuning.c')

kernel_sources += files('band_choice.c')

subdir('plan')
