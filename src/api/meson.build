library_sources += files('study.c')
