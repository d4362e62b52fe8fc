data_resources = gnome.compile_resources('data-resources', 'resources.xml', c_name: 'ps_data')
