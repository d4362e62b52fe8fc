/* The "measured" member of a design file. */
#pragma once

#include "formats/json-reader.h"
#include "formats/json-writer.h"
#include "model/measured.h"

/* NULL where @object is absent. */
PsMeasured *ps_measured_read(PsJson object);
void ps_measured_write(PsJsonWriter *writer, const char *key, const PsMeasured *measured);

/* A list of { "name", "sha256" }. */
void ps_input_files_read(PsJson list, GArray *files);
void ps_input_files_write(PsJsonWriter *writer, const char *key, const GArray *files);
