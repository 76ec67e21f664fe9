# Its own calls must not go to a libeonsim that the process has also loaded.
python_extension = python.extension_module('_native', native_sources,
  dependencies: [core, python.dependency().as_system()], gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,-Bsymbolic-functions', install: true, subdir: 'eonsim')

# The copies make this folder of the build a package that can be imported.
foreach file : [
  '__init__.py',
  '_arguments.py',
  '_identity.py',
  '_native.pyi',
  '_serving.py',
  '_without_gymnasium.py',
  '_workers.py',
  'errors.py',
  'gym.py',
  'py.typed',
  'results.py',
  'simulation.py',
  'strategy.py',
  'sweep.py',
]
  configure_file(input: file, output: file, copy: true)
  python.install_sources(file, subdir: 'eonsim', pure: false)
endforeach
alias_target('python-package', python_extension)
