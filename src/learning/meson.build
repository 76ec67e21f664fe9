library_sources += files('adoption.c', 'constants.c', 'fit.c')
