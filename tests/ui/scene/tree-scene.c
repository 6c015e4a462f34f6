#include "tests/ui/scene/tree-support.h"
#include "ui/scene/paint.h"
#include "ui/scene/scene-private.h"

#define N_ROUNDS 120
#define MAX_NODES 50
#define SLACK 1e-6
#define PADDING 3.0
#define BORDER 10

#define PLAIN ((NrdTreeStyle){ 0 })

static NrdRect
get_box(const NrdScene *scene, NrdTreeIndex node)
{
  NrdRect box = { 0 };

  g_assert_true(nrd_tree_scene_get_node(scene, node, &box));
  return box;
}

static NrdPoint
get_centre(const NrdScene *scene, NrdTreeIndex node)
{
  return nrd_rect_get_centre(get_box(scene, node));
}

static gboolean
is_hidden(const NrdTree *tree, NrdTreeIndex node)
{
  while ((node = nrd_tree_get_parent(tree, node)) != NRD_NO_NODE)
    if (nrd_tree_get_nodes(tree)[node].collapsed)
      return TRUE;
  return FALSE;
}

static void
assert_hits_node(const NrdScene *scene, NrdPoint point, NrdTreeIndex node)
{
  NrdHit hit = nrd_scene_hit(scene, point, PADDING);

  g_assert_cmpint(hit.part, ==, NRD_PART_STATE);
  g_assert_cmpuint(hit.state, ==, node);
}

static void
assert_nodes_found(const NrdTree *tree, const NrdScene *scene)
{
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    NrdRect box = { 0 };
    gboolean is_shown = nrd_tree_scene_get_node(scene, node, &box);

    g_assert_cmpint(is_shown, !=, is_hidden(tree, node));
    if (!is_shown)
      continue;
    box = nrd_rect_inflate(box, PADDING);
    assert_hits_node(scene, (NrdPoint){ box.x, box.y }, node);
    assert_hits_node(scene, (NrdPoint){ box.x + box.width, box.y + box.height }, node);
  }
}

static gboolean
meets(const NrdShape *shape, NrdRect box)
{
  if (shape->kind == NRD_SHAPE_CURVE)
    return nrd_segment_meets_rect(shape->curve.start, shape->curve.end, box);
  return shape->kind != NRD_SHAPE_PLATE && nrd_rect_overlaps(shape->box, box);
}

static gboolean
straddles(const NrdCurve *line, const NrdCurve *other)
{
  return nrd_point_side(line->start, other->start, other->end) *
             nrd_point_side(line->end, other->start, other->end) <
         -SLACK;
}

static void
assert_nothing_collides(const NrdScene *scene)
{
  const NrdShape *shapes = (const NrdShape *)scene->shapes->data;

  for (guint i = 0; i < scene->shapes->len; i++) {
    for (guint k = 0; k < scene->shapes->len; k++) {
      if (i != k && shapes[i].kind == NRD_SHAPE_TEXT)
        g_assert_false(meets(&shapes[k], shapes[i].box));
      if (shapes[i].kind == NRD_SHAPE_CURVE && shapes[k].kind == NRD_SHAPE_CURVE)
        g_assert_false(straddles(&shapes[i].curve, &shapes[k].curve) &&
                       straddles(&shapes[k].curve, &shapes[i].curve));
    }
  }
}

static void
assert_leaves_in_line(const NrdTreeFigure *figure)
{
  const NrdTreeLabel *last = &figure->labels[figure->n_labels - 1];
  NrdPoint previous = { -INFINITY, nrd_text_get_anchor(last->text, last->box, 0).y };

  for (guint i = 0; i < figure->n_labels; i++) {
    NrdPoint anchor = nrd_text_get_anchor(figure->labels[i].text, figure->labels[i].box, 0);

    if (!nrd_tree_is_leaf(figure->outline, i))
      continue;
    g_assert_cmpfloat_with_epsilon(anchor.y, previous.y, SLACK);
    g_assert_cmpfloat(anchor.x, >, previous.x);
    previous = anchor;
  }
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdTree) tree = new_random_tree(dice, MAX_NODES);
    g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, get_tree_style(round));

    assert_nodes_found(tree, scene);
    assert_nothing_collides(scene);
    if (get_tree_style(round).aligned_leaves)
      assert_leaves_in_line(scene->figure);
  }
}

static void
test_sign_is_under_parent(void)
{
  g_autoptr(NrdTree) tree = spell_tree("E [ E [ a b c d e ] + T [ x y z ] ]");
  g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, PLAIN);

  g_assert_cmpfloat_with_epsilon(get_centre(scene, 7).x, get_centre(scene, 0).x, SLACK);
}

static void
test_hits(void)
{
  g_autoptr(NrdTree) tree = spell_tree("S [ A ^ [ a b c d e f g h i j ] ]");
  g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, PLAIN);
  NrdPoint root = get_centre(scene, 0);
  NrdPoint child = get_centre(scene, 1);
  NrdPoint in_roof = nrd_point_between(root, child, 1.5);
  NrdHit line = nrd_scene_hit(scene, nrd_point_between(root, child, 0.5), 20);

  g_assert_cmpint(line.part, ==, NRD_PART_EDGE);
  g_assert_cmpuint(line.edge.from, ==, 0);
  g_assert_cmpuint(line.edge.to, ==, 1);
  assert_hits_node(scene, in_roof, 1);
  assert_hits_node(scene, nrd_point_between(root, child, 2), 1);
  in_roof.x += 35;
  g_assert_cmpint(nrd_scene_hit(scene, in_roof, 0).part, ==, NRD_PART_NONE);
}

static NrdMark
mark_state(NrdState state, gpointer user_data)
{
  return state == 1 ? *(NrdMark *)user_data : NRD_MARK_NONE;
}

static NrdMark
mark_edge(NrdEdge edge, gpointer user_data)
{
  return edge.from == 0 ? mark_state(edge.to, user_data) : NRD_MARK_NONE;
}

/* With every mark in the colour of ink. */
static char *
digest_painting(const NrdScene *scene, NrdPaintOptions options, NrdMark mark)
{
  NrdRect view = nrd_rect_inflate(nrd_scene_get_bounds(scene), BORDER);
  g_autoptr(cairo_surface_t) image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)view.width, (int)view.height);
  g_autoptr(cairo_t) cr = cairo_create(image);
  NrdPalette palette = *nrd_palette_get_print();

  palette.marks[mark] = palette.ink;
  options.palette = &palette;
  options.user_data = &mark;
  cairo_translate(cr, -view.x, -view.y);
  nrd_scene_paint(scene, cr, &options);
  cairo_surface_flush(image);
  return g_compute_checksum_for_data(G_CHECKSUM_SHA1, cairo_image_surface_get_data(image),
                                     (gsize)cairo_image_surface_get_stride(image) *
                                         (int)view.height);
}

static void
test_marks_need_no_colour(void)
{
  const NrdMark marks[] = { NRD_MARK_HOVERED, NRD_MARK_SELECTED, NRD_MARK_ACCEPTED,
                            NRD_MARK_REJECTED };
  const NrdPaintOptions ways[] = { { .mark_state = mark_state }, { .mark_edge = mark_edge } };
  g_autoptr(NrdTree) tree = spell_tree("S [ a b ]");
  g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, PLAIN);
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

  g_hash_table_add(seen, digest_painting(scene, ways[0], NRD_MARK_NONE));
  for (guint way = 0; way < G_N_ELEMENTS(ways); way++)
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
      g_assert_true(g_hash_table_add(seen, digest_painting(scene, ways[way], marks[i])));
}

static void
test_deep_chain(void)
{
  g_autoptr(NrdTree) tree = new_chain(NRD_SCENE_MAX_NODES);
  g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, (NrdTreeStyle){ TRUE, TRUE });
  NrdPoint leaf = get_centre(scene, NRD_SCENE_MAX_NODES - 1);

  g_assert_cmpfloat_with_epsilon(leaf.x, get_centre(scene, 0).x, SLACK);
  g_assert_cmpfloat(nrd_scene_get_bounds(scene).width, <, 100);
  assert_hits_node(scene, leaf, NRD_SCENE_MAX_NODES - 1);
}

static void
assert_not_drawn(guint n_nodes)
{
  g_autoptr(NrdTree) tree = new_chain(n_nodes);
  g_autoptr(NrdScene) scene = nrd_tree_scene_new(tree, PLAIN);

  g_assert_cmpfloat(nrd_scene_get_bounds(scene).width, ==, 0);
  g_assert_false(nrd_tree_scene_get_node(scene, 0, NULL));
  g_assert_cmpint(nrd_scene_hit(scene, (NrdPoint){ 0 }, PADDING).part, ==, NRD_PART_NONE);
}

static void
test_empty_scenes(void)
{
  assert_not_drawn(0);
  assert_not_drawn(NRD_SCENE_MAX_NODES + 1);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tree-scene/random", test_random);
  g_test_add_func("/tree-scene/sign-is-under-parent", test_sign_is_under_parent);
  g_test_add_func("/tree-scene/hits", test_hits);
  g_test_add_func("/tree-scene/marks-need-no-colour", test_marks_need_no_colour);
  g_test_add_func("/tree-scene/deep-chain", test_deep_chain);
  g_test_add_func("/tree-scene/empty-scenes", test_empty_scenes);
  return g_test_run();
}
