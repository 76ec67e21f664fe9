programs += files('test_config.c')
scripts += files(
  'bad_input.sh',
  'equipment.sh',
  'formats.sh',
  'inputs.sh',
  'limits.sh',
  'tables.sh',
  'traffic.sh',
)
