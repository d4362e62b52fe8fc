#include "fuzz/targets.h"

#include <math.h>
#include <string.h>

#include "check/audit.h"
#include "check/bench/measure.h"
#include "check/check.h"
#include "check/typical.h"
#include "edid/field.h"
#include "formats/capture/capture-file.h"
#include "formats/capture/ddc.h"
#include "formats/capture/sigrok-metadata.h"
#include "formats/design-file.h"
#include "formats/edid/edid-file.h"
#include "formats/panel-file.h"
#include "formats/panel-store.h"
#include "formats/timing/import.h"

#define NAME "input"
#define PANEL "G101STN01.C"

/* GTK takes only UTF-8. */
static void
assert_showable(const char *text)
{
  g_assert_true(!text || g_utf8_validate(text, -1, NULL));
}

static void
assert_all_showable(const GPtrArray *texts)
{
  for (guint i = 0; i < texts->len; i++)
    assert_showable(texts->pdata[i]);
}

/* A reader gives a result or an error, never both or neither. Returns whether it gave a result. */
static gboolean
succeeded(gconstpointer result, const GError *error)
{
  g_assert_true((result == NULL) != (error == NULL));
  if (error)
    assert_showable(error->message);
  return result != NULL;
}

static GPtrArray *
check(const PsDesign *design)
{
  GPtrArray *findings = ps_check(design);

  for (guint i = 0; i < findings->len; i++) {
    const PsFinding *finding = ps_findings_at(findings, i);
    g_autofree char *gist = ps_finding_gist(finding);
    g_assert_nonnull(finding->message);
    assert_showable(finding->title);
    assert_showable(finding->message);
    assert_showable(finding->fix);
    assert_showable(gist);
  }
  return findings;
}

/* Saving and opening @design changes neither its file nor the status of any rule. */
static void
check_and_reopen(const PsDesign *design)
{
  g_autoptr(GError) error = NULL;
  g_autofree char *saved = ps_design_to_json(design);
  g_autoptr(GBytes) bytes = g_bytes_new_static(saved, strlen(saved));
  g_autoptr(PsDesign) reopened = ps_design_parse(bytes, "saved", NULL, &error);

  g_assert_no_error(error);
  g_autofree char *saved_again = ps_design_to_json(reopened);
  g_assert_cmpstr(saved, ==, saved_again);

  g_autoptr(GPtrArray) before = check(design);
  g_autoptr(GPtrArray) after = ps_check(reopened);
  g_assert_cmpuint(before->len, ==, after->len);
  for (guint i = 0; i < before->len; i++)
    if (ps_findings_at(before, i)->status != ps_findings_at(after, i)->status)
      g_error("saving changes %s: “%s” becomes “%s”", ps_findings_at(before, i)->id,
              ps_findings_at(before, i)->message, ps_findings_at(after, i)->message);
}

static PsDesign *
blank_design(void)
{
  g_autoptr(PsPanel) panel = ps_panel_store_find(PANEL, NULL);

  return ps_design_new(panel);
}

static gboolean
run_design(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsDesign) design = ps_design_parse(input, NAME, NULL, &error);

  if (!succeeded(design, error))
    return FALSE;
  check_and_reopen(design);
  return TRUE;
}

static gboolean
run_panel(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsPanel) panel = ps_panel_parse(input, NAME, &error);

  if (!succeeded(panel, error))
    return FALSE;
  g_array_unref(ps_audit(panel));
  /* The panel is not built in, so it is written and read back inside the design. */
  g_autoptr(PsDesign) design = ps_design_typical(panel, NULL);
  check_and_reopen(design);
  return TRUE;
}

static void
decode_edid(GBytes *bytes)
{
  g_autoptr(PsEdid) edid = ps_edid_decode(bytes);
  g_autofree char *title = ps_edid_title(edid);

  assert_showable(title);
  for (guint i = 0; i < edid->fields->len; i++) {
    const PsEdidField *field = ps_edid_field(edid, i);
    g_autofree char *text = ps_edid_field_text(edid, field);
    g_assert_cmpuint(field->offset + field->length, <=, edid->size);
    assert_showable(text);
  }
  for (guint i = 0; i < edid->remarks->len; i++)
    assert_showable(ps_edid_remark(edid, i)->text);
  for (guint i = 0; i < edid->timings->len; i++)
    g_free(ps_edid_timing_describe(&ps_edid_timing(edid, i)->timing));
}

static gboolean
run_edid(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = ps_edid_file_parse(input, &error);

  /* The decoder takes any bytes, since a design file may hold any. */
  decode_edid(bytes ? bytes : input);
  if (!succeeded(bytes, error))
    return FALSE;

  g_autoptr(PsDesign) design = blank_design();
  design->edid = g_bytes_ref(bytes);
  design->timing_from_edid = TRUE;
  g_ptr_array_unref(check(design));
  return TRUE;
}

static gboolean
run_import(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsImport) import = ps_import_parse(input, NAME, &error);

  if (!succeeded(import, error))
    return FALSE;
  assert_all_showable(import->notes);
  for (guint i = 0; i < import->timings->len; i++) {
    g_assert_true(ps_timing_validate(&ps_import_timing(import, i)->timing, NULL));
    assert_showable(ps_import_timing(import, i)->name);
  }
  g_autoptr(PsDesign) design = blank_design();
  ps_import_apply(import, 0, design);
  check_and_reopen(design);
  return TRUE;
}

static void
measure(PsCapture *capture)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsDesign) design = blank_design();
  g_autoptr(GPtrArray) captures = g_ptr_array_new();
  g_autoptr(GArray) mapping = ps_mapping_new();

  g_ptr_array_add(captures, capture);
  ps_mapping_complete(mapping, captures, design->panel, TRUE);
  g_autoptr(PsMeasured) measured = ps_measure(captures, mapping, design->panel, &error);
  if (!succeeded(measured, error))
    return;
  ps_design_set_measured(design, measured);
  check_and_reopen(design);
}

static gboolean
run_capture(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsCapture) capture = ps_capture_parse(input, NAME, NULL, &error);
  PsDdcOutcome outcome = { 0 };

  if (!succeeded(capture, error))
    return FALSE;
  assert_all_showable(capture->notes);
  for (guint i = 0; i < capture->channels->len; i++)
    assert_showable(ps_capture_channel(capture, i)->name);
  measure(capture);
  g_bytes_unref(ps_ddc_read(capture, NULL, &outcome, NULL));
  g_free(outcome.note);
  return TRUE;
}

static gboolean
run_sigrok_metadata(GBytes *input)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(PsSigrokMetadata) metadata =
      ps_sigrok_metadata_parse(g_bytes_get_data(input, NULL), g_bytes_get_size(input), &error);

  if (!succeeded(metadata, error))
    return FALSE;
  g_assert_true(isnan(metadata->rate_hz) || (metadata->rate_hz > 0 && isfinite(metadata->rate_hz)));
  g_assert_cmpuint(metadata->unit_size, <=, PS_SIGROK_MAX_UNIT_SIZE);
  return TRUE;
}

/* Formats are told from their content, so targets that share a function differ in their seeds. */
const FuzzTarget fuzz_targets[] = {
  { "design", run_design },
  { "panel", run_panel },
  { "edid", run_edid },
  { "timing-text", run_import },
  { "tree-source", run_import },
  { "tree-blob", run_import },
  { "table", run_capture },
  { "vcd", run_capture },
  { "sigrok-metadata", run_sigrok_metadata },
  { 0 },
};
