core_sources += files(
  'decider.c',
  'fa-stepper.c',
  'reasons.c',
  'run.c',
)
