#include "tests/app/window/driver.h"

#include "app/window/application.h"
#include "core/formats/notation.h"
#include "ui/scene/geometry.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>

/* Only a failing test ever waits this long. */
#define PATIENCE_SECONDS 30
#define POLL_MILLISECONDS 5
#define FRAMES_TO_SETTLE 2
#define HANDLE_OFFSET 3.0
#define DRAG_STEPS 3

static NrdApplication *application;
static NrdWindow *window;
static char *folder;
static GPtrArray *paths;
static guint n_live_documents;

typedef gboolean (*Predicate)(GtkWidget *widget, const char *text);

static void
set_flag(gpointer flag)
{
  *(gboolean *)flag = TRUE;
}

static gboolean
count_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer frames_left)
{
  return --*(int *)frames_left > 0;
}

void
settle(void)
{
  int frames_left = FRAMES_TO_SETTLE;

  gdk_display_sync(gdk_display_get_default());
  if (window == NULL)
    return;
  gtk_widget_add_tick_callback(GTK_WIDGET(window), count_frame, &frames_left, NULL);
  wait_until(frames_left == 0 || window == NULL);
}

static GtkWidget *
step_through_tree(GtkWidget *widget, GtkWidget *root)
{
  if (gtk_widget_get_mapped(widget) && gtk_widget_get_first_child(widget) != NULL)
    return gtk_widget_get_first_child(widget);
  while (widget != root && gtk_widget_get_next_sibling(widget) == NULL)
    widget = gtk_widget_get_parent(widget);
  return widget != root ? gtk_widget_get_next_sibling(widget) : NULL;
}

static GtkWidget *
search(Predicate matches, const char *text)
{
  GListModel *toplevels = gtk_window_get_toplevels();

  for (guint i = g_list_model_get_n_items(toplevels); i > 0; i--) {
    g_autoptr(GtkWidget) root = g_list_model_get_item(toplevels, i - 1);

    for (GtkWidget *widget = root; widget != NULL; widget = step_through_tree(widget, root))
      if (gtk_widget_get_mapped(widget) && matches(widget, text))
        return widget;
  }
  return NULL;
}

static gboolean
has_id(GtkWidget *widget, const char *id)
{
  return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0 ||
         g_str_equal(gtk_widget_get_name(widget), id) ||
         (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), id));
}

static gboolean
has_text(GtkWidget *widget, const char *pattern)
{
  return GTK_IS_LABEL(widget) &&
         g_pattern_match_simple(pattern, gtk_label_get_text(GTK_LABEL(widget)));
}

static gulong
get_xid(GtkWidget *widget)
{
  return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

/* The command that moves the pointer to a spot of WIDGET. */
static char *
aim(GtkWidget *widget, NrdPoint spot)
{
  GtkNative *native = gtk_widget_get_native(widget);
  NrdPoint margin;

  gtk_native_get_surface_transform(native, &margin.x, &margin.y);
  g_assert_true(gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), spot.x, spot.y,
                                                 &spot.x, &spot.y));
  return g_strdup_printf("mousemove --window %lu %ld %ld", get_xid(widget),
                         lround(spot.x + margin.x), lround(spot.y + margin.y));
}

static char *
aim_at_point(NrdPoint point)
{
  const NrdViewport *view = nrd_page_get_viewport(nrd_window_get_page(window));

  return aim(view->widget, nrd_viewport_to_spot(view, point));
}

/* There is no window manager to hand the keyboard over. */
static void
give_keyboard_to(GtkWidget *widget)
{
  xdotool("windowfocus %lu", get_xid(widget));
  wait_until(gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(widget))));
}

static AdwTabView *
get_tabs(void)
{
  return ADW_TAB_VIEW(gtk_widget_get_template_child(GTK_WIDGET(window), NRD_TYPE_WINDOW, "tabs"));
}

static void
on_document_finalized(gpointer data, GObject *document)
{
  n_live_documents--;
}

static void
on_tab_attached(AdwTabView *tabs, AdwTabPage *tab)
{
  n_live_documents++;
  g_object_weak_ref(G_OBJECT(nrd_page_get_document(NRD_PAGE(adw_tab_page_get_child(tab)))),
                    on_document_finalized, NULL);
}

static void
remove_folder(void)
{
  for (guint i = paths->len; i > 0; i--)
    g_remove(paths->pdata[i - 1]);
  g_assert_cmpint(g_rmdir(folder), ==, 0);
  g_clear_pointer(&paths, g_ptr_array_unref);
  g_clear_pointer(&folder, g_free);
}

static void
run_test(gconstpointer test)
{
  folder = g_dir_make_tmp("nerode-XXXXXX", NULL);
  paths = g_ptr_array_new_with_free_func(g_free);
  g_application_activate(G_APPLICATION(application));
  g_set_weak_pointer(&window,
                     NRD_WINDOW(gtk_application_get_active_window(GTK_APPLICATION(application))));
  g_signal_connect(get_tabs(), "page-attached", G_CALLBACK(on_tab_attached), NULL);
  settle();
  give_keyboard_to(GTK_WIDGET(window));
  ((void (*)(void))test)();
  if (window != NULL)
    gtk_window_destroy(GTK_WINDOW(window));
  wait_until(window == NULL && n_live_documents == 0);
  remove_folder();
}

static void
on_exit_of_xdotool(GObject *process, GAsyncResult *result, gpointer finished)
{
  g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
  set_flag(finished);
}

static gboolean
has_chosen(GtkWidget *chooser, const char *path)
{
  g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));

  return file != NULL && g_strcmp0(g_file_peek_path(file), path) == 0 &&
         gtk_widget_is_sensitive(
             gtk_dialog_get_widget_for_response(GTK_DIALOG(chooser), GTK_RESPONSE_ACCEPT));
}

void
driver_init(int *argc, char ***argv)
{
  g_autofree char *home = g_build_filename(g_getenv("G_TEST_BUILDDIR"), "home", NULL);

  g_setenv("XDG_CONFIG_HOME", home, TRUE);
  g_setenv("XDG_DATA_HOME", home, TRUE);
  g_test_init(argc, argv, NULL);
  application = nrd_application_new();
  g_application_set_flags(G_APPLICATION(application), G_APPLICATION_NON_UNIQUE);
  g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
               FALSE, "gtk-recent-files-enabled", FALSE, NULL);
}

void
driver_add_test(const char *path, void (*test)(void))
{
  g_test_add_data_func(path, test, run_test);
}

int
driver_run(void)
{
  int status = g_test_run();

  g_clear_object(&application);
  return status;
}

NrdWindow *
get_window(void)
{
  return window;
}

NrdDocument *
get_document(void)
{
  return nrd_page_get_document(nrd_window_get_page(window));
}

const NrdSnapshot *
get_snapshot(void)
{
  return nrd_document_get_snapshot(get_document());
}

const NrdScene *
get_scene(void)
{
  return nrd_canvas_get_scene(nrd_page_get_canvas(nrd_window_get_page(window)));
}

guint
count_tabs(void)
{
  return adw_tab_view_get_n_pages(get_tabs());
}

const char *
get_path(const char *name)
{
  g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
  return paths->pdata[paths->len - 1];
}

void
open_text(const char *name, const char *text)
{
  g_autoptr(GFile) file = g_file_new_for_path(get_path(name));
  guint n_tabs = count_tabs();

  g_assert_true(g_file_set_contents(get_path(name), text, -1, NULL));
  nrd_window_open(window, file);
  wait_until(count_tabs() > n_tabs);
  wait_until(nrd_snapshot_get_machine(get_snapshot()) == NULL || get_scene() != NULL);
  settle();
}

gint64
get_deadline(void)
{
  return g_get_monotonic_time() + PATIENCE_SECONDS * G_TIME_SPAN_SECOND;
}

void
keep_waiting(gint64 deadline, const char *condition)
{
  gboolean woken = FALSE;

  if (g_get_monotonic_time() > deadline) {
    gboolean has_page = window != NULL && nrd_window_get_page(window) != NULL;

    g_error("Waited in vain for %s\n%s", condition,
            has_page ? nrd_notation_write(get_snapshot(), NRD_NOTATION_WHOLE) : "");
  }
  g_timeout_add_once(POLL_MILLISECONDS, set_flag, &woken);
  while (!woken)
    g_main_context_iteration(NULL, TRUE);
}

GtkWidget *
find_widget(const char *id)
{
  return search(has_id, id);
}

GtkWidget *
wait_for_widget(const char *id)
{
  for (gint64 deadline = get_deadline(); find_widget(id) == NULL;)
    keep_waiting(deadline, id);
  settle();
  return find_widget(id);
}

gboolean
shows(const char *pattern)
{
  return search(has_text, pattern) != NULL;
}

gboolean
definition_is(const char *text)
{
  g_autofree char *definition = nrd_notation_write(get_snapshot(), NRD_NOTATION_DEFINITION);

  return g_str_equal(definition, text);
}

void
xdotool(const char *format, ...)
{
  g_autoptr(GString) command = g_string_new("xdotool ");
  g_auto(GStrv) words = NULL;
  g_autoptr(GSubprocess) process = NULL;
  gboolean finished = FALSE;
  va_list arguments;

  va_start(arguments, format);
  g_string_append_vprintf(command, format, arguments);
  va_end(arguments);
  g_assert_true(g_shell_parse_argv(command->str, NULL, &words, NULL));
  process = g_subprocess_newv((const char *const *)words, G_SUBPROCESS_FLAGS_NONE, NULL);
  g_subprocess_wait_check_async(process, NULL, on_exit_of_xdotool, &finished);
  wait_until(finished);
  settle();
}

void
press(const char *keys)
{
  xdotool("key %s", keys);
}

void
type(const char *text)
{
  /* To xdotool, a line feed is not the Enter key. */
  g_autofree char *quoted = g_strdelimit(g_shell_quote(text), "\n", '\r');

  xdotool("type --delay 2 -- %s", quoted);
}

void
click(const char *id)
{
  GtkWidget *widget = wait_for_widget(id);
  g_autofree char *move = aim(widget, (NrdPoint){ gtk_widget_get_width(widget) / 2.0,
                                                  gtk_widget_get_height(widget) / 2.0 });

  xdotool("%s click --delay 0 1", move);
}

void
point_at(NrdPoint point)
{
  g_autofree char *move = aim_at_point(point);

  xdotool("%s", move);
}

void
click_at(NrdPoint point, int button)
{
  point_at(point);
  xdotool("click --delay 0 %d", button);
}

void
double_click_at(NrdPoint point)
{
  point_at(point);
  xdotool("click --repeat 2 --delay 20 1");
}

void
drag_with(int button, NrdPoint from, NrdPoint to)
{
  g_autoptr(GString) moves = g_string_new(NULL);

  for (guint step = 1; step <= DRAG_STEPS; step++) {
    g_autofree char *move = aim_at_point(nrd_point_between(from, to, (double)step / DRAG_STEPS));

    g_string_append_printf(moves, "%s sleep 0.02 ", move);
  }
  point_at(from);
  xdotool("mousedown %d %s mouseup %d", button, moves->str, button);
}

void
drag(NrdPoint from, NrdPoint to)
{
  drag_with(GDK_BUTTON_PRIMARY, from, to);
}

NrdPoint
get_centre(NrdState state)
{
  return nrd_scene_get_state(get_scene(), state).centre;
}

NrdPoint
get_handle(NrdState state, double angle)
{
  return nrd_ellipse_get_rim(
      nrd_ellipse_inflate(nrd_scene_get_state(get_scene(), state), HANDLE_OFFSET),
      nrd_direction_from_angle(angle));
}

NrdEdgeGeometry
get_edge(NrdState from, NrdState to)
{
  NrdEdgeGeometry geometry;

  g_assert_true(nrd_scene_get_edge(get_scene(), (NrdEdge){ from, to }, &geometry));
  return geometry;
}

void
choose_file(const char *path)
{
  GtkWidget *chooser = wait_for_widget("GtkFileChooserDialog");
  gboolean opens =
      gtk_file_chooser_get_action(GTK_FILE_CHOOSER(chooser)) == GTK_FILE_CHOOSER_ACTION_OPEN;

  give_keyboard_to(chooser);
  if (opens)
    press("ctrl+l");
  wait_until(GTK_IS_TEXT(gtk_root_get_focus(GTK_ROOT(chooser))));
  press("ctrl+a");
  type(path);
  /* The chooser ignores Enter until it has looked at what was typed. */
  wait_until(has_chosen(chooser, path));
  press("Return");
  wait_until(find_widget("GtkFileChooserDialog") == NULL);
  if (window != NULL)
    give_keyboard_to(GTK_WIDGET(window));
}

void
answer_dialog(const char *button)
{
  wait_for_widget("AdwMessageDialog");
  click(button);
  if (window != NULL && find_widget("GtkFileChooserDialog") == NULL &&
      find_widget("AdwMessageDialog") == NULL)
    give_keyboard_to(GTK_WIDGET(window));
}
