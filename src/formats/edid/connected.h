#pragma once

#include <glib.h>

#define PS_DRM_SYSFS "/sys/class/drm"

/* The sorted paths of the "edid" files under @folder's connectors that hold an EDID. */
GStrv ps_edid_connected(const char *folder);
