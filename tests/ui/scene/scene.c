#include "tests/ui/scene/scene-support.h"
#include "ui/scene/scene-private.h"

#define N_ROUNDS 150
#define MAX_STATES 10
#define TOLERANCE 3.0

static NrdScene *
read_scene(const char *text)
{
  g_autoptr(NrdSnapshot) document = read_document(text);

  return nrd_scene_new(document);
}

static void
assert_on_rim(NrdStateGeometry state, NrdPoint point)
{
  g_assert_cmpfloat_with_epsilon(hypot((point.x - state.centre.x) / state.radius_x,
                                       (point.y - state.centre.y) / state.radius_y),
                                 1, 0.002);
}

static void
assert_finite(NrdRect rect)
{
  g_assert_true(isfinite(rect.x + rect.y + rect.width + rect.height));
}

static void
assert_sound(const NrdSnapshot *document)
{
  g_autoptr(NrdScene) scene = nrd_scene_new(document);

  assert_finite(nrd_scene_get_bounds(scene));
  for (guint i = 0; i < scene->shapes->len; i++)
    assert_finite(g_array_index(scene->shapes, NrdShape, i).bounds);
  for (guint i = 0; i < count_transitions(document); i++) {
    NrdEdge edge = get_edge(document, i);
    NrdEdgeGeometry geometry = get_geometry(scene, edge);

    assert_on_rim(nrd_scene_get_state(scene, edge.from), geometry.tail);
    assert_on_rim(nrd_scene_get_state(scene, edge.to), geometry.head);
    g_assert_true(isfinite(geometry.shape.bend + geometry.shape.along + geometry.shape.angle));
  }
}

static void
test_ends_on_rims(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) scattered = new_scattered_machine(dice, MAX_STATES);
    g_autoptr(NrdSnapshot) wild = new_wild_machine(dice);

    assert_sound(scattered);
    assert_sound(wild);
  }
}

static void
test_opposite_edges_apart(void)
{
  g_autoptr(GRand) dice = new_dice();
  guint n_pairs = 0;

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_scattered_machine(dice, MAX_STATES);
    g_autoptr(NrdScene) scene = nrd_scene_new(document);

    for (guint i = 0; i < count_transitions(document); i++) {
      NrdEdge edge = get_edge(document, i);
      NrdEdgeGeometry back;

      if (edge.from == edge.to ||
          !nrd_scene_get_edge(scene, (NrdEdge){ edge.to, edge.from }, &back))
        continue;
      g_assert_cmpfloat(nrd_point_distance(get_middle(scene, get_geometry(scene, edge).shape),
                                           get_middle(scene, back.shape)),
                        >, 20);
      n_pairs++;
    }
  }
  g_assert_cmpuint(n_pairs, >, 0);
}

/* Returns whether the edge's own line is what was hit. */
static gboolean
assert_edge_is_hit(const NrdScene *scene, NrdEdge edge)
{
  NrdEdgeGeometry geometry = get_geometry(scene, edge);
  NrdHit hit = nrd_scene_hit(scene, nrd_rect_get_centre(geometry.label), TOLERANCE);

  g_assert_cmpint(hit.part, ==, NRD_PART_LABEL);
  g_assert_true(nrd_edge_equal(hit.edge, edge));
  if (edge.from == edge.to)
    return FALSE;
  hit = nrd_scene_hit(scene, get_middle(scene, geometry.shape), 0.05);
  g_assert_cmpint(hit.part, !=, NRD_PART_NONE);
  return hit.part == NRD_PART_EDGE && nrd_edge_equal(hit.edge, edge);
}

static void
test_hits_what_is_drawn(void)
{
  g_autoptr(GRand) dice = new_dice();
  guint n_lines = 0;
  guint n_lines_hit = 0;

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_scattered_machine(dice, MAX_STATES);
    g_autoptr(NrdScene) scene = nrd_scene_new(document);

    for (NrdState state = 0; state < count_states(document); state++) {
      NrdHit hit = nrd_scene_hit(scene, nrd_scene_get_state(scene, state).centre, TOLERANCE);

      g_assert_cmpint(hit.part, ==, NRD_PART_STATE);
      g_assert_cmpuint(hit.state, ==, state);
    }
    for (guint i = 0; i < count_transitions(document); i++) {
      n_lines += get_edge(document, i).from != get_edge(document, i).to;
      n_lines_hit += assert_edge_is_hit(scene, get_edge(document, i));
    }
  }
  /* Now and then something else lies on the middle of an edge. */
  g_assert_cmpfloat(n_lines_hit, >, 0.97 * n_lines);
}

static void
test_hits_parts(void)
{
  static const struct {
    NrdPoint point;
    NrdPart part;
  } cases[] = {
    { { 21, 0 }, NRD_PART_STATE },  { { 24, 0 }, NRD_PART_TAIL },  { { 100, 2.5 }, NRD_PART_EDGE },
    { { 100, 4 }, NRD_PART_NONE },  { { 174, 1 }, NRD_PART_HEAD }, { { 100, -10 }, NRD_PART_LABEL },
    { { 55, 105 }, NRD_PART_NOTE }, { { 0, 24 }, NRD_PART_NONE },
  };
  g_autoptr(NrdScene) scene =
      read_scene("fa\np a -> q\nat: p 0 0\nat: q 200 0\nnote: 50 100 \"A note\"\n");

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
    g_assert_cmpint(nrd_scene_hit(scene, cases[i].point, TOLERANCE).part, ==, cases[i].part);
  g_assert_cmpfloat(nrd_scene_get_note(scene, 0).x, ==, 50);
  g_assert_false(nrd_scene_get_edge(scene, (NrdEdge){ 1, 0 }, NULL));
}

static void
test_chosen_shapes_are_kept(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document =
        read_document("fa\np a -> q\np b -> p\nat: p 0 0\nat: q 150 90");
    NrdEdgeShape bent = { { 0, 1 },
                          g_rand_double_range(dice, -300, 300),
                          g_rand_double(dice) / 2 + 0.25 };
    NrdEdgeShape loop = { { 0, 0 }, .angle = g_rand_double_range(dice, 0, NRD_FULL_TURN) };
    g_autoptr(NrdScene) scene = NULL;
    NrdEdgeGeometry geometry;

    nrd_drawing_set_shape(nrd_snapshot_edit_drawing(document), bent);
    nrd_drawing_set_shape(nrd_snapshot_edit_drawing(document), loop);
    scene = nrd_scene_new(document);
    geometry = get_geometry(scene, bent.edge);
    g_assert_cmpfloat(geometry.shape.bend, ==, bent.bend);
    g_assert_cmpfloat(geometry.shape.along, ==, bent.along);
    g_assert_cmpfloat(nrd_curve_get_distance(&nrd_diagram_find_arc(scene->diagram, bent.edge)->path,
                                             get_middle(scene, bent)),
                      <, 0.05);
    geometry = get_geometry(scene, loop.edge);
    g_assert_cmpfloat(geometry.shape.angle, ==, loop.angle);
    g_assert_cmpfloat_with_epsilon(
        nrd_direction_get_angle(nrd_point_between(geometry.tail, geometry.head, NRD_HALFWAY)),
        loop.angle, 0.01);
  }
}

static void
test_edge_avoids_state(void)
{
  g_autoptr(NrdScene) scene =
      read_scene("fa\np a -> q\nq a -> r\np b -> r\nat: p 0 0\nat: q 100 0\nat: r 200 0\n");

  g_assert_cmpfloat(get_geometry(scene, (NrdEdge){ 0, 1 }).shape.bend, ==, 0);
  g_assert_cmpfloat(get_geometry(scene, (NrdEdge){ 0, 2 }).shape.bend, >, NRD_STATE_RADIUS + 10);
}

static void
test_free_sides(void)
{
  g_autoptr(NrdScene) open = read_scene("fa\nstart: p\np a -> p\nat: p 0 0\n");
  g_autoptr(NrdScene) hemmed =
      read_scene("fa\nstates: p q r s\nstart: p\np a -> q\np a -> r\nr a -> r\nr a -> s\n"
                 "at: p 0 0\nat: q -100 0\nat: r 200 0\nat: s 200 -100\n");

  g_assert_cmpfloat(open->diagram->nodes[0].start_angle, ==, NRD_ANGLE_LEFT);
  g_assert_cmpfloat(get_geometry(open, (NrdEdge){ 0, 0 }).shape.angle, ==, NRD_ANGLE_UP);
  g_assert_cmpfloat(hemmed->diagram->nodes[0].start_angle, !=, NRD_ANGLE_LEFT);
  g_assert_cmpfloat(get_geometry(hemmed, (NrdEdge){ 2, 2 }).shape.angle, ==, NRD_ANGLE_DOWN);
}

static void
test_states_fit_names(void)
{
  g_autoptr(NrdScene) scene =
      read_scene("fa\nq0 a -> {A,B}\n{A,B} a -> waiting_for_input\n"
                 "waiting_for_input a -> {q0,q1,q2,q3,q4,q5,q6,q7,q8,q9,q10,q11}\n");
  const NrdNode *nodes = scene->diagram->nodes;

  g_assert_cmpfloat(nodes[0].ellipse.radius_x, ==, NRD_STATE_RADIUS);
  g_assert_cmpfloat(nodes[1].ellipse.radius_x, >, NRD_STATE_RADIUS);
  g_assert_cmpfloat(nodes[1].ellipse.radius_x, ==, nodes[1].ellipse.radius_y);
  g_assert_cmpfloat(nodes[2].ellipse.radius_x, >, nodes[2].ellipse.radius_y);
  g_assert_cmpuint(nodes[3].name->lines->len, >, 1);
  for (guint i = 0; i < scene->diagram->n_nodes; i++) {
    NrdRect name = nrd_text_get_box(nodes[i].name);

    g_assert_cmpfloat(name.width / 2, <, nodes[i].ellipse.radius_x - NRD_RING_GAP);
    g_assert_cmpfloat(name.height / 2, <, nodes[i].ellipse.radius_y - NRD_RING_GAP);
  }
}

static void
test_labels_stack(void)
{
  g_autoptr(NrdScene) scene = read_scene("fa\np a -> q\np b -> q\nq coin -> r\nq refund -> r\n");

  g_assert_cmpuint(scene->diagram->n_arcs, ==, 2);
  g_assert_cmpuint(scene->diagram->arcs[0].label.text->lines->len, ==, 1);
  g_assert_cmpuint(scene->diagram->arcs[1].label.text->lines->len, ==, 2);
}

/* As one state goes once round another, each choice should change a few times, not to and fro. */
static void
test_steady_under_drag(void)
{
  g_autoptr(NrdSnapshot) document =
      read_document("fa\nstart: p\np a -> p\np b -> q\nq a -> q\nat: p 0 0\n");
  double previous[4] = { 0 };
  guint n_changes[4] = { 0 };

  for (guint step = 0; step < 2 * NRD_FULL_TURN; step++) {
    NrdPoint side = nrd_direction_from_angle(step / 2.0);
    g_autoptr(NrdScene) scene = NULL;

    nrd_drawing_set_position(nrd_snapshot_edit_drawing(document), 1,
                             (NrdPoint){ round(side.x * 140), round(side.y * 140) });
    scene = nrd_scene_new(document);
    const NrdArc *arcs = scene->diagram->arcs;
    const double choices[] = { arcs[0].shape.angle, arcs[1].label_is_left, arcs[2].shape.angle,
                               scene->diagram->nodes[0].start_angle };

    for (guint i = 0; i < G_N_ELEMENTS(choices); i++) {
      n_changes[i] += step > 0 && choices[i] != previous[i];
      previous[i] = choices[i];
    }
  }
  for (guint i = 0; i < G_N_ELEMENTS(n_changes); i++) {
    g_assert_cmpuint(n_changes[i], >=, 2);
    g_assert_cmpuint(n_changes[i], <=, 6);
  }
}

static void
test_long_formulas_wrap(void)
{
  g_autofree char *word = g_strnfill(500, 'a');
  g_autofree char *expression = g_strdup_printf("regex\n(%s)*\n", word);
  g_autofree char *grammar = g_strdup_printf("S->%s|b|%s\n", word, word + 1);
  const char *texts[] = { expression, grammar };

  for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(NrdScene) scene = read_scene(texts[i]);

    g_assert_cmpfloat(nrd_scene_get_bounds(scene).width, <, 800);
    g_assert_cmpfloat(nrd_scene_get_bounds(scene).height, >, 150);
  }
}

static void
test_empty(void)
{
  g_autoptr(NrdSnapshot) document = nrd_snapshot_new_empty(NRD_KIND_FA);
  g_autoptr(NrdScene) scene = nrd_scene_new(document);

  g_assert_cmpfloat(nrd_scene_get_bounds(scene).width, ==, 0);
  g_assert_cmpint(nrd_scene_hit(scene, (NrdPoint){ 0, 0 }, TOLERANCE).part, ==, NRD_PART_NONE);
  g_assert_false(nrd_scene_get_edge(scene, (NrdEdge){ 0, 0 }, NULL));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/scene/ends-on-rims", test_ends_on_rims);
  g_test_add_func("/scene/opposite-edges-apart", test_opposite_edges_apart);
  g_test_add_func("/scene/hits-what-is-drawn", test_hits_what_is_drawn);
  g_test_add_func("/scene/hits-parts", test_hits_parts);
  g_test_add_func("/scene/chosen-shapes-are-kept", test_chosen_shapes_are_kept);
  g_test_add_func("/scene/edge-avoids-state", test_edge_avoids_state);
  g_test_add_func("/scene/free-sides", test_free_sides);
  g_test_add_func("/scene/states-fit-names", test_states_fit_names);
  g_test_add_func("/scene/labels-stack", test_labels_stack);
  g_test_add_func("/scene/steady-under-drag", test_steady_under_drag);
  g_test_add_func("/scene/long-formulas-wrap", test_long_formulas_wrap);
  g_test_add_func("/scene/empty", test_empty);
  return g_test_run();
}
