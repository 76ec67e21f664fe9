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
  'support/planning.c',
  'support/random_study.c',
  'support/reference.c',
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
priorities = {'nothing_lost': 2, 'coverage': 1, 'repeatability': 1}

# This repeats thousands of times, for its statistics, what verdicts.sh gives the sanitizers once.
statistical = get_option('b_sanitize') == 'none' ? ['coverage'] : []

foreach name : statistical + (cbc.found() ? ['protection'] : []) + [
  'calendar',
  'config',
  'conflicts',
  'decisions',
  'migrations',
  'paths',
  'placements',
  'plans',
  'published',
  'random',
  'repeatability',
  'spectrum',
  'statistics',
  'text',
  'theory',
  'waveband_plans',
  'wavebands',
]
  program = executable('test_' + name, 'unit/test_' + name + '.c',
    link_with: support, dependencies: [core, cmocka])
  test(name, program, protocol: 'tap', env: environment, timeout: 300, suite: 'unit',
    priority: priorities.get(name, 0))
endforeach

foreach name : [
  'bad_input',
  'commands',
  'compatibility',
  'database',
  'docs',
  'formats',
  'inputs',
  'installed',
  'layers',
  'limits',
  'long_work',
  'nothing_lost',
  'pictures',
  'planning',
  'plugins',
  'submission',
  'tables',
  'traffic',
  'verdicts',
  'wavebands',
]
  test(name, files('program' / name + '.sh'), protocol: 'tap', env: environment, timeout: 300,
    suite: 'program', depends: [eonsim, libeonsim], priority: priorities.get(name, 0))
endforeach

# For the linter, and so that the fuzzer never stops compiling unnoticed.
static_library('fuzz', 'fuzz/parsers.c', dependencies: core.partial_dependency(compile_args: true, includes: true))
