/* OpenFst splits a line at any blank. foma splits it at tabs alone, so that a label may hold spaces
 * or be one. A line is split foma's way where tabs set off both of its labels. */
#include "core/formats/att/line.h"

#include <math.h>
#include <string.h>

#define DECIMAL 10

/* Any number of this many digits fits in 64 bits. */
#define MAX_DIGITS 19

static gboolean
ends_line(char byte)
{
  return byte == '\n' || byte == '\0';
}

static gboolean
is_blank(char byte)
{
  return byte == ' ' || byte == '\t';
}

/* Adds fields until the line has N_FIELDS or ends, and returns where it stopped. */
static const char *
split_at_blanks(NrdAttLine *self, const char *at, guint n_fields)
{
  while (self->n_fields < n_fields) {
    const char *start = NULL;

    while (is_blank(*at))
      at++;
    if (ends_line(*at))
      break;
    start = at;
    while (!is_blank(*at) && !ends_line(*at))
      at++;
    self->fields[self->n_fields++] = (NrdAttField){ start, at };
  }
  return at;
}

/* The field that a tab at AT opens; empty if there is no tab. */
static NrdAttField
field_after_tab(const char *at)
{
  NrdAttField field = { at, at };

  if (*at != '\t')
    return field;
  field = (NrdAttField){ at + 1, at + 1 };
  while (*field.end != '\t' && !ends_line(*field.end))
    field.end++;
  return field;
}

/* A field of spaces alone is a label, and stays. */
static NrdAttField
trim(NrdAttField field)
{
  NrdAttField trimmed = field;

  while (trimmed.start < trimmed.end && *trimmed.start == ' ')
    trimmed.start++;
  while (trimmed.start < trimmed.end && trimmed.end[-1] == ' ')
    trimmed.end--;
  return trimmed.start < trimmed.end ? trimmed : field;
}

static const char *
split_labels_at_tabs(NrdAttLine *self, const char *at)
{
  NrdAttField input = field_after_tab(at);
  NrdAttField output = field_after_tab(input.end);
  gboolean equal = nrd_att_field_equal(input, output);

  if (input.start == input.end || output.start == output.end)
    return at;
  self->fields[self->n_fields++] = equal ? input : trim(input);
  self->fields[self->n_fields++] = equal ? output : trim(output);
  return output.end;
}

const char *
nrd_att_line_split(NrdAttLine *self, const char *text)
{
  const char *at = NULL;

  self->start = text;
  self->n_fields = 0;
  at = split_at_blanks(self, text, NRD_ATT_INPUT);
  at = split_labels_at_tabs(self, at);
  at = split_at_blanks(self, at, NRD_ATT_N_COLUMNS);
  while (!ends_line(*at))
    at++;
  return *at == '\n' ? at + 1 : at;
}

gboolean
nrd_att_field_equal(NrdAttField first, NrdAttField second)
{
  return first.end - first.start == second.end - second.start &&
         memcmp(first.start, second.start, first.end - first.start) == 0;
}

char *
nrd_att_field_dup(NrdAttField self)
{
  return g_strndup(self.start, self.end - self.start);
}

gboolean
nrd_att_field_to_state(NrdAttField self, guint64 *number)
{
  guint64 value = 0;

  if (self.end - self.start > MAX_DIGITS)
    return FALSE;
  for (const char *at = self.start; at < self.end; at++) {
    if (*at < '0' || *at > '9')
      return FALSE;
    value = value * DECIMAL + (guint64)(*at - '0');
  }
  *number = value;
  return TRUE;
}

gboolean
nrd_att_field_to_weight(NrdAttField self, double *weight)
{
  char *end = NULL;

  *weight = g_ascii_strtod(self.start, &end);
  return end == self.end && !isnan(*weight);
}
