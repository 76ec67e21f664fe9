library_sources += files('context.c')

kernel_sources += files('registry.c')

subdir('allocators')
subdir('plugin')
subdir('routers')
subdir('search')
