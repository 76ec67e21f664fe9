library_sources += files('features.c')

subdir('wavebands')
