library_sources += files('crosstalk.c', 'feature.c', 'measures.c')
