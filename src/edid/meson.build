edid_dep = model_dep
