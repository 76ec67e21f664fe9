python = import('python').find_installation(get_option('python_path'))
subdir('native')
subdir('eonsim')
