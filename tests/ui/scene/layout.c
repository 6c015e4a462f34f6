#include "ui/scene/layout.h"
#include "core/base/error.h"
#include "tests/ui/scene/scene-support.h"
#include "ui/scene/layout-graphviz.h"

#include <string.h>

#define N_ROUNDS 10
#define MAX_STATES 12

#define CHAIN "fa\nstart: p\np a -> q\nq a -> r\nr a -> s\n"
#define PARITY                                                                                     \
  "fa\nstart: p\np 0 -> q\nq 0 -> p\nr 0 -> s\ns 0 -> r\n"                                         \
  "p 1 -> r\nr 1 -> p\nq 1 -> s\ns 1 -> q\n"

/* A folder that is the whole PATH, and holds a stand-in for dot if the test gives a script. */
typedef struct {
  char *folder;
  char *old_path;
  char *log; /* a file that the script may write */
} Sandbox;

static void
enter_sandbox(Sandbox *sandbox, gconstpointer script)
{
  sandbox->folder = g_dir_make_tmp("nerode-test-XXXXXX", NULL);
  sandbox->old_path = g_strdup(g_getenv("PATH"));
  sandbox->log = g_build_filename(sandbox->folder, "dot.log", NULL);
  if (script != NULL) {
    g_autofree char *file = g_build_filename(sandbox->folder, "dot", NULL);
    g_autofree char *quoted = g_shell_quote(sandbox->old_path);
    g_autofree char *text =
        g_strdup_printf("#!/bin/sh\nPATH=%s\n%s\n", quoted, (const char *)script);

    g_assert_true(g_file_set_contents_full(file, text, -1, G_FILE_SET_CONTENTS_NONE, 0700, NULL));
  }
  g_setenv("PATH", sandbox->folder, TRUE);
}

static void
leave_sandbox(Sandbox *sandbox, gconstpointer script)
{
  g_setenv("PATH", sandbox->old_path, TRUE);
  remove_folder(sandbox->folder);
  g_free(sandbox->folder);
  g_free(sandbox->old_path);
  g_free(sandbox->log);
}

static gboolean
skip_without_graphviz(void)
{
  g_autofree char *program = g_find_program_in_path("dot");

  if (program == NULL)
    g_test_skip("Graphviz is not installed");
  return program == NULL;
}

static NrdScene *
lay_out(const NrdSnapshot *document)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) placed = nrd_layout_complete(document, NULL, &error);

  g_assert_no_error(error);
  g_assert_false(nrd_layout_is_needed(placed));
  g_assert_true(nrd_snapshot_shares_definition(placed, document));
  return nrd_scene_new(placed);
}

static NrdScene *
lay_out_text(const char *text)
{
  g_autoptr(NrdSnapshot) document = read_document(text);

  return lay_out(document);
}

static NrdPoint
get_centre(const NrdScene *scene, NrdState state)
{
  return nrd_scene_get_state(scene, state).centre;
}

static void
assert_states_apart(const NrdScene *scene, guint n_states)
{
  g_autofree NrdRect *boxes = g_new(NrdRect, n_states);

  for (NrdState state = 0; state < n_states; state++) {
    boxes[state] = nrd_ellipse_get_bounds(nrd_scene_get_state(scene, state));
    for (NrdState other = 0; other < state; other++)
      g_assert_false(nrd_rect_overlaps(boxes[state], boxes[other]));
  }
}

static void
assert_labels_clear(const NrdScene *scene, const NrdSnapshot *document)
{
  for (guint i = 0; i < count_transitions(document); i++) {
    NrdRect label = get_geometry(scene, get_edge(document, i)).label;

    for (NrdState state = 0; state < count_states(document); state++)
      g_assert_false(nrd_ellipse_meets_rect(nrd_scene_get_state(scene, state), label));
    for (guint j = 0; j < i; j++)
      if (!nrd_edge_equal(get_edge(document, i), get_edge(document, j)))
        g_assert_false(nrd_rect_overlaps(label, get_geometry(scene, get_edge(document, j)).label));
  }
}

static void
assert_chain_in_line(void)
{
  g_autoptr(NrdScene) scene = lay_out_text(CHAIN);

  for (NrdState state = 1; state < 4; state++) {
    g_assert_cmpfloat(get_centre(scene, state).y, ==, get_centre(scene, 0).y);
    g_assert_cmpfloat(get_centre(scene, state).x, >, get_centre(scene, state - 1).x);
  }
}

static void
assert_parity_in_square(void)
{
  g_autoptr(NrdScene) scene = lay_out_text(PARITY);
  NrdPoint diagonal = nrd_point_subtract(get_centre(scene, 3), get_centre(scene, 0));
  NrdPoint other = nrd_point_subtract(get_centre(scene, 2), get_centre(scene, 1));

  g_assert_cmpfloat(diagonal.x, >, 0);
  g_assert_cmpfloat(diagonal.y, ==, diagonal.x);
  g_assert_cmpfloat(fabs(other.x), ==, diagonal.x);
  g_assert_cmpfloat(other.y, ==, -other.x);
}

static void
assert_good_layouts(void)
{
  g_autoptr(GRand) dice = new_dice();
  const guint large_sizes[] = { 30, 120, NRD_SCENE_MAX_STATES };

  assert_chain_in_line();
  assert_parity_in_square();
  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_random_machine(dice, MAX_STATES);
    g_autoptr(NrdScene) scene = lay_out(document);

    assert_states_apart(scene, count_states(document));
    assert_labels_clear(scene, document);
  }
  for (guint i = 0; i < G_N_ELEMENTS(large_sizes); i++) {
    g_autoptr(NrdSnapshot) document = new_large_machine(large_sizes[i]);
    g_autoptr(NrdScene) scene = lay_out(document);

    assert_states_apart(scene, large_sizes[i]);
  }
}

static void
test_with_graphviz(void)
{
  if (!skip_without_graphviz())
    assert_good_layouts();
}

static void
test_without_graphviz(Sandbox *sandbox, gconstpointer script)
{
  assert_good_layouts();
}

/* Other layouts would hide a failure of Graphviz, so this asks it directly. */
static void
test_graphviz_answers(void)
{
  g_autoptr(NrdSnapshot) document = read_document(CHAIN "p b -> s\np b -> r\nq b -> s\n");
  g_autoptr(NrdDiagram) diagram =
      nrd_diagram_new(nrd_snapshot_get_machine(document), nrd_snapshot_get_drawing(document));
  g_autoptr(NrdLayoutGraph) graph = nrd_layout_graph_new(diagram);
  NrdPoint points[4];
  double bends[6] = { 0 };
  double widest_bend = 0;

  if (skip_without_graphviz())
    return;
  g_assert_true(nrd_layout_with_graphviz(graph, NRD_GRAPHVIZ_NEATO, NULL, points, NULL));
  g_assert_true(nrd_layout_with_graphviz(graph, NRD_GRAPHVIZ_SFDP, NULL, points, NULL));
  g_assert_true(nrd_layout_with_graphviz(graph, NRD_GRAPHVIZ_DOT, NULL, points, bends));
  for (NrdState state = 1; state < 4; state++)
    g_assert_cmpfloat(points[state].x, >, points[state - 1].x + 2 * NRD_STATE_RADIUS);
  for (guint i = 0; i < G_N_ELEMENTS(bends); i++)
    widest_bend = MAX(widest_bend, fabs(bends[i]));
  g_assert_cmpfloat(widest_bend, >, 10);
}

static void
test_broken_graphviz(Sandbox *sandbox, gconstpointer script)
{
  assert_chain_in_line();
}

static void
test_names_stay_private(Sandbox *sandbox, gconstpointer script)
{
  g_autoptr(NrdScene) scene = lay_out_text(CHAIN "s secret -> hidden\n");
  g_autofree char *input = NULL;

  g_assert_true(g_file_get_contents(sandbox->log, &input, NULL, NULL));
  g_assert_nonnull(strstr(input, "3 -> 4"));
  g_assert_null(strstr(input, "secret"));
  g_assert_null(strstr(input, "hidden"));
}

static gpointer
lay_out_until_cancelled(gpointer cancellable)
{
  g_autoptr(NrdSnapshot) document = read_document(CHAIN);
  NrdBudget budget = NRD_BUDGET_INIT;
  GError *error = NULL;

  budget.cancellable = cancellable;
  g_assert_null(nrd_layout_afresh(document, &budget, &error));
  return error;
}

static void
test_cancel(Sandbox *sandbox, gconstpointer script)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  GThread *thread = g_thread_new("layout", lay_out_until_cancelled, cancellable);
  g_autoptr(GError) error = NULL;
  g_autoptr(GError) early_error = NULL;

  while (!g_file_test(sandbox->log, G_FILE_TEST_EXISTS))
    g_usleep(G_TIME_SPAN_MILLISECOND);
  g_cancellable_cancel(cancellable);
  error = g_thread_join(thread);
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  early_error = lay_out_until_cancelled(cancellable);
  g_assert_error(early_error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_afresh_is_deterministic(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_wild_machine(dice);
    g_autoptr(NrdSnapshot) first = nrd_layout_afresh(document, NULL, NULL);
    g_autoptr(NrdSnapshot) second = nrd_layout_afresh(first, NULL, NULL);
    g_autofree char *first_text = export_text(first, ".nerode");
    g_autofree char *second_text = export_text(second, ".nerode");
    g_autoptr(NrdScene) scene = nrd_scene_new(first);

    g_assert_cmpstr(first_text, ==, second_text);
    assert_states_apart(scene, count_states(document));
    for (NrdState state = 0; state < count_states(document); state++)
      g_assert_false(
          nrd_ellipse_meets_rect(nrd_scene_get_state(scene, state), nrd_scene_get_note(scene, 0)));
  }
}

static void
test_completes_the_rest(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < 10 * N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_scattered_machine(dice, MAX_STATES);
    g_autoptr(NrdScene) before = nrd_scene_new(document);
    g_autoptr(NrdScene) after = NULL;
    NrdMachine *machine = nrd_snapshot_edit_machine(document);
    NrdState added = nrd_machine_add_states(machine, 3);

    nrd_machine_add_transition(machine, 0, 0, added);
    nrd_machine_add_transition(machine, added + 1, 0, added);
    g_assert_true(nrd_layout_is_needed(document));
    after = lay_out(document);
    assert_states_apart(after, count_states(document));
    for (NrdState state = 0; state < added; state++)
      g_assert_cmpfloat(nrd_point_distance(get_centre(before, state), get_centre(after, state)), ==,
                        0);
    g_assert_cmpfloat(nrd_point_distance(get_centre(after, 0), get_centre(after, added)), <, 600);
  }
}

static void
test_too_large(void)
{
  g_autoptr(NrdSnapshot) document = new_large_machine(NRD_SCENE_MAX_STATES + 1);
  g_autoptr(GError) error = NULL;

  g_assert_false(nrd_layout_is_needed(document));
  g_assert_null(nrd_layout_complete(document, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
}

static void
add_in_sandbox(const char *path, const char *script, void (*test)(Sandbox *, gconstpointer))
{
  g_test_add(path, Sandbox, script, enter_sandbox, test, leave_sandbox);
}

int
main(int argc, char **argv)
{
  const char *hang = ": > \"$0.log\"; exec sleep 1000";

  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/layout/with-graphviz", test_with_graphviz);
  g_test_add_func("/layout/graphviz-answers", test_graphviz_answers);
  g_test_add_func("/layout/afresh-is-deterministic", test_afresh_is_deterministic);
  g_test_add_func("/layout/completes-the-rest", test_completes_the_rest);
  g_test_add_func("/layout/too-large", test_too_large);
  add_in_sandbox("/layout/without-graphviz", NULL, test_without_graphviz);
  add_in_sandbox("/layout/graphviz-fails", "exit 1", test_broken_graphviz);
  add_in_sandbox("/layout/graphviz-is-silent", "exit 0", test_broken_graphviz);
  add_in_sandbox("/layout/graphviz-babbles",
                 "echo 'node 9 1 1'; echo 'node 0 nan inf'; echo 'edge 0 1 99 1 1'",
                 test_broken_graphviz);
  add_in_sandbox("/layout/graphviz-hangs", hang, test_broken_graphviz);
  add_in_sandbox("/layout/names-stay-private", "cp \"$3\" \"$0.log\"", test_names_stay_private);
  add_in_sandbox("/layout/cancel", hang, test_cancel);
  return g_test_run();
}
