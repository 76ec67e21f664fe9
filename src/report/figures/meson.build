library_sources += files(
  'across_scenarios.c',
  'channel_chart.c',
  'choice.c',
  'curves.c',
  'figure.c',
  'gnuplot.c',
  'gnuplot_script.c',
  'label.c',
  'legend.c',
  'overlays.c',
  'spectrum_chart.c',
  'sweeps.c',
)
