#include "model/error.h"

G_DEFINE_QUARK(panelscope_error, ps_error)
