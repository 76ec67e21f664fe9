library_sources += files('feature.c', 'timeline.c')
