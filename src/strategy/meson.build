library_sources += files('context.c')

kernel_sources += files('instance.c', 'registry.c')

subdir('allocators')
subdir('choice')
subdir('layered')
subdir('plugin')
subdir('routers')
subdir('search')
