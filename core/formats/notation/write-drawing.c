#include "core/formats/notation/writer.h"

#include <string.h>

#define PIXELS "%.2f"
#define FRACTION "%.4f"
#define FRACTION_PRECISION 0.00005

static void
add_number(NrdWriter *writer, const char *format, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  char *end = text + strlen(g_ascii_formatd(text, sizeof text, format, number));

  while (end[-1] == '0')
    end--;
  if (end[-1] == '.')
    end--;
  *end = '\0';
  nrd_writer_add_syntax(writer, g_str_equal(text, "-0") ? "0" : text);
}

static void
add_point(NrdWriter *writer, NrdPoint point)
{
  add_number(writer, PIXELS, point.x);
  add_number(writer, PIXELS, point.y);
}

static void
write_positions(NrdWriter *writer, const NrdMachine *machine, const NrdDrawing *drawing)
{
  guint n_written = 0;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++) {
    NrdPoint centre;

    if (!nrd_drawing_get_position(drawing, state, &centre))
      continue;
    nrd_writer_begin_setting(writer, "at", n_written);
    nrd_writer_add_token(writer, nrd_machine_get_state_name(machine, state));
    add_point(writer, centre);
    nrd_writer_end(writer, n_written++);
  }
}

static void
write_shapes(NrdWriter *writer, const NrdMachine *machine, const NrdDrawing *drawing,
             gboolean loops)
{
  guint n_written = 0;

  for (guint i = 0; i < nrd_drawing_get_n_shapes(drawing); i++) {
    const NrdEdgeShape *shape = nrd_drawing_get_shape(drawing, i);

    if ((shape->edge.from == shape->edge.to) != loops)
      continue;
    nrd_writer_begin_setting(writer, loops ? "loop" : "bend", n_written);
    nrd_writer_add_token(writer, nrd_machine_get_state_name(machine, shape->edge.from));
    if (!loops)
      nrd_writer_add_token(writer, nrd_machine_get_state_name(machine, shape->edge.to));
    add_number(writer, PIXELS, loops ? shape->angle : shape->bend);
    if (!loops && !G_APPROX_VALUE(shape->along, NRD_HALFWAY, FRACTION_PRECISION))
      add_number(writer, FRACTION, shape->along);
    nrd_writer_end(writer, n_written++);
  }
}

static void
write_captions(NrdWriter *writer, const NrdMachine *machine, const NrdDrawing *drawing)
{
  guint n_written = 0;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++) {
    const char *caption = nrd_drawing_get_caption(drawing, state);

    if (caption == NULL)
      continue;
    nrd_writer_begin_setting(writer, "caption", n_written);
    nrd_writer_add_token(writer, nrd_machine_get_state_name(machine, state));
    nrd_writer_add_quoted(writer, caption);
    nrd_writer_end(writer, n_written++);
  }
}

void
nrd_write_drawing(NrdWriter *writer, const NrdMachine *machine, const NrdDrawing *drawing)
{
  write_positions(writer, machine, drawing);
  write_shapes(writer, machine, drawing, FALSE);
  write_shapes(writer, machine, drawing, TRUE);
  write_captions(writer, machine, drawing);
  for (guint i = 0; i < nrd_drawing_get_n_notes(drawing); i++) {
    nrd_writer_begin_setting(writer, "note", i);
    add_point(writer, nrd_drawing_get_note(drawing, i)->corner);
    nrd_writer_add_quoted(writer, nrd_drawing_get_note(drawing, i)->text);
    nrd_writer_end(writer, i);
  }
}
