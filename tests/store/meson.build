programs += files('test_migrations.c')
scripts += files('database.sh', 'metric_columns.sh')
