library_sources += files(
  'html.c',
  'layer_pictures.c',
  'layout.c',
  'margin_picture.c',
  'network_picture.c',
  'page.c',
  'plan_page.c',
  'rate_picture.c',
  'spectrum_picture.c',
)

library_sources += configure_file(input: 'page_style.c.in', output: 'page_style.c',
  configuration: {'css': fs.read('page.css').replace('\n', '\\n')})
