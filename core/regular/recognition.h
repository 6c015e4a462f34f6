/* What a test of membership finds out. */
#pragma once

#include <glib.h>

typedef struct {
  gboolean accepted;
  guint n_read; /* the symbols before the first that could not be read; all, if there is none */
  guint64 n_steps;
} NrdRecognition;
