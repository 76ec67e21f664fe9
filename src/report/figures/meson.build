library_sources += files(
  'across_scenarios.c',
  'channel_chart.c',
  'curves.c',
  'figure.c',
  'gnuplot.c',
  'gnuplot_script.c',
  'legend.c',
  'overlays.c',
  'spectrum_chart.c',
  'sweeps.c',
)
