kernel_sources += files(
  'by_asking.c',
  'by_search.c',
  'combinations.c',
  'detours.c',
  'layered.c',
  'over_candidates.c',
)
