/* The self-running tour, as a function of time. */
#pragma once

#include "app/present/shot.h"

/* Changes @shot, which holds the presenter's picture, and @view to what is shown @seconds after the
 * start. The tour repeats for ever. */
void ps_tour_direct(double seconds, PsShot *shot, PsView *view);

double ps_tour_length_s(void);
