library_sources += files('features.c')

subdir('crosstalk')
subdir('snr')
subdir('wavebands')
