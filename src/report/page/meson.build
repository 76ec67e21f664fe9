library_sources += files(
  'html.c',
  'layer_pictures.c',
  'layout.c',
  'margin_picture.c',
  'network_picture.c',
  'page.c',
  'plan_page.c',
  'rate_picture.c',
  'replay.c',
  'scenario_section.c',
  'spectrum_axes.c',
  'spectrum_picture.c',
  'sweep_section.c',
  'writer.c',
)

# Neither file may have a backslash or a double quote.
library_sources += configure_file(input: 'assets.c.in', output: 'assets.c',
  configuration: {'css': fs.read('page.css').replace('\n', '\\n'),
                  'script': fs.read('replay.js').replace('\n', '\\n'),
                  'sha256': fs.hash('replay.js', 'sha256')})
