#include "ui/views/tape.h"

#include "ui/common/palette.h"

#define CELL_SIZE 30
#define CELL_PADDING 12
#define HEAD_SIZE 8
#define MARGIN 8
#define TINT 0.18
#define FAINT 0.25
#define READ_OPACITY 0.5
#define LIT_LINE 2.0

/* Enough to fill the widest window on either side of the head. */
#define MAX_CELLS_ASIDE 150

struct _NrdTape {
  GtkWidget parent_instance;

  GArray *word;
  guint position;
  NrdMark mark;
};

G_DEFINE_FINAL_TYPE(NrdTape, nrd_tape, GTK_TYPE_WIDGET)

typedef struct {
  NrdTape *tape;
  cairo_t *cr;
  PangoLayout *layout;
  NrdPalette palette;
} Painter;

/* Leaves the symbol's text in the layout. */
static int
measure_cell(const Painter *painter, guint index)
{
  const char *text = nrd_symbol_text(g_array_index(painter->tape->word, NrdSymbol, index));
  int width = 0;

  pango_layout_set_text(painter->layout, g_str_equal(text, " ") ? "␣" : text, -1);
  pango_layout_get_pixel_size(painter->layout, &width, NULL);
  return MAX(CELL_SIZE, width + CELL_PADDING);
}

static int
measure_cells(const Painter *painter, guint first, guint end)
{
  int width = 0;

  for (guint index = first; index < end; index++)
    width += measure_cell(painter, index);
  return width;
}

/* Returns the cell's width. */
static int
paint_cell(const Painter *painter, guint index, int x)
{
  cairo_t *cr = painter->cr;
  gboolean lit = index + 1 == painter->tape->position;
  NrdColour colour = painter->palette.marks[lit ? painter->tape->mark : NRD_MARK_NONE];
  int width = measure_cell(painter, index);
  int text_width = 0;
  int text_height = 0;

  cairo_rectangle(cr, x + 0.5, 1.5, width, CELL_SIZE);
  nrd_set_source_colour(cr, lit ? colour : painter->palette.paper, lit ? TINT : 1);
  cairo_fill_preserve(cr);
  cairo_set_line_width(cr, lit ? LIT_LINE : 1);
  nrd_set_source_colour(cr, colour, lit ? 1 : FAINT);
  cairo_stroke(cr);
  pango_layout_get_pixel_size(painter->layout, &text_width, &text_height);
  cairo_move_to(cr, x + (width - text_width) / 2.0, 1 + (CELL_SIZE - text_height) / 2.0);
  nrd_set_source_colour(cr, colour, index + 1 < painter->tape->position ? READ_OPACITY : 1);
  pango_cairo_show_layout(cr, painter->layout);
  cairo_new_path(cr);
  return width;
}

static void
paint_head(const Painter *painter, int x)
{
  cairo_move_to(painter->cr, x + 0.5, CELL_SIZE + 2);
  cairo_rel_line_to(painter->cr, HEAD_SIZE, HEAD_SIZE);
  cairo_rel_line_to(painter->cr, -2 * HEAD_SIZE, 0);
  nrd_set_source_colour(painter->cr, painter->palette.marks[painter->tape->mark], 1);
  cairo_fill(painter->cr);
}

/* A word that fits stands still in the middle; a longer one slides under the head. */
static void
paint_tape(const Painter *painter, int width)
{
  guint position = painter->tape->position;
  guint first = position - MIN(position, MAX_CELLS_ASIDE);
  guint end = MIN(painter->tape->word->len, position + MAX_CELLS_ASIDE);
  int before = measure_cells(painter, first, position);
  int total = before + measure_cells(painter, position, end);
  int start = total + 2 * MARGIN <= width
                  ? (width - total) / 2
                  : CLAMP(width / 2 - before, width - MARGIN - total, MARGIN);
  int x = start;

  for (guint index = first; index < end; index++)
    x += index + 1 == position ? measure_cell(painter, index) : paint_cell(painter, index, x);
  if (position > 0)
    paint_cell(painter, position - 1, start + before - measure_cell(painter, position - 1));
  paint_head(painter, start + before);
}

static void
nrd_tape_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, NULL);
  Painter painter = { NRD_TAPE(widget), NULL, layout, nrd_palette_for_widget(widget) };
  int width = gtk_widget_get_width(widget);

  if (painter.tape->word == NULL)
    return;
  pango_layout_set_single_paragraph_mode(layout, TRUE);
  painter.cr = gtk_snapshot_append_cairo(
      snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)width, (float)gtk_widget_get_height(widget)));
  paint_tape(&painter, width);
  cairo_destroy(painter.cr);
}

static void
nrd_tape_finalize(GObject *object)
{
  g_clear_pointer(&NRD_TAPE(object)->word, g_array_unref);
  G_OBJECT_CLASS(nrd_tape_parent_class)->finalize(object);
}

static void
nrd_tape_class_init(NrdTapeClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = nrd_tape_finalize;
  GTK_WIDGET_CLASS(klass)->snapshot = nrd_tape_snapshot;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "tape");
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
nrd_tape_init(NrdTape *self)
{
  gtk_widget_set_size_request(GTK_WIDGET(self), -1, CELL_SIZE + HEAD_SIZE + 2);
}

void
nrd_tape_show(NrdTape *self, GArray *word, guint position, NrdMark mark)
{
  g_autoptr(GArray) old_word = self->word;

  self->word = g_array_ref(word);
  self->position = MIN(position, word->len);
  self->mark = mark;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}
