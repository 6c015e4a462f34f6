# build-aux/update-po makes POTFILES and the template, with the same options.
i18n.gettext(meson.project_name(), args: import('fs').read('xgettext-options').split())
