import { installIfNeeded } from './install-if-needed.js'
import { run } from './run.js'

installIfNeeded()
run('npm', ['run', 'lint'])
run('npm', ['run', 'types'])
run('npm', ['run', 'test:unit'])
run('npm', ['run', 'test:browser'])
