/* Drives the real window through the X server, with xdotool, and looks at it from the inside. */
#pragma once

#include "app/window/window.h"

/* Each test gets a new window, and a new folder for its files. */
void driver_init(int *argc, char ***argv);
void driver_add_test(const char *path, void (*test)(void));
int driver_run(void);

NrdWindow *get_window(void);
NrdDocument *get_document(void);
const NrdSnapshot *get_snapshot(void);
const NrdScene *get_scene(void);
guint count_tabs(void);

/* A path in the test's folder. It lives until the test ends. */
const char *get_path(const char *name);

/* Writes TEXT to a file of the test's folder, and opens that. */
void open_text(const char *name, const char *text);

/* Takes in what the X server has sent, and lets the window be laid out after it. */
void settle(void);

/* Lets the program work for a moment; fails the test once DEADLINE has passed. */
void keep_waiting(gint64 deadline, const char *condition);
gint64 get_deadline(void);

#define wait_until(condition)                                                                      \
  for (gint64 deadline = get_deadline(); !(condition);)                                            \
  keep_waiting(deadline, #condition)

/* A widget on the screen, by its id in a template, its name, or the text that it shows. */
GtkWidget *find_widget(const char *id);
GtkWidget *wait_for_widget(const char *id);

/* Whether a label on the screen matches the glob PATTERN. */
gboolean shows(const char *pattern);

/* Whether the document's definition is written as TEXT. */
gboolean definition_is(const char *text);

/* Runs xdotool with arguments as a shell would split them, and lets the window take it all in. */
void xdotool(const char *format, ...) G_GNUC_PRINTF(1, 2);

void press(const char *keys);
void type(const char *text);
void click(const char *id);

/* These take points of the drawing. */
void point_at(NrdPoint point);
void click_at(NrdPoint point, int button);
void double_click_at(NrdPoint point);
void drag_with(int button, NrdPoint from, NrdPoint to);
void drag(NrdPoint from, NrdPoint to);

NrdPoint get_centre(NrdState state);

/* Where a new transition starts, on the side of the state that ANGLE gives. */
NrdPoint get_handle(NrdState state, double angle);

NrdEdgeGeometry get_edge(NrdState from, NrdState to);

/* Answers the file chooser that is opening. */
void choose_file(const char *path);

/* Answers the dialog that is opening, by a button's text. */
void answer_dialog(const char *button);
