subdir('figures')
subdir('page')
subdir('tables')
