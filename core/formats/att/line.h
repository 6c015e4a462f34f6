/* The columns of one line of AT&T text. */
#pragma once

#include <glib.h>

typedef enum {
  NRD_ATT_SOURCE,
  NRD_ATT_TARGET, /* or the weight of an accepting state */
  NRD_ATT_INPUT,
  NRD_ATT_OUTPUT, /* or the weight of a move in an acceptor */
  NRD_ATT_WEIGHT,
  NRD_ATT_EXCESS,
  NRD_ATT_N_COLUMNS,
} NrdAttColumn;

typedef struct {
  const char *start;
  const char *end;
} NrdAttField;

typedef struct {
  const char *start;
  guint n_fields;
  NrdAttField fields[NRD_ATT_N_COLUMNS];
} NrdAttLine;

/* Splits the line that TEXT starts with, and returns where the next begins. */
const char *nrd_att_line_split(NrdAttLine *self, const char *text);

gboolean nrd_att_field_equal(NrdAttField first, NrdAttField second);
char *nrd_att_field_dup(NrdAttField self);

/* Each returns whether the whole field is such a number. A weight may be infinite. */
gboolean nrd_att_field_to_state(NrdAttField self, guint64 *number);
gboolean nrd_att_field_to_weight(NrdAttField self, double *weight);
