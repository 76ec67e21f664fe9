subdir('wavebands')
