#pragma once

#include <adwaita.h>

#include "app/session.h"

/* A sidebar group that puts wiring faults on the session's bench. */
GtkWidget *ps_faults_group_new(PsSession *session);
