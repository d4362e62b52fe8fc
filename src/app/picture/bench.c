#include "app/picture/bench.h"

#include "formats/input.h"

struct _PsBench {
  GObject parent_instance;

  PsSession *session; /* the owner; NULL once it is gone */
  PsScene scene;
  PsSimulation *simulation;
  int width, height;
  int pick_x, pick_y;
  const char *assumption;
  gboolean unannounced; /* the picture has changed since the last "changed" */
};

G_DEFINE_FINAL_TYPE(PsBench, ps_bench, G_TYPE_OBJECT)

static guint changed_signal;

/* Getters call this too: a page may hear of a new design before the bench does. */
static void
follow_design(PsBench *self)
{
  if (!self->session)
    return;

  const PsDesign *design = ps_session_get_design(self->session);
  int width = ps_panel_width(design->panel), height = ps_panel_height(design->panel);

  self->unannounced |= ps_simulation_update(self->simulation, design, &self->scene);
  if (width != self->width || height != self->height) {
    self->width = width;
    self->height = height;
    self->pick_x = width / 2;
    self->pick_y = height / 2;
  }
}

static void
announce(PsBench *self)
{
  const char *before = self->assumption;

  follow_design(self);
  if (self->session)
    self->assumption = ps_simulation_assumption(ps_session_get_design(self->session));
  if (self->unannounced || self->assumption != before) {
    self->unannounced = FALSE;
    g_signal_emit(self, changed_signal, 0);
  }
}

static void
ps_bench_finalize(GObject *object)
{
  PsBench *self = PS_BENCH(object);

  g_clear_weak_pointer(&self->session);
  g_clear_object(&self->scene.image);
  g_clear_pointer(&self->simulation, ps_simulation_unref);
  G_OBJECT_CLASS(ps_bench_parent_class)->finalize(object);
}

static void
ps_bench_class_init(PsBenchClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = ps_bench_finalize;
  changed_signal = g_signal_new("changed", PS_TYPE_BENCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
}

static void
ps_bench_init(PsBench *self)
{
  self->scene = (PsScene){ .pattern = &ps_patterns[0],
                           .level = PS_PATTERN_DEFAULT_LEVEL,
                           .dither = PS_DITHER_BAYER };
}

PsBench *
ps_bench_get(PsSession *session)
{
  PsBench *self = g_object_get_data(G_OBJECT(session), "ps-bench");

  if (self)
    return self;
  self = g_object_new(PS_TYPE_BENCH, NULL);
  g_set_weak_pointer(&self->session, session);
  self->simulation = ps_simulation_new(ps_session_get_design(session), &self->scene);
  self->assumption = ps_simulation_assumption(ps_session_get_design(session));
  g_object_set_data_full(G_OBJECT(session), "ps-bench", self, g_object_unref);
  g_signal_connect_object(session, "changed", G_CALLBACK(announce), self, G_CONNECT_SWAPPED);
  return self;
}

const PsScene *
ps_bench_get_scene(PsBench *self)
{
  return &self->scene;
}

void
ps_bench_set_scene(PsBench *self, const PsScene *scene)
{
  g_set_object(&self->scene.image, scene->image);
  self->scene = *scene;
  announce(self);
}

gboolean
ps_bench_open_image(PsBench *self, const char *path, GError **error)
{
  g_autoptr(GBytes) bytes = ps_input_read(path, PS_IMAGE_MAX_BYTES, error);
  g_autofree char *name = ps_input_name(path);

  if (!bytes)
    return FALSE;
  g_autoptr(GdkPixbuf) image = ps_image_decode(bytes, error);
  if (!image) {
    g_prefix_error(error, "%s: ", name);
    return FALSE;
  }
  PsScene scene = *ps_bench_get_scene(self);
  scene.image = image;
  ps_bench_set_scene(self, &scene);
  return TRUE;
}

const PsFaults *
ps_bench_get_faults(PsBench *self)
{
  return &self->scene.faults;
}

void
ps_bench_set_faults(PsBench *self, const PsFaults *faults)
{
  self->scene.faults = *faults;
  announce(self);
}

void
ps_bench_get_pick(PsBench *self, int *x, int *y)
{
  follow_design(self);
  *x = self->pick_x;
  *y = self->pick_y;
}

void
ps_bench_set_pick(PsBench *self, int x, int y)
{
  follow_design(self);
  x = CLAMP(x, 0, self->width - 1);
  y = CLAMP(y, 0, self->height - 1);
  self->unannounced |= x != self->pick_x || y != self->pick_y;
  self->pick_x = x;
  self->pick_y = y;
  announce(self);
}

PsSimulation *
ps_bench_get_simulation(PsBench *self)
{
  follow_design(self);
  return self->simulation;
}

const char *
ps_bench_get_assumption(PsBench *self)
{
  return self->assumption;
}

PsPixel
ps_bench_host_pixel(PsBench *self, int x, int y)
{
  return ps_simulation_host_pixel(ps_bench_get_simulation(self), x, y, 0);
}
