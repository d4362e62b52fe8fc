unit_tests += {'docs': files('test-docs.c'), 'translations': files('test-translations.c')}
