/* Asks what the host can do, and puts the solver's answer into the design. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_SOLVER_FORM (ps_solver_form_get_type())
G_DECLARE_FINAL_TYPE(PsSolverForm, ps_solver_form, PS, SOLVER_FORM, GtkPopover)

GtkWidget *ps_solver_form_new(PsSession *session);
