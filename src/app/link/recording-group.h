/* Opens recorded lanes, and puts their timing into the design and their picture on the bench. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_RECORDING_GROUP (ps_recording_group_get_type())
G_DECLARE_FINAL_TYPE(PsRecordingGroup, ps_recording_group, PS, RECORDING_GROUP, AdwPreferencesGroup)

PsRecordingGroup *ps_recording_group_new(PsSession *session);

/* Returns at once; the group shows progress and errors. */
void ps_recording_group_open(PsRecordingGroup *self, const char *path);
