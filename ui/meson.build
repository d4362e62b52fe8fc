ui_resources = []
foreach folder : ['shell', 'icons', 'timing', 'power', 'picture', 'link', 'edid', 'datasheet']
  ui_resources += gnome.compile_resources(
    folder + '-resources',
    folder / 'resources.xml',
    source_dir: folder,
    c_name: 'ps_ui_' + folder,
  )
endforeach
