library_sources += files('batch.c', 'inquiries.c', 'model.c', 'simulation.c', 'study.c')
