#include "core/formats/notation/read.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MAX_STATES 2
#define MAX_NUMBERS 2

/* The values of one line. */
typedef struct {
  NrdState states[MAX_STATES];
  double numbers[MAX_NUMBERS];
  const char *text;
} Values;

/* A line has so many states, then numbers, then texts. */
typedef struct {
  const char *key;
  guint n_states;
  guint n_numbers;
  guint n_texts;
  gboolean last_is_optional;
  const char *example;
  void (*apply)(NrdDrawing *drawing, const Values *values);
} Form;

static void
apply_position(NrdDrawing *drawing, const Values *values)
{
  nrd_drawing_set_position(drawing, values->states[0],
                           (NrdPoint){ values->numbers[0], values->numbers[1] });
}

static void
apply_bend(NrdDrawing *drawing, const Values *values)
{
  if (values->states[0] != values->states[1])
    nrd_drawing_set_shape(drawing, (NrdEdgeShape){ .edge = { values->states[0], values->states[1] },
                                                   .bend = values->numbers[0],
                                                   .along = values->numbers[1] });
}

static void
apply_loop(NrdDrawing *drawing, const Values *values)
{
  nrd_drawing_set_shape(drawing, (NrdEdgeShape){ .edge = { values->states[0], values->states[0] },
                                                 .along = NRD_HALFWAY,
                                                 .angle = values->numbers[0] });
}

static void
apply_caption(NrdDrawing *drawing, const Values *values)
{
  nrd_drawing_set_caption(drawing, values->states[0], values->text);
}

static void
apply_note(NrdDrawing *drawing, const Values *values)
{
  nrd_drawing_add_note(drawing, (NrdPoint){ values->numbers[0], values->numbers[1] }, values->text);
}

static const Form forms[] = {
  { "at", 1, 2, 0, FALSE, "at: q0 120 80", apply_position },
  { "bend", 2, 2, 0, TRUE, "bend: q0 q1 30", apply_bend },
  { "loop", 1, 1, 0, FALSE, "loop: q0 90", apply_loop },
  { "caption", 1, 0, 1, FALSE, "caption: q0 \"…\"", apply_caption },
  { "note", 0, 2, 1, FALSE, "note: 120 80 \"…\"", apply_note },
};

static gboolean
read_number(const NrdToken *token, double *number, GError **error)
{
  char *end = NULL;

  *number = g_ascii_strtod(token->text, &end);
  if (end == token->text || *end != '\0' || isnan(*number))
    return nrd_fail_at(error, token->place, _("A number belongs here, not “%s”."), token->text);
  if (fabs(*number) > NRD_MAX_COORDINATE)
    return nrd_fail_at(error, token->place, _("This number is too large; the limit is %d."),
                       (int)NRD_MAX_COORDINATE);
  return TRUE;
}

/* A line about a state that is gone is left out: someone deleted its rules by hand. */
static gboolean
find_states(NrdSource *source, const NrdMachine *machine, const Form *form, const NrdLine *line,
            Values *values)
{
  for (guint i = 0; i < form->n_states; i++) {
    const NrdToken *token = nrd_line_get_token(line, i);

    values->states[i] = nrd_machine_find_state(machine, token->text);
    if (values->states[i] == NRD_NO_STATE) {
      nrd_warn_at(source->warnings, token->place,
                  _("There is no state “%s”, so this line is left out."), token->text);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
read_line(NrdSource *source, NrdSnapshot *draft, const Form *form, const NrdLine *line,
          GError **error)
{
  guint n_values = form->n_states + form->n_numbers + form->n_texts;
  guint n_tokens = line->tokens->len;
  Values values = { .numbers = { 0, NRD_HALFWAY } };

  if (n_tokens > n_values || n_tokens + form->last_is_optional < n_values)
    return nrd_fail_at(error, nrd_line_get_place(line, n_values),
                       _("This line must look like “%s”."), form->example);
  for (guint i = 0; i < form->n_numbers && form->n_states + i < n_tokens; i++)
    if (!read_number(nrd_line_get_token(line, form->n_states + i), &values.numbers[i], error))
      return FALSE;
  values.text = nrd_line_get_token(line, n_tokens - 1)->text;
  if (find_states(source, nrd_snapshot_get_machine(draft), form, line, &values))
    form->apply(nrd_snapshot_edit_drawing(draft), &values);
  return TRUE;
}

gboolean
nrd_read_drawing(NrdSource *source, NrdSnapshot *draft, GError **error)
{
  for (const Form *form = forms; form < forms + G_N_ELEMENTS(forms); form++) {
    g_autoptr(GPtrArray) lines = nrd_source_take_each(source, form->key);

    for (guint i = 0; i < lines->len; i++)
      if (!read_line(source, draft, form, lines->pdata[i], error))
        return FALSE;
  }
  return TRUE;
}
