#include "draw/scope/figure.h"

#include <cairo-svg.h>
#include <glib/gi18n.h>

#include "draw/stream.h"
#include "model/error.h"
#include "model/text.h"

#define PNG_SCALE 2

/* Among many violations, @finding alone is shaded, and its arrow is never one that finds no room.
 */
static void
single_out(PsScopeScene *scene, const PsFinding *finding, double to_ms)
{
  g_array_set_size(scene->breaches, 0);
  if (ps_status_is_problem(finding->status))
    g_array_append_val(scene->breaches, ((PsBreach){ finding->from_ms, to_ms, finding->status }));
  for (guint i = 0; i < scene->arrows->len; i++) {
    PsArrow arrow = *ps_scope_scene_arrow(scene, i);
    if (MIN(arrow.measured.from_ms, arrow.measured.to_ms) == finding->from_ms &&
        MAX(arrow.measured.from_ms, arrow.measured.to_ms) == to_ms)
      g_array_prepend_val(g_array_remove_index(scene->arrows, i), arrow);
  }
}

void
ps_scope_draw_finding(cairo_t *cr,
                      double width,
                      double height,
                      const PsPalette *palette,
                      const PsDesign *design,
                      const GPtrArray *findings,
                      const PsFinding *finding)
{
  int first_take = design->measured && design->measured->takes->len > 0 ? 0 : -1;
  g_autoptr(PsScopeScene) scene =
      ps_scope_scene_new_for_take(design, findings, finding ? finding->take : first_take);
  g_autoptr(PsViewport) viewport = ps_viewport_new(scene->axis, PS_AXIS_COMPRESSED);
  PsScope scope = ps_scope_lay_out(scene, viewport, width, height);

  if (finding && ps_known(finding->from_ms)) {
    double to_ms = ps_or(finding->to_ms, finding->from_ms);
    ps_viewport_frame(viewport, finding->from_ms, to_ms);
    single_out(scene, finding, to_ms);
  }
  ps_scope_draw(cr, &scope, palette);
}

GBytes *
ps_scope_encode(const PsScope *scope,
                const PsPalette *palette,
                const PsCursors *cursors,
                PsFigureFormat format,
                GError **error)
{
  g_autoptr(GString) bytes = g_string_new(NULL);
  gboolean png = format == PS_FIGURE_PNG;
  cairo_surface_t *surface =
      png ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int) scope->width * PNG_SCALE,
                                       (int) scope->height * PNG_SCALE)
          : cairo_svg_surface_create_for_stream(ps_stream_append, bytes, scope->width,
                                                scope->height);
  cairo_t *cr = cairo_create(surface);

  if (png)
    cairo_scale(cr, PNG_SCALE, PNG_SCALE);
  ps_scope_draw(cr, scope, palette);
  ps_cursors_draw(cr, scope, palette, cursors);
  cairo_status_t status = png ? cairo_surface_write_to_png_stream(surface, ps_stream_append, bytes)
                              : CAIRO_STATUS_SUCCESS;
  if (!ps_stream_finish(cr, error))
    return NULL;
  if (status != CAIRO_STATUS_SUCCESS) {
    g_set_error(error, PS_ERROR, PS_ERROR_UNSUPPORTED, _("The scope could not be drawn: %s"),
                cairo_status_to_string(status));
    return NULL;
  }
  return g_string_free_to_bytes(g_steal_pointer(&bytes));
}
