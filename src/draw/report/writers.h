/* A document as a file. The same document always gives the same bytes. */
#pragma once

#include "draw/report/document.h"

GBytes *ps_doc_to_pdf(const PsDoc *doc, GError **error);
GBytes *ps_doc_to_html(const PsDoc *doc, GError **error);
