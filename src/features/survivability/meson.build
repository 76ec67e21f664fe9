library_sources += files(
  'backup_paths.c',
  'caveats.c',
  'cuts.c',
  'feature.c',
  'files.c',
  'measures.c',
  'protection.c',
  'risks.c',
  'shared_backups.c',
  'survivability.c',
)
