#pragma once

#include "render/simulation.h"

/* Reads --pattern or --image, one of which must be given, and --dither. The caller releases
 * @scene's image. */
gboolean ps_cli_read_picture(
    const char *pattern, const char *image, const char *dither, PsScene *scene, GError **error);
