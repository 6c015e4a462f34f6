#include "ui/common/index-model.h"

struct _NrdIndexModel {
  GObject parent_instance;

  guint size;
};

static guint refresh_signal;

static GType
get_item_type(GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items(GListModel *model)
{
  return NRD_INDEX_MODEL(model)->size;
}

static gpointer
get_item(GListModel *model, guint position)
{
  return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void
init_list_model(GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(NrdIndexModel, nrd_index_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_list_model))

static void
nrd_index_model_class_init(NrdIndexModelClass *klass)
{
  refresh_signal = g_signal_new("refresh", NRD_TYPE_INDEX_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
nrd_index_model_init(NrdIndexModel *self)
{
}

NrdIndexModel *
nrd_index_model_new(void)
{
  return g_object_new(NRD_TYPE_INDEX_MODEL, NULL);
}

void
nrd_index_model_set_size(NrdIndexModel *self, guint size)
{
  guint old_size = self->size;
  guint kept = MIN(old_size, size);

  self->size = size;
  if (size != old_size)
    g_list_model_items_changed(G_LIST_MODEL(self), kept, old_size - kept, size - kept);
}

void
nrd_index_model_refresh(NrdIndexModel *self)
{
  g_signal_emit(self, refresh_signal, 0);
}
