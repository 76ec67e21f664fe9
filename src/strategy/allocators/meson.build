kernel_sources += files(
  'adaptive_segmentation.c',
  'best_fit.c',
  'first_fit.c',
  'first_last_fit.c',
  'fixed_segmentation.c',
  'last_fit.c',
  'most_used.c',
  'random_fit.c',
)
