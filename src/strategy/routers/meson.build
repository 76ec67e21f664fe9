kernel_sources += files(
  'ff_ksp.c',
  'ksp.c',
  'learned.c',
  'mscl.c',
  'msp.c',
  'priced.c',
  'sfps.c',
  'split.c',
  'spv.c',
)
