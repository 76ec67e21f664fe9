library_sources += files('defragmentation.c', 'feature.c', 'hop.c', 'push_pull.c', 'workspace.c')
