scripts += files('pictures.sh', 'verdicts.sh')
