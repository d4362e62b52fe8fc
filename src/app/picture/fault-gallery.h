/* The current pattern under each common fault. Picking one names its cause and its cure. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define PS_TYPE_FAULT_GALLERY (ps_fault_gallery_get_type())
G_DECLARE_FINAL_TYPE(PsFaultGallery, ps_fault_gallery, PS, FAULT_GALLERY, AdwBin)

GtkWidget *ps_fault_gallery_new(PsSession *session);
