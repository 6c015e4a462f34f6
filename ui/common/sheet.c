#include "ui/common/sheet.h"

#include "ui/common/index-model.h"
#include "ui/common/widgets.h"

/* A longer cell takes several lines. */
#define MAX_CELL_CHARACTERS 36
#define MIN_LONG_CELL_CHARACTERS 28

struct _NrdSheet {
  AdwBin parent_instance;

  GtkColumnView *view;
  NrdIndexModel *rows;
  GStrv headings;
  guint n_rows;
  NrdCellFunc func;
  gpointer user_data;
};

G_DEFINE_FINAL_TYPE(NrdSheet, nrd_sheet, ADW_TYPE_BIN)

static void
fill_cell(GtkListItem *item)
{
  GtkWidget *label = gtk_list_item_get_child(item);
  guint row = gtk_list_item_get_position(item);
  guint column = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(item), "column"));
  NrdSheet *self = g_object_get_data(G_OBJECT(item), "sheet");
  g_autofree char *markup = NULL;
  gboolean lit = FALSE;
  gboolean is_long = FALSE;

  if (label == NULL || row >= self->n_rows)
    return;
  markup = self->func(self->user_data, row, column, &lit);
  gtk_label_set_markup(GTK_LABEL(label), markup);
  is_long = g_utf8_strlen(gtk_label_get_text(GTK_LABEL(label)), -1) > MAX_CELL_CHARACTERS;
  gtk_label_set_wrap(GTK_LABEL(label), is_long);
  gtk_label_set_width_chars(GTK_LABEL(label), is_long ? MIN_LONG_CELL_CHARACTERS : -1);
  nrd_widget_set_css_class(label, "lit", lit);
}

static void
on_setup(GtkListItemFactory *factory, GtkListItem *item, NrdSheet *self)
{
  g_object_set_data(G_OBJECT(item), "column", g_object_get_data(G_OBJECT(factory), "column"));
  g_object_set_data(G_OBJECT(item), "sheet", self);
  gtk_list_item_set_activatable(item, FALSE);
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "max-width-chars",
                                             MAX_CELL_CHARACTERS, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                             NULL));
  g_signal_connect_object(self->rows, "refresh", G_CALLBACK(fill_cell), item, G_CONNECT_SWAPPED);
}

static void
on_bind(GtkListItemFactory *factory, GtkListItem *item)
{
  fill_cell(item);
}

static void
add_column(NrdSheet *self, guint index)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  g_autoptr(GtkColumnViewColumn) column = NULL;

  g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(index));
  g_signal_connect(factory, "setup", G_CALLBACK(on_setup), self);
  g_signal_connect(factory, "bind", G_CALLBACK(on_bind), NULL);
  column = gtk_column_view_column_new(self->headings[index], factory);
  gtk_column_view_column_set_expand(column, TRUE);
  gtk_column_view_append_column(self->view, column);
}

static void
replace_columns(NrdSheet *self, const char *const *headings)
{
  GListModel *columns = gtk_column_view_get_columns(self->view);

  self->n_rows = 0;
  nrd_index_model_set_size(self->rows, 0);
  while (g_list_model_get_n_items(columns) > 0) {
    g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, 0);

    gtk_column_view_remove_column(self->view, column);
  }
  g_strfreev(self->headings);
  self->headings = g_strdupv((GStrv)headings);
  for (guint i = 0; headings[i] != NULL; i++)
    add_column(self, i);
}

static void
nrd_sheet_finalize(GObject *object)
{
  NrdSheet *self = NRD_SHEET(object);

  g_object_unref(self->rows);
  g_strfreev(self->headings);
  G_OBJECT_CLASS(nrd_sheet_parent_class)->finalize(object);
}

static void
nrd_sheet_class_init(NrdSheetClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = nrd_sheet_finalize;
  gtk_widget_class_set_css_name(widget_class, "sheet");
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/sheet.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdSheet, view);
}

static void
nrd_sheet_init(NrdSheet *self)
{
  g_autoptr(GtkNoSelection) selection = NULL;

  gtk_widget_init_template(GTK_WIDGET(self));
  self->rows = nrd_index_model_new();
  selection = gtk_no_selection_new(G_LIST_MODEL(g_object_ref(self->rows)));
  gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(selection));
}

void
nrd_sheet_set_source(NrdSheet *self, NrdCellFunc func, gpointer user_data)
{
  self->func = func;
  self->user_data = user_data;
}

void
nrd_sheet_show(NrdSheet *self, const char *const *headings, guint n_rows)
{
  if (self->headings == NULL || !g_strv_equal((const char *const *)self->headings, headings))
    replace_columns(self, headings);
  self->n_rows = n_rows;
  nrd_index_model_refresh(self->rows);
  nrd_index_model_set_size(self->rows, n_rows);
}

void
nrd_sheet_scroll_to(NrdSheet *self, guint row)
{
  /* GTK 4.8 offers this only as an action of the list inside the column view. */
  for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->view)); child != NULL;
       child = gtk_widget_get_next_sibling(child))
    if (GTK_IS_LIST_VIEW(child))
      gtk_widget_activate_action(child, "list.scroll-to-item", "u", row);
}
