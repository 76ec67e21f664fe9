scripts += files('multi_core_studies.sh')
