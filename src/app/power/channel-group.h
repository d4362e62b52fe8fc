/* One open capture: its name, the reader's notes, and a row that picks each signal's channel. */
#pragma once

#include <adwaita.h>

#include "app/power/bench-loader.h"

#define PS_TYPE_CHANNEL_GROUP (ps_channel_group_get_type())
G_DECLARE_FINAL_TYPE(PsChannelGroup, ps_channel_group, PS, CHANNEL_GROUP, AdwBin)

/* For capture number @capture of @bench. Choices go to @loader. */
GtkWidget *ps_channel_group_new(PsBenchLoader *loader, const PsBench *bench, guint capture);

/* @bench has the panel and the captures that the group was made for. */
void ps_channel_group_show(PsChannelGroup *self, const PsBench *bench);
