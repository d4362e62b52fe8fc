#include "cli/picture-options.h"

#include <glib/gi18n.h>

#include "formats/input.h"
#include "model/error.h"
#include "model/text.h"

gboolean
ps_cli_read_picture(
    const char *pattern, const char *image, const char *dither, PsScene *scene, GError **error)
{
  int index = dither ? ps_name_lookup(_("dither"), dither, ps_dither_names, error) : PS_DITHER_NONE;

  if (index < 0)
    return FALSE;
  scene->dither = (PsDither) index;
  if (!pattern == !image)
    return ps_fail(error, _("give either --pattern NAME or --image FILE"));
  if (pattern) {
    scene->pattern = ps_pattern_parse(pattern, &scene->level, error);
    return scene->pattern != NULL;
  }

  g_autoptr(GBytes) bytes = ps_input_read(image, PS_IMAGE_MAX_BYTES, error);
  g_autofree char *name = ps_input_name(image);
  if (bytes && !(scene->image = ps_image_decode(bytes, error)))
    g_prefix_error(error, "%s: ", name);
  return scene->image != NULL;
}
