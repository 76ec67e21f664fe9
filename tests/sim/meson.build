programs += files(
  'test_calendar.c',
  'test_published.c',
  'test_repeatability.c',
  'test_steps.c',
  'test_theory.c',
)
