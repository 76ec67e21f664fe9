scripts += files('commands.sh', 'used_database.sh', 'long_work.sh')
