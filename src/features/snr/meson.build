library_sources += files(
  'admission.c',
  'caveats.c',
  'channels.c',
  'feature.c',
  'formula.c',
  'full_load.c',
  'leakage.c',
  'ledger.c',
  'line.c',
  'measures.c',
  'snr.c',
  'tables.c',
  'worst_case.c',
)

kernel_sources += files('gn_line.c', 'isrs_line.c')
