#include "ui/scene/tree-layout.h"
#include "tests/ui/scene/tree-support.h"

#define N_ROUNDS 400
#define MAX_NODES 80
#define SLACK 1e-6
#define N_TEETH 100000

static guint
get_depth(const NrdTree *tree, NrdTreeIndex node)
{
  return nrd_tree_get_nodes(tree)[node].depth;
}

/* Lopsided, and some leaves reach down. */
static NrdTreeRoom *
new_rooms(GRand *dice, const NrdTree *tree)
{
  NrdTreeRoom *rooms = g_new0(NrdTreeRoom, nrd_tree_get_size(tree));

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    guint drop =
        nrd_tree_is_leaf(tree, node) && g_rand_boolean(dice) ? g_rand_int_range(dice, 0, 6) : 0;

    rooms[node].left = g_rand_double_range(dice, 1, 60);
    rooms[node].right = g_rand_double_range(dice, 1, 60);
    rooms[node].last_row = get_depth(tree, node) + drop;
  }
  return rooms;
}

static void
assert_in_order(const NrdTree *tree, const NrdTreeRoom *rooms, const double *x)
{
  for (NrdTreeIndex second = 0; second < nrd_tree_get_size(tree); second++)
    for (NrdTreeIndex first = 0; first < second; first++)
      if (get_depth(tree, first) <= rooms[second].last_row &&
          get_depth(tree, second) <= rooms[first].last_row)
        g_assert_cmpfloat(x[first] + rooms[first].right, <=,
                          x[second] - rooms[second].left + SLACK);
}

static void
assert_centred(const NrdTree *tree, const double *x)
{
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    NrdTreeIndex parent = nrd_tree_get_parent(tree, node);

    if (parent != NRD_NO_NODE && nrd_tree_get_end(tree, node) == nrd_tree_get_end(tree, parent))
      g_assert_cmpfloat_with_epsilon(x[parent], (x[parent + 1] + x[node]) / 2, SLACK);
  }
}

/* Its subtree, laid out alone, is as it is in the whole. */
static void
assert_independent(const NrdTree *tree, const NrdTreeRoom *rooms, const double *x,
                   NrdTreeIndex root, gboolean is_tight)
{
  guint size = nrd_tree_get_end(tree, root) - root;
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, size);
  g_autofree NrdTreeRoom *own_rooms = g_memdup2(rooms + root, size * sizeof *rooms);
  g_autoptr(NrdTree) subtree = NULL;
  g_autofree double *own_x = NULL;

  for (guint i = 0; i < size; i++) {
    nodes[i].depth = get_depth(tree, root + i) - get_depth(tree, root);
    own_rooms[i].last_row -= get_depth(tree, root);
  }
  subtree = nrd_tree_new(nodes, size);
  own_x = nrd_tree_lay_out(subtree, own_rooms, is_tight);
  for (guint i = 0; i < size; i++)
    g_assert_cmpfloat_with_epsilon(own_x[i] - own_x[0], x[root + i] - x[root], SLACK);
}

static NrdTreeIndex
get_mirror_index(const NrdTree *tree, NrdTreeIndex node)
{
  return nrd_tree_get_size(tree) - nrd_tree_get_end(tree, node) + get_depth(tree, node);
}

static void
assert_mirrors(const NrdTree *tree, const NrdTreeRoom *rooms, const double *x, gboolean is_tight)
{
  guint size = nrd_tree_get_size(tree);
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, size);
  g_autofree NrdTreeRoom *mirror_rooms = g_new0(NrdTreeRoom, size);
  g_autoptr(NrdTree) mirror = NULL;
  g_autofree double *mirror_x = NULL;

  for (NrdTreeIndex node = 0; node < size; node++) {
    nodes[get_mirror_index(tree, node)].depth = get_depth(tree, node);
    mirror_rooms[get_mirror_index(tree, node)] =
        (NrdTreeRoom){ rooms[node].right, rooms[node].left, rooms[node].last_row };
  }
  mirror = nrd_tree_new(nodes, size);
  mirror_x = nrd_tree_lay_out(mirror, mirror_rooms, is_tight);
  for (NrdTreeIndex node = 0; node < size; node++)
    g_assert_cmpfloat_with_epsilon(x[node] + mirror_x[get_mirror_index(tree, node)],
                                   x[0] + mirror_x[get_mirror_index(tree, 0)], SLACK);
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    gboolean is_tight = round % 2 == 1;
    g_autoptr(NrdTree) tree = new_random_tree(dice, MAX_NODES);
    g_autofree NrdTreeRoom *rooms = new_rooms(dice, tree);
    g_autofree double *x = nrd_tree_lay_out(tree, rooms, is_tight);

    assert_in_order(tree, rooms, x);
    assert_centred(tree, x);
    assert_mirrors(tree, rooms, x, is_tight);
    for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
      assert_independent(tree, rooms, x, node, is_tight);
  }
}

static void
test_leaf_sits_over_neighbour(void)
{
  g_autoptr(NrdTree) tree = spell_tree("S [ a B [ wide ] ]");
  const NrdTreeRoom rooms[] = { { 5, 5, 0 }, { 5, 5, 1 }, { 5, 5, 1 }, { 90, 90, 2 } };
  g_autofree double *x = nrd_tree_lay_out(tree, rooms, FALSE);

  g_assert_cmpfloat_with_epsilon(x[2] - x[1], 10, SLACK);
}

/* A spine with a leaf at each node, and all leaves on the last row. */
static void
test_deep_comb(void)
{
  guint size = 2 * N_TEETH + 1;
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, size);
  g_autofree NrdTreeRoom *rooms = g_new0(NrdTreeRoom, size);
  g_autoptr(NrdTree) tree = NULL;
  g_autofree double *x = NULL;

  for (guint i = 0; i < size; i++) {
    nodes[i].depth = (i + 1) / 2;
    rooms[i] = (NrdTreeRoom){ 1, 1, i % 2 == 1 ? N_TEETH : nodes[i].depth };
  }
  tree = nrd_tree_new(nodes, size);
  x = nrd_tree_lay_out(tree, rooms, TRUE);
  for (guint i = 3; i < size; i += 2)
    g_assert_cmpfloat_with_epsilon(x[i] - x[i - 2], 2, SLACK);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tree-layout/random", test_random);
  g_test_add_func("/tree-layout/leaf-sits-over-neighbour", test_leaf_sits_over_neighbour);
  g_test_add_func("/tree-layout/deep-comb", test_deep_comb);
  return g_test_run();
}
