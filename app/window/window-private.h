/* What the window's files share. */
#pragma once

#include "app/window/export-popover.h"
#include "app/window/window.h"
#include "ui/common/job-bar.h"

struct _NrdWindow {
  AdwApplicationWindow parent_instance;

  GtkStack *title_stack;
  GtkStackSwitcher *view_switcher;
  GtkMenuButton *export_button;
  NrdExportPopover *export_popover;
  GtkWidget *document_buttons;
  GtkInfoBar *message_bar;
  GtkLabel *message_title;
  GtkLabel *message_detail;
  NrdJobBar *opening_bar;
  NrdJobBar *writing_bar;
  AdwToastOverlay *toasts;
  GtkStack *content;
  AdwTabView *tabs;

  GSettings *settings;
  GListStore *documents; /* of all tabs */
  GtkFileChooserNative *chooser;
  guint n_untitled;

  /* Files are read one at a time, and written one at a time, in the order asked for. */
  NrdJob *opening_job;
  GQueue to_open;
  NrdJob *writing_job;
  GQueue to_write;

  gboolean closing; /* tabs are being closed one by one, and the window goes after the last */
};

/* Tells whether the document was saved. */
typedef void (*NrdSavedFunc)(NrdWindow *self, NrdPage *page, gboolean saved);

/* window.c */
NrdPage *nrd_window_add_document(NrdWindow *self, NrdDocument *document);

/* A message that stays until it is dismissed, or until the next file is asked for. */
void nrd_window_show_message(NrdWindow *self, GtkMessageType type, const char *title,
                             const char *detail);

/* The window's one file chooser, made anew. HANDLER gets the window first, then the response. */
GtkFileChooser *nrd_window_new_chooser(NrdWindow *self, const char *title,
                                       GtkFileChooserAction action, GCallback handler);

/* window-actions.c */
void nrd_window_init_actions(NrdWindow *self);
void nrd_window_update_actions(NrdWindow *self);

/* window-open.c */
void nrd_window_choose_files(NrdWindow *self);
void nrd_window_new_document(NrdWindow *self, NrdKind kind);

/* window-save.c. THEN may be NULL. */
void nrd_window_save(NrdWindow *self, NrdPage *page, gboolean ask_where, NrdSavedFunc then);
void nrd_window_export(NrdWindow *self, NrdPage *page, NrdExportChoices choices);
void nrd_window_forget_writes(NrdWindow *self);

/* window-close.c: the handlers of "close-page" and "close-request". */
gboolean nrd_window_on_close_tab(NrdWindow *self, AdwTabPage *tab);
gboolean nrd_window_on_close_request(NrdWindow *self);

/* Takes the next step in closing the window, if that is under way. */
void nrd_window_continue_closing(NrdWindow *self);
