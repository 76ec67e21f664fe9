scripts += files('page.sh', 'pictures.sh', 'verdicts.sh')
