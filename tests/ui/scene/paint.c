#include "ui/scene/paint.h"
#include "tests/ui/scene/scene-support.h"

#define N_ROUNDS 15
#define BORDER 20

/* Text is given a little more room than it takes. */
#define MAX_SLACK 12

#define TWO_STATES "fa\nstart: p\np a -> q\nat: p 0 0\nat: q 120 0\n"

typedef struct {
  NrdMark mark;
  guint asked; /* a bit for each state */
} Marker;

static NrdMark
mark_state(NrdState state, gpointer user_data)
{
  Marker *marker = user_data;

  marker->asked |= 1U << state;
  return marker->mark;
}

static NrdMark
mark_edge(NrdEdge edge, gpointer user_data)
{
  return ((Marker *)user_data)->mark;
}

static cairo_surface_t *
paint_view(const NrdScene *scene, NrdRect view, const NrdPaintOptions *options)
{
  cairo_surface_t *image =
      cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)view.width, (int)view.height);
  g_autoptr(cairo_t) cr = cairo_create(image);

  cairo_translate(cr, -view.x, -view.y);
  nrd_scene_paint(scene, cr, options);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(image);
  return image;
}

static cairo_surface_t *
paint_whole(const NrdScene *scene, const NrdPaintOptions *options)
{
  return paint_view(scene, nrd_rect_inflate(nrd_scene_get_bounds(scene), BORDER), options);
}

static GBytes *
get_pixels(cairo_surface_t *image)
{
  return g_bytes_new(cairo_image_surface_get_data(image),
                     (gsize)cairo_image_surface_get_stride(image) *
                         cairo_image_surface_get_height(image));
}

static void
assert_bounds_fit_ink(const NrdSnapshot *document)
{
  g_autoptr(NrdScene) scene = nrd_scene_new(document);
  g_autoptr(cairo_surface_t) image =
      paint_whole(scene, &(NrdPaintOptions){ .palette = nrd_palette_get_print() });
  NrdRect bounds = nrd_scene_get_bounds(scene);
  NrdRect ink = find_ink(image);
  const double slacks[] = { ink.x - BORDER, ink.y - BORDER,
                            BORDER + bounds.width - ink.x - ink.width,
                            BORDER + bounds.height - ink.y - ink.height };

  for (guint i = 0; i < G_N_ELEMENTS(slacks); i++) {
    g_assert_cmpfloat(slacks[i], >=, -1);
    g_assert_cmpfloat(slacks[i], <=, MAX_SLACK);
  }
}

static void
test_bounds_fit_ink(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) machine = new_scattered_machine(dice, 8);
    g_autoptr(NrdSnapshot) regex = random_regex(dice, alphabet, 12);
    g_autoptr(NrdSnapshot) grammar = random_grammar(dice, alphabet, CONTEXT_FREE);

    assert_bounds_fit_ink(machine);
    assert_bounds_fit_ink(regex);
    if (nrd_grammar_get_n_rules(nrd_snapshot_get_grammar(grammar)) > 0)
      assert_bounds_fit_ink(grammar);
  }
}

static void
test_asks_only_about_the_view(void)
{
  g_autoptr(NrdSnapshot) document = read_document(TWO_STATES);
  g_autoptr(NrdScene) scene = nrd_scene_new(document);
  Marker marker = { 0 };
  NrdPaintOptions options = { nrd_palette_get_print(), mark_state, NULL, &marker };
  g_autoptr(cairo_surface_t) image = paint_view(scene, (NrdRect){ 80, -40, 80, 80 }, &options);

  g_assert_cmpuint(marker.asked, ==, 1U << 1U);
  g_assert_cmpfloat(find_ink(image).height, >=, 2 * NRD_STATE_RADIUS);
}

/* With every mark in the colour of the ink, a mark must still show, and so must the verdict. */
static void
test_colour_is_never_alone(void)
{
  g_autoptr(NrdSnapshot) document = read_document(TWO_STATES);
  g_autoptr(NrdScene) scene = nrd_scene_new(document);
  g_autoptr(GPtrArray) pictures = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
  NrdPalette palette = *nrd_palette_get_print();

  for (NrdMark mark = 0; mark < NRD_N_MARKS; mark++) {
    NrdPaintOptions options = { &palette, mark_state, mark_edge, &(Marker){ mark } };
    g_autoptr(cairo_surface_t) image = NULL;

    palette.marks[mark] = palette.ink;
    image = paint_whole(scene, &options);
    g_ptr_array_add(pictures, get_pixels(image));
    g_assert_cmpint(g_bytes_equal(pictures->pdata[mark], pictures->pdata[0]), ==, mark == 0);
  }
  g_assert_false(
      g_bytes_equal(pictures->pdata[NRD_MARK_ACCEPTED], pictures->pdata[NRD_MARK_REJECTED]));
}

static gpointer
build_scene(gpointer document)
{
  return nrd_scene_new(document);
}

static void
test_scenes_cross_threads(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSnapshot) document = new_scattered_machine(dice, 8);
  NrdPaintOptions options = { .palette = nrd_palette_get_print() };
  GThread *threads[4];
  g_autoptr(NrdScene) own = NULL;
  g_autoptr(cairo_surface_t) own_image = NULL;
  g_autoptr(GBytes) expected = NULL;

  for (guint i = 0; i < G_N_ELEMENTS(threads); i++)
    threads[i] = g_thread_new("scene", build_scene, document);
  own = nrd_scene_new(document);
  own_image = paint_whole(own, &options);
  expected = get_pixels(own_image);
  for (guint i = 0; i < G_N_ELEMENTS(threads); i++) {
    g_autoptr(NrdScene) scene = g_thread_join(threads[i]);
    g_autoptr(cairo_surface_t) image = paint_whole(scene, &options);
    g_autoptr(GBytes) pixels = get_pixels(image);

    g_assert_true(g_bytes_equal(pixels, expected));
  }
}

static void
test_arrow(void)
{
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 100, 40);
  g_autoptr(cairo_t) cr = cairo_create(image);
  NrdRect ink;

  nrd_paint_arrow(cr, (NrdPoint){ 50, 20 }, (NrdPoint){ 50, 20 });
  nrd_paint_arrow(cr, (NrdPoint){ 10, 20 }, (NrdPoint){ 90, 20 });
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  ink = find_ink(image);
  g_assert_cmpfloat(ink.x, ==, 10);
  g_assert_cmpfloat(ink.width, ==, 80);
  g_assert_cmpfloat(ink.height, >, 5);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/paint/scenes-cross-threads", test_scenes_cross_threads);
  g_test_add_func("/paint/bounds-fit-ink", test_bounds_fit_ink);
  g_test_add_func("/paint/asks-only-about-the-view", test_asks_only_about_the_view);
  g_test_add_func("/paint/colour-is-never-alone", test_colour_is_never_alone);
  g_test_add_func("/paint/arrow", test_arrow);
  return g_test_run();
}
