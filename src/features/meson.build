library_sources += files('features.c')

subdir('crosstalk')
subdir('defragmentation')
subdir('snr')
subdir('survivability')
subdir('timeline')
subdir('wavebands')
