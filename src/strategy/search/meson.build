library_sources += files('costs.c', 'shadow_prices.c')

kernel_sources += files('capacity_loss.c', 'flood.c', 'label_queue.c', 'search.c')
