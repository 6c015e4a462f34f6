locale_sources = files('setup-locale.c')

subdir('cli')
