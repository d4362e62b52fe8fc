/* A panel as its datasheet describes it. Once shared, a panel is never changed: edit a copy. */
#pragma once

#include "model/limit.h"
#include "model/lvds.h"
#include "model/quantity.h"

#define PS_EDID_BLOCK 128
#define PS_PANEL_MAX_PIXELS 8192
#define PS_PANEL_MAX_SIGNALS 16

/* Every panel has the first five signals, at these indices. Its own extra ones follow. */
typedef enum {
  PS_SIGNAL_VDD,
  PS_SIGNAL_LVDS,
  PS_SIGNAL_VLED,
  PS_SIGNAL_PWM,
  PS_SIGNAL_LED_EN,
  PS_N_COMMON_SIGNALS,
} PsCommonSignal;

extern const char *const ps_common_signal_ids[];

typedef struct {
  char *id;      /* "vdd" */
  char *label;   /* "VDD" */
  gboolean rail; /* a supply, timed at 10 % and 90 %; others switch at 50 % */
} PsSignal;

/* A point on a signal's edge. A rise starts at 10 % and ends at 90 %; a fall the other way. */
typedef enum {
  PS_AT_START,
  PS_AT_MIDDLE,
  PS_AT_END,
} PsEdgePoint;

typedef struct {
  int signal; /* an index into the panel's signals */
  gboolean rising;
  PsEdgePoint point;
} PsEvent;

/* One way to read an interval. There are several where the datasheet's figure is not to be had. */
typedef struct {
  PsEvent from, to;
} PsReading;

typedef struct {
  char *name;       /* "T3" */
  GArray *readings; /* PsReading, the likeliest first */
  GArray *limits;   /* PsLimit, in ms */
} PsInterval;

typedef enum {
  PS_PIN_NC,
  PS_PIN_RESERVED, /* the maker's test pin: leave it open */
  PS_PIN_GROUND,
  PS_PIN_POWER,
  PS_PIN_LVDS,
  PS_PIN_DDC,
  PS_PIN_CONTROL,
  PS_PIN_STRAP,
} PsPinKind;

extern const char *const ps_pin_kind_names[];
const char *ps_pin_kind_label(PsPinKind kind);

typedef struct {
  char *name; /* as printed */
  PsPinKind kind;
  char *net; /* what it carries, named alike on all panels: "vdd", "lane0-"; or NULL */
  char *note;
} PsPin;

typedef enum {
  PS_LEVEL_UNKNOWN = -1,
  PS_LEVEL_LOW,
  PS_LEVEL_HIGH,
  PS_LEVEL_OPEN,
} PsLevel;

extern const char *const ps_level_names[];

#define PS_PANEL_MAX_STRAPS 4

typedef struct {
  char *name;
  PsLevel open_reads; /* PS_LEVEL_UNKNOWN where the pin must not float */
} PsStrap;

/* The format that the panel expects while its straps are at these levels. */
typedef struct {
  PsFormat format;
  PsLevel straps[PS_PANEL_MAX_STRAPS]; /* PS_LEVEL_UNKNOWN: either */
} PsInputMode;

typedef struct {
  char *id, *name;
} PsVariant;

typedef enum {
  PS_REMARK_FACT,          /* something stated that is no number, such as a reliability test */
  PS_REMARK_ASSUMPTION,    /* a reading that the verdict rests on */
  PS_REMARK_CONTRADICTION, /* one between prose statements, which cannot be computed */
} PsRemarkKind;

extern const char *const ps_remark_kind_names[];

typedef struct {
  PsRemarkKind kind;
  char *topic, *text, *source;
} PsRemark;

typedef enum {
  PS_CELL_TN,
  PS_CELL_IPS,
  PS_CELL_VA,
} PsCell;

extern const char *const ps_cell_names[];

typedef struct {
  char *id, *name, *manufacturer, *datasheet;
  gboolean built_in;

  PsCell cell;
  gboolean normally_black, anti_glare;
  gboolean luminance_at_centre; /* otherwise it is the mean of five points */

  GArray *limits[PS_N_QUANTITIES]; /* PsLimit */
  GArray *variants;                /* PsVariant */
  GArray *straps;                  /* PsStrap */
  GArray *modes;                   /* PsInputMode */
  char *modes_source;

  GArray *signals;         /* PsSignal */
  GArray *intervals;       /* PsInterval */
  char *inputs_off_source; /* where inputs must be idle while VDD is off; NULL if not stated */

  char *connector, *plug, *pins_source;
  GArray *pins; /* PsPin, from pin 1 */

  GArray *remarks; /* PsRemark */
  GBytes *edid;    /* or NULL */
} PsPanel;

/* A panel that states nothing. */
PsPanel *ps_panel_new(void);
PsPanel *ps_panel_ref(PsPanel *panel);
void ps_panel_unref(PsPanel *panel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PsPanel, ps_panel_unref)

#define ps_panel_signal(panel, i) (&g_array_index((panel)->signals, PsSignal, i))
#define ps_panel_interval(panel, i) (&g_array_index((panel)->intervals, PsInterval, i))
#define ps_panel_pin(panel, i) (&g_array_index((panel)->pins, PsPin, i))
#define ps_panel_strap(panel, i) (&g_array_index((panel)->straps, PsStrap, i))
#define ps_panel_mode(panel, i) (&g_array_index((panel)->modes, PsInputMode, i))
#define ps_panel_variant(panel, i) (&g_array_index((panel)->variants, PsVariant, i))
#define ps_panel_remark(panel, i) (&g_array_index((panel)->remarks, PsRemark, i))
#define ps_interval_reading(interval, i) (&g_array_index((interval)->readings, PsReading, i))

/* Appends an interval with no readings and no limits. */
PsInterval *ps_panel_add_interval(PsPanel *panel, const char *name);

/* The window of @quantity that holds whatever the PWM frequency. */
PsRange ps_panel_range(const PsPanel *panel, PsQuantity quantity, const char *variant);

/* The typical value, else the middle of the range or its one bound, else NAN. */
double ps_panel_nominal(const PsPanel *panel, PsQuantity quantity);

/* In pixels. Every valid panel states both. */
int ps_panel_width(const PsPanel *panel);
int ps_panel_height(const PsPanel *panel);

/* The longest rise or fall of a rail that the panel allows; NAN where it sets no limit. */
double ps_panel_longest_ramp_ms(const PsPanel *panel, int signal, gboolean rising);

/* The diagonal as panels are sold, rounded up to a tenth; NAN where it is not stated. */
double ps_panel_inches(const PsPanel *panel);

/* The index of the signal, strap or variant called @name, or -1 with @error set. */
int ps_panel_find_signal(const PsPanel *panel, const char *name, GError **error);
int ps_panel_find_strap(const PsPanel *panel, const char *name, GError **error);
int ps_panel_find_variant(const PsPanel *panel, const char *name, GError **error);

/* The formats that the panel may expect with @straps, as a mask of 1 << PsFormat. An unknown level
 * leaves both of its cases in. */
guint ps_panel_formats(const PsPanel *panel, const PsLevel straps[PS_PANEL_MAX_STRAPS]);

gboolean ps_event_equal(const PsEvent *a, const PsEvent *b);

/* An event as a panel file spells it: "vdd rise 90%", "lvds on". */
char *ps_event_to_string(const PsPanel *panel, const PsEvent *event);
gboolean ps_event_parse(const PsPanel *panel, const char *text, PsEvent *event, GError **error);

/* For people: "LVDS on", and "LVDS on → LED_EN on" or "VDD rise time". */
char *ps_event_describe(const PsPanel *panel, const PsEvent *event);
char *ps_reading_describe(const PsPanel *panel, const PsReading *reading);

/* Whether @reading lies within one edge, or between the two edges of one signal. */
gboolean ps_reading_is_ramp(const PsReading *reading);
gboolean ps_reading_is_off_time(const PsReading *reading);
