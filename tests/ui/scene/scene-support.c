#include "tests/ui/scene/scene-support.h"

#include "core/base/error.h"

#include <glib/gstdio.h>
#include <string.h>

#define GRID_SIDE 5
#define GRID_PITCH 170.0
#define JITTER 25.0
#define MAX_WILD_STATES 6
#define LONG_NAME_LENGTH 3000

static const char *const wild_names[] = {
  "<b>&\"\\{$%_",
  "{q0,q1,q2,q3,q4,q5,q6,q7}",
  "q_{}",
  "_",
  " ",
  "a\nb\t\001",
  "q0''_1'",
  "[q1,B]",
  "^~#",
  "\xef\xbf\xbf",
  "ąęЖ",
  "'",
  "e\xcc\x81",
  "x_{a b,c}",
};

static double
pick_number(GRand *dice)
{
  static const double numbers[] = { 0, 0, 0, 1e-7, 1, -3, 20, 44, -90, 300, 1e6, -1e6 };

  return numbers[g_rand_int_range(dice, 0, G_N_ELEMENTS(numbers))];
}

static const char *
pick_name(GRand *dice)
{
  return wild_names[g_rand_int_range(dice, 0, G_N_ELEMENTS(wild_names))];
}

NrdSnapshot *
new_random_machine(GRand *dice, guint max_states)
{
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  return random_automaton(dice, alphabet, max_states);
}

NrdSnapshot *
new_scattered_machine(GRand *dice, guint max_states)
{
  NrdSnapshot *document = new_random_machine(dice, max_states);
  gboolean taken[GRID_SIDE * GRID_SIDE] = { FALSE };

  for (NrdState state = 0; state < count_states(document);) {
    int column = g_rand_int_range(dice, 0, GRID_SIDE);
    int row = g_rand_int_range(dice, 0, GRID_SIDE);
    NrdPoint centre = { column * GRID_PITCH, row * GRID_PITCH };

    centre.x += g_rand_double_range(dice, -JITTER, JITTER);
    centre.y += g_rand_double_range(dice, -JITTER, JITTER);
    if (!taken[row * GRID_SIDE + column])
      nrd_drawing_set_position(nrd_snapshot_edit_drawing(document), state++, centre);
    taken[row * GRID_SIDE + column] = TRUE;
  }
  return document;
}

NrdSnapshot *
new_wild_machine(GRand *dice)
{
  g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
  g_autofree char *long_name = g_strnfill(LONG_NAME_LENGTH, 'w');
  NrdSnapshot *document = random_automaton(dice, alphabet, MAX_WILD_STATES);
  NrdDrawing *drawing = nrd_snapshot_edit_drawing(document);

  for (NrdState state = 0; state < count_states(document); state++) {
    nrd_machine_rename_state(nrd_snapshot_edit_machine(document), state,
                             state == MAX_WILD_STATES - 1 ? long_name : pick_name(dice));
    nrd_drawing_set_position(drawing, state, (NrdPoint){ pick_number(dice), pick_number(dice) });
  }
  for (guint i = 0; i < count_transitions(document); i += 2)
    nrd_drawing_set_shape(drawing, (NrdEdgeShape){ get_edge(document, i), pick_number(dice),
                                                   pick_number(dice), pick_number(dice) });
  nrd_drawing_set_caption(drawing, 0, pick_name(dice));
  nrd_drawing_add_note(drawing, (NrdPoint){ 0, 0 }, pick_name(dice));
  return document;
}

NrdSnapshot *
new_large_machine(guint n_states)
{
  NrdMachine *machine = nrd_machine_new();
  NrdLabel label = nrd_machine_intern_symbol(machine, nrd_symbol_intern("a"));

  nrd_machine_add_states(machine, n_states);
  nrd_machine_set_start(machine, 0, TRUE);
  for (NrdState state = 0; state < n_states; state++) {
    nrd_machine_add_transition(machine, state, label, (state + 1) % n_states);
    nrd_machine_add_transition(machine, state, label, 2 * state % n_states);
  }
  return nrd_snapshot_new_machine(NRD_KIND_FA, machine);
}

guint
count_states(const NrdSnapshot *document)
{
  return nrd_machine_get_n_states(nrd_snapshot_get_machine(document));
}

guint
count_transitions(const NrdSnapshot *document)
{
  return nrd_machine_get_n_transitions(nrd_snapshot_get_machine(document));
}

NrdEdge
get_edge(const NrdSnapshot *document, guint transition)
{
  NrdTransition found = nrd_machine_get_transitions(nrd_snapshot_get_machine(document))[transition];

  return (NrdEdge){ found.from, found.to };
}

NrdEdgeGeometry
get_geometry(const NrdScene *scene, NrdEdge edge)
{
  NrdEdgeGeometry geometry = { 0 };

  g_assert_true(nrd_scene_get_edge(scene, edge, &geometry));
  return geometry;
}

NrdPoint
get_middle(const NrdScene *scene, NrdEdgeShape shape)
{
  NrdPoint start = nrd_scene_get_state(scene, shape.edge.from).centre;
  NrdPoint end = nrd_scene_get_state(scene, shape.edge.to).centre;
  NrdPoint span = { end.x - start.x, end.y - start.y };
  double aside = shape.bend / hypot(span.x, span.y);

  return (NrdPoint){ start.x + span.x * shape.along + span.y * aside,
                     start.y + span.y * shape.along - span.x * aside };
}

char *
export_text(const NrdSnapshot *document, const char *name)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = nrd_export(document, name, &(NrdExportOptions){ .scale = 1 }, &error);

  g_assert_no_error(error);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

void
assert_refused(const NrdSnapshot *document, const char *name, const NrdExportOptions *options,
               int code, const char *words)
{
  g_autoptr(GError) error = NULL;

  g_assert_null(nrd_export(document, name, options, &error));
  g_assert_error(error, NRD_ERROR, code);
  g_assert_nonnull(strstr(error->message, words));
}

guint32
get_pixel(cairo_surface_t *image, int x, int y)
{
  const guchar *row =
      cairo_image_surface_get_data(image) + (gsize)y * cairo_image_surface_get_stride(image);

  return ((const guint32 *)row)[x];
}

NrdRect
find_ink(cairo_surface_t *image)
{
  NrdRect ink = { 0 };
  guint32 background = 0;

  cairo_surface_flush(image);
  background = get_pixel(image, 0, 0);
  for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
    for (int x = 0; x < cairo_image_surface_get_width(image); x++) {
      NrdRect pixel = { x, y, 1, 1 };

      if (get_pixel(image, x, y) != background)
        ink = ink.width == 0 ? pixel : nrd_rect_union(ink, pixel);
    }
  }
  return ink;
}

void
remove_folder(const char *path)
{
  g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

  for (const char *name = g_dir_read_name(folder); name != NULL; name = g_dir_read_name(folder)) {
    g_autofree char *file = g_build_filename(path, name, NULL);

    g_unlink(file);
  }
  g_assert_cmpint(g_rmdir(path), ==, 0);
}

gboolean
has_latex(const char *package)
{
  g_autofree char *program = g_find_program_in_path("pdflatex");
  g_autofree char *command = g_strconcat("kpsewhich standalone.cls ", package, NULL);
  g_autofree char *found = NULL;

  return program != NULL && g_spawn_command_line_sync(command, &found, NULL, NULL, NULL) &&
         strstr(found, "standalone.cls") != NULL && strstr(found, package) != NULL;
}

void
assert_latex_compiles(const char *tex)
{
  const char *command[] = { "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex",
                            NULL };
  g_autofree char *folder = g_dir_make_tmp("nerode-test-XXXXXX", NULL);
  g_autofree char *file = g_build_filename(folder, "a.tex", NULL);
  g_autofree char *log = NULL;
  int status = 0;

  g_assert_true(g_file_set_contents(file, tex, -1, NULL));
  g_assert_true(g_spawn_sync(folder, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &log,
                             NULL, &status, NULL));
  remove_folder(folder);
  if (status != 0)
    g_error("%s\n%s", tex, log);
}
