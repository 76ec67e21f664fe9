programs += files('test_migrations.c')
scripts += files('database.sh', 'metric_columns.sh', 'old_formats.sh')
