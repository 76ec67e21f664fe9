library_sources += files(
  'links.c',
  'mode_file.c',
  'path_file.c',
  'profile_file.c',
  'reserved.c',
  'table.c',
)
