programs += files('test_bounds.c')
scripts += files('bounds_command.sh')
