programs += files('test_config.c')
scripts += files('bad_input.sh', 'formats.sh', 'inputs.sh', 'limits.sh', 'tables.sh', 'traffic.sh')
