programs += files('test_capacity_loss.c', 'test_decisions.c', 'test_layered_decisions.c')
scripts += files('plugins.sh')
