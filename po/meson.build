# build-aux/update-translations makes the template.
i18n.gettext(meson.project_name())
