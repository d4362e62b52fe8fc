ui_resources = []
pages = ['timing', 'power', 'picture', 'link', 'edid', 'datasheet']
foreach folder : ['shell', 'icons', 'editor', 'present'] + pages
  ui_resources += gnome.compile_resources(
    folder + '-resources',
    folder / 'resources.xml',
    source_dir: folder,
    c_name: 'ps_ui_' + folder,
  )
endforeach
