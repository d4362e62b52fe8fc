/* The files that the verdict came from, and room to sign. */
#include <glib/gi18n.h>
#include <string.h>

#include "draw/report/sections.h"
#include "formats/design-file.h"

static void
add_file(PsBlock *table, const char *role, const PsInputFile *file, const char *note)
{
  ps_row_annotate(ps_block_add_row(table, role, file->name ? file->name : "–",
                                   file->sha256 ? file->sha256 : "–"),
                  note, NULL);
}

static void
add_window_design(PsBlock *table, const PsSubject *subject)
{
  g_autofree char *json = ps_design_to_json(subject->design);
  g_autofree char *sha256 = g_compute_checksum_for_string(G_CHECKSUM_SHA256, json, -1);
  const char *name = subject->sources->design.name;
  g_autofree char *why =
      subject->sources->state == PS_DESIGN_UNSAVED
          ? g_strdup(_("The design has not been saved."))
          : g_strdup_printf(subject->sources->state == PS_DESIGN_EDITED
                                ? _("The window has unsaved edits, so %s is not what was judged.")
                                : _("%s, or the panel file that it names, has been changed or "
                                    "removed since, so it is not what was judged."),
                            name);
  g_autofree char *note = g_strjoin(
      " ", why, _("The digest is that of the file that saving the design would write."), NULL);

  ps_row_annotate(ps_block_add_row(table, _("Design"), _("As in the window"), sha256), note, NULL);
}

static void
add_design(PsBlock *table, const PsSubject *subject)
{
  const PsSources *sources = subject->sources;

  if (sources->state == PS_DESIGN_FROM_OPTIONS)
    add_file(table, _("Design"), &sources->design,
             _("There is no design file: the options under Assumptions describe the board."));
  else if (sources->state == PS_DESIGN_FROM_FILE)
    add_file(table, _("Design"), &sources->design,
             sources->options->len
                 ? _("The options under Assumptions were applied on top of this file.")
                 : NULL);
  else
    add_window_design(table, subject);
}

static void
add_panel(PsDoc *doc, PsBlock *table, const PsSubject *subject)
{
  const PsPanel *panel = subject->design->panel;
  g_autofree char *built_in = g_strdup_printf(_("Built into %s."), doc->creator);

  if (subject->sources->panel.name)
    add_file(table, _("Panel"), &subject->sources->panel, NULL);
  else
    add_file(table, _("Panel"), &(PsInputFile){ panel->id },
             panel->built_in ? built_in
             : subject->sources->panel_embedded || subject->sources->state >= PS_DESIGN_UNSAVED
                 ? _("Embedded in the design, whose digest covers it.")
                 : _("Its file could not be read a second time, so there is no digest."));
}

/* Origins are not saved, so only a file that was imported since the design was opened has any. */
static gboolean
is_origin(const PsDesign *design, const char *name)
{
  GHashTableIter iter;
  gpointer origin = NULL;

  g_hash_table_iter_init(&iter, design->origins);
  while (g_hash_table_iter_next(&iter, NULL, &origin))
    if (g_str_has_prefix(origin, name) && strchr(":", ((const char *) origin)[strlen(name)]))
      return TRUE;
  return FALSE;
}

static void
add_imports(PsBlock *table, const PsDesign *design)
{
  for (guint i = 0; i < design->inputs->len; i++) {
    const PsInputFile *file = &g_array_index(design->inputs, PsInputFile, i);
    add_file(table, _("Imported"), file,
             file->edited
                 ? _("Values were changed after this import, so the verdict is not this file’s.")
             : is_origin(design, file->name)
                 ? NULL
                 : _("As recorded when it was imported. It was not read again, and its values may "
                     "have been replaced since."));
  }
}

static void
add_captures(PsBlock *table, const PsMeasured *measured)
{
  gboolean read_now = measured->takes->len && ps_report_has_samples(ps_measured_take(measured, 0));

  for (guint i = 0; i < measured->files->len; i++) {
    const PsInputFile *file = &g_array_index(measured->files, PsInputFile, i);
    add_file(
        table, _("Capture"), file,
        read_now ? NULL
        : file->sha256
            ? _("As recorded in the design, which keeps what was measured. The file was not read "
                "again.")
            : _("The design keeps what was measured, but no digest. The file was not read again."));
  }
}

static void
add_signatures(PsDoc *doc)
{
  const PsColumn columns[] = { { _("Role"), 20, PS_COLUMN_LABEL },
                               { C_("person", "Name"), 30 },
                               { _("Date"), 18 },
                               { _("Signature"), 32 },
                               { 0 } };

  ps_doc_add(doc, PS_BLOCK_SUBHEADING, _("Signatures"));
  PsBlock *table = ps_doc_add_table(doc, columns);
  ps_block_add_row(table, _("Prepared by"), "", "", "\n\u00a0");
  ps_block_add_row(table, _("Reviewed by"), "", "", "\n\u00a0");
}

void
ps_report_inputs(PsDoc *doc, const PsSubject *subject)
{
  const PsColumn columns[] = { { C_("file", "Input"), 11, PS_COLUMN_LABEL },
                               { _("File"), 33 },
                               { _("SHA-256"), 56, PS_COLUMN_CODE },
                               { 0 } };
  const PsDesign *design = subject->design;

  ps_doc_add(doc, PS_BLOCK_HEADING, _("Inputs"));
  PsBlock *table = ps_doc_add_table(doc, columns);
  add_design(table, subject);
  add_panel(doc, table, subject);
  add_imports(table, design);
  if (design->measured)
    add_captures(table, design->measured);
  ps_block_add_row(table, _("Program"), doc->creator, "");
  /* Nobody should sign a page that does not say what is signed. */
  table->keep_with_next = TRUE;
  add_signatures(doc);
}
