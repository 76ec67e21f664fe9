if get_option('fuzzer')
  executable('fuzz', 'fuzz/parsers.c', dependencies: core, link_args: '-fsanitize=fuzzer')
  subdir_done()
endif

cmocka = dependency('cmocka', required: false)
if not cmocka.found()
  warning('cmocka was not found, so there are no tests')
  subdir_done()
endif

support = static_library('support',
  'support/fixture.c',
  'support/layered_judge.c',
  'support/layered_reference.c',
  'support/layered_replay.c',
  'support/layered_study.c',
  'support/planning.c',
  'support/random_study.c',
  'support/reference.c',
  'support/snr_reference.c',
  'support/twin.c',
  'support/twin_admission.c',
  'support/twin_moves.c',
  dependencies: [core, cmocka],
)

environment = {
  'CMOCKA_MESSAGE_OUTPUT': 'TAP',
  'EONSIM': eonsim.full_path(),
  'EONSIM_HAS_CBC': cbc.found().to_string(),
  'EONSIM_SANITIZE': get_option('b_sanitize'),
  'EONSIM_SOURCE': meson.project_source_root(),
  'MALLOC_PERTURB_': '0', # It slows CBC sevenfold, and the sanitizers find more.
}

# The longest start first, so that no core waits at the end.
priorities = {'nothing_lost': 2, 'coverage': 1, 'repeatability': 1, 'docs': 1}

# Each folder tests its namesake in src/, but program/, which tests the product as a whole.
programs = []
scripts = []
foreach folder : ['base', 'network', 'traffic', 'strategy', 'sim', 'learning', 'bounds', 'plan',
                  'input', 'store', 'features/wavebands', 'features/crosstalk', 'features/snr',
                  'features/survivability', 'features/defragmentation', 'features/timeline',
                  'sweep', 'report', 'api', 'cli', 'cluster', 'program']
  subdir(folder)
endforeach

foreach source : programs
  name = fs.stem(source).substring(5)
  program = executable('test_' + name, source, link_with: support, dependencies: [core, cmocka])
  test(name, program, protocol: 'tap', env: environment, timeout: 900, suite: 'unit',
    priority: priorities.get(name, 0))
endforeach

foreach script : scripts
  name = fs.stem(script)
  test(name, script, protocol: 'tap', env: environment, timeout: 900, suite: 'program',
    depends: [eonsim, libeonsim], priority: priorities.get(name, 0))
endforeach

if get_option('python') == 'yes'
  test('python', files('python/python.sh'), protocol: 'tap', timeout: 900, suite: 'python',
    env: environment + {'EONSIM_PYTHON': python.full_path()}, depends: [eonsim, python_extension],
    priority: 2)
endif

# For the linter, and so that the fuzzer never stops compiling unnoticed.
static_library('fuzz', 'fuzz/parsers.c', dependencies: core.partial_dependency(compile_args: true, includes: true))
