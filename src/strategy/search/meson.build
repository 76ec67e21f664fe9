library_sources += files('costs.c', 'fitted.c', 'shadow_prices.c', 'watch_list.c')

kernel_sources += files('capacity_loss.c', 'edge_rows.c', 'flood.c', 'label_queue.c', 'loss_sums.c', 'search.c', 'slot_rows.c')
