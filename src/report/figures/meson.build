library_sources += files(
  'curves.c',
  'figure.c',
  'gnuplot.c',
  'gnuplot_script.c',
  'spectrum_chart.c',
)
