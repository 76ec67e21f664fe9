library_sources += files('export.c', 'model.c')

# Only its header: the library is loaded when a model is solved.
cbc = dependency('cbc', required: get_option('cbc'), include_type: 'system')
library_sources += cbc.found() ? files('cbc.c', 'clp.c') : files('without_cbc.c')
