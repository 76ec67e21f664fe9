scripts += files('commands.sh', 'long_work.sh')
