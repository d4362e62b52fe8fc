/* The options that say how to read a capture, shared by the commands that read one. */
#pragma once

#include "formats/capture/capture-file.h"

typedef struct {
  char *sample_interval, *time_unit, *backwards;
} PsCaptureFlags;

/* @flags, zeroed, receives them when @context is parsed. */
void ps_capture_flags_add(PsCaptureFlags *flags, GOptionContext *context);
void ps_capture_flags_clear(PsCaptureFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PsCaptureFlags, ps_capture_flags_clear)

/* Loads @path as @flags say, and prints the reader's notes. */
PsCapture *
ps_cli_load_capture(const char *path, const PsCaptureFlags *flags, gboolean digest, GError **error);
