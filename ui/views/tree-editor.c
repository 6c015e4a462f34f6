#include "ui/views/tree-editor.h"

#include "core/base/token.h"
#include "core/model/tree-edits.h"
#include "ui/scene/geometry.h"
#include "ui/views/tree-menus.h"

#include <glib/gi18n-lib.h>

#define ENTRY_CHARACTERS 8

/* A node that is let go this near its own row stays among its siblings. */
#define ROW_REACH 22.0

/* The copied subtree is kept on the display, so that it can be grafted in any tab. */
#define CLIPBOARD_KEY "nerode-subtree"

/* What a typed symbol is for. */
typedef enum {
  FOR_CHILD,
  FOR_PARENT,
  FOR_NAME,
} Purpose;

struct _NrdTreeEditor {
  AdwBin parent_instance;

  NrdTreeCanvas *canvas;
  GtkWidget *popover; /* NULL, or the last that was shown */
  NrdSnapshot *grammar;
  Purpose purpose;
};

G_DEFINE_FINAL_TYPE(NrdTreeEditor, nrd_tree_editor, ADW_TYPE_BIN)

static guint edited_signal;

static const NrdTree *
get_tree(NrdTreeEditor *self)
{
  return nrd_tree_canvas_get_tree(self->canvas);
}

static NrdTreeIndex
get_node(NrdTreeEditor *self)
{
  return nrd_tree_canvas_get_selected(self->canvas);
}

static NrdPoint
get_pointer(NrdTreeEditor *self)
{
  const NrdViewport *view = nrd_tree_canvas_get_viewport(self->canvas);

  return nrd_viewport_to_point(view, view->pointer_spot);
}

/* Takes TREE, which may be NULL for no change. */
static void
apply(NrdTreeEditor *self, NrdTree *tree, NrdTreeIndex selected)
{
  g_autoptr(NrdTree) owned = tree;

  if (owned == NULL)
    return;
  g_signal_emit(self, edited_signal, 0, owned);
  nrd_tree_canvas_select(self->canvas, selected);
}

/* Under the selected node, or at the pointer. */
static void
pop_up(NrdTreeEditor *self, GtkWidget *popover)
{
  NrdPoint point = get_pointer(self);
  NrdPoint spot;
  NrdRect box;

  if (nrd_tree_canvas_get_node(self->canvas, get_node(self), &box))
    point = (NrdPoint){ box.x + box.width / 2, box.y + box.height };
  spot = nrd_viewport_to_spot(nrd_tree_canvas_get_viewport(self->canvas), point);
  if (self->popover != NULL)
    gtk_popover_popdown(GTK_POPOVER(self->popover));
  g_clear_pointer(&self->popover, gtk_widget_unparent);
  self->popover = popover;
  gtk_widget_set_parent(popover, GTK_WIDGET(self));
  gtk_popover_set_pointing_to(GTK_POPOVER(popover),
                              &(GdkRectangle){ (int)spot.x, (int)spot.y, 1, 1 });
  g_signal_connect_object(popover, "closed", G_CALLBACK(gtk_widget_grab_focus), self->canvas,
                          G_CONNECT_SWAPPED);
  gtk_popover_popup(GTK_POPOVER(popover));
}

/* Among the children of PARENT, by where they stand. */
static NrdTreePlace
find_place(NrdTreeEditor *self, NrdTreeIndex parent, double x)
{
  g_autoptr(GArray) children = nrd_tree_list_children(get_tree(self), parent);

  for (guint i = 0; i < children->len; i++) {
    NrdTreeIndex child = g_array_index(children, NrdTreeIndex, i);
    NrdRect box;

    if (nrd_tree_canvas_get_node(self->canvas, child, &box) && nrd_rect_get_centre(box).x > x)
      return (NrdTreePlace){ parent, child };
  }
  return (NrdTreePlace){ parent, NRD_NO_NODE };
}

/* As the last child of the selected node, or as a root where the pointer is. */
static void
insert(NrdTreeEditor *self, const NrdTree *branch)
{
  NrdTreePlace place = get_node(self) != NRD_NO_NODE
                           ? (NrdTreePlace){ get_node(self), NRD_NO_NODE }
                           : find_place(self, NRD_NO_NODE, get_pointer(self).x);

  apply(self, nrd_tree_insert(get_tree(self), place, branch), get_node(self));
}

static void
on_symbol_typed(NrdTreeEditor *self, GtkEditable *entry)
{
  g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
  NrdSymbol symbol =
      *text == '\0' || nrd_token_is_empty_word(text) ? NRD_EPSILON : nrd_symbol_intern(text);
  g_autoptr(NrdTree) leaf = nrd_tree_new_row((NrdWord){ &symbol, 1 });
  NrdTreeIndex node = get_node(self);

  gtk_popover_popdown(GTK_POPOVER(self->popover));
  if (self->purpose == FOR_CHILD)
    insert(self, leaf);
  else if (self->purpose == FOR_PARENT)
    apply(self,
          nrd_tree_add_parent(get_tree(self), node, nrd_tree_get_end(get_tree(self), node), symbol),
          node);
  else
    apply(self, nrd_tree_relabel(get_tree(self), node, symbol), node);
}

static void
ask_symbol(NrdTreeEditor *self, Purpose purpose)
{
  GtkWidget *entry =
      g_object_new(GTK_TYPE_ENTRY, "name", "symbol_entry", "width-chars", ENTRY_CHARACTERS,
                   "max-width-chars", ENTRY_CHARACTERS, "placeholder-text", NRD_EPSILON_TEXT, NULL);

  self->purpose = purpose;
  gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _("Symbol of the node"), -1);
  if (purpose == FOR_NAME)
    gtk_editable_set_text(
        GTK_EDITABLE(entry),
        nrd_symbol_text(nrd_tree_get_nodes(get_tree(self))[get_node(self)].symbol));
  g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_symbol_typed), self);
  pop_up(self, g_object_new(GTK_TYPE_POPOVER, "child", entry, NULL));
}

static void
move_to(NrdTreeEditor *self, NrdTreePlace place)
{
  NrdTreeIndex moved = NRD_NO_NODE;
  NrdTree *tree = nrd_tree_move(get_tree(self), get_node(self), place, &moved);

  apply(self, tree, moved);
}

static void
add_child(NrdTreeEditor *self)
{
  ask_symbol(self, FOR_CHILD);
}

static void
add_parent(NrdTreeEditor *self)
{
  ask_symbol(self, FOR_PARENT);
}

static void
rename_node(NrdTreeEditor *self)
{
  ask_symbol(self, FOR_NAME);
}

static void
shift(NrdTreeEditor *self, gboolean to_the_right)
{
  NrdTreeIndex parent = nrd_tree_get_parent(get_tree(self), get_node(self));
  g_autoptr(GArray) siblings = nrd_tree_list_children(get_tree(self), parent);
  guint before = 0;

  while (g_array_index(siblings, NrdTreeIndex, before) != get_node(self))
    before++;
  if (to_the_right ? before + 1 == siblings->len : before == 0)
    return;
  before = to_the_right ? before + 2 : before - 1;
  move_to(self, (NrdTreePlace){ parent, before < siblings->len
                                            ? g_array_index(siblings, NrdTreeIndex, before)
                                            : NRD_NO_NODE });
}

static void
shift_left(NrdTreeEditor *self)
{
  shift(self, FALSE);
}

static void
shift_right(NrdTreeEditor *self)
{
  shift(self, TRUE);
}

static void
detach(NrdTreeEditor *self)
{
  if (nrd_tree_get_parent(get_tree(self), get_node(self)) != NRD_NO_NODE)
    move_to(self, (NrdTreePlace){ NRD_NO_NODE, NRD_NO_NODE });
}

static void
collapse(NrdTreeEditor *self)
{
  NrdTreeIndex node = get_node(self);

  if (!nrd_tree_is_leaf(get_tree(self), node))
    apply(self,
          nrd_tree_set_collapsed(get_tree(self), node,
                                 !nrd_tree_get_nodes(get_tree(self))[node].collapsed),
          node);
}

static void
copy(NrdTreeEditor *self)
{
  g_object_set_data_full(G_OBJECT(gtk_widget_get_display(GTK_WIDGET(self))), CLIPBOARD_KEY,
                         nrd_tree_extract(get_tree(self), get_node(self)),
                         (GDestroyNotify)nrd_tree_unref);
}

static void
graft(NrdTreeEditor *self)
{
  const NrdTree *branch =
      g_object_get_data(G_OBJECT(gtk_widget_get_display(GTK_WIDGET(self))), CLIPBOARD_KEY);

  if (branch != NULL && get_node(self) == NRD_NO_NODE)
    insert(self, branch);
  else if (branch != NULL)
    apply(self, nrd_tree_graft(get_tree(self), get_node(self), branch), get_node(self));
}

static void
prune(NrdTreeEditor *self)
{
  if (!nrd_tree_is_leaf(get_tree(self), get_node(self)))
    apply(self, nrd_tree_prune(get_tree(self), get_node(self)), get_node(self));
}

static void
remove_node(NrdTreeEditor *self)
{
  apply(self, nrd_tree_remove(get_tree(self), get_node(self)), NRD_NO_NODE);
}

static void
offer_rules(NrdTreeEditor *self)
{
  g_autoptr(GMenu) menu = nrd_tree_menu_of_rules(nrd_snapshot_get_grammar(self->grammar),
                                                 get_tree(self), get_node(self));

  if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 0)
    pop_up(self, gtk_popover_menu_new_from_model(G_MENU_MODEL(menu)));
}

static const struct {
  const char *action;
  void (*perform)(NrdTreeEditor *self);
  gboolean needs_node;
  guint key;
  GdkModifierType modifiers;
} commands[] = {
  { "tree.add-child", add_child, FALSE, GDK_KEY_Insert },
  { "tree.add-parent", add_parent, TRUE },
  { "tree.rename", rename_node, TRUE, GDK_KEY_F2 },
  { "tree.left", shift_left, TRUE },
  { "tree.right", shift_right, TRUE },
  { "tree.detach", detach, TRUE },
  { "tree.collapse", collapse, TRUE },
  { "tree.copy", copy, TRUE, GDK_KEY_c, GDK_CONTROL_MASK },
  { "tree.graft", graft, FALSE, GDK_KEY_v, GDK_CONTROL_MASK },
  { "tree.prune", prune, TRUE },
  { "tree.delete", remove_node, TRUE, GDK_KEY_Delete },
};

static void
on_command(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdTreeEditor *self = NRD_TREE_EDITOR(widget);

  for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
    if (g_str_equal(commands[i].action, action) &&
        (!commands[i].needs_node || get_node(self) != NRD_NO_NODE))
      commands[i].perform(self);
}

static void
on_grow(GtkWidget *widget, const char *action, GVariant *index)
{
  NrdTreeEditor *self = NRD_TREE_EDITOR(widget);
  NrdRule rule =
      nrd_grammar_get_rule(nrd_snapshot_get_grammar(self->grammar), g_variant_get_uint32(index));

  apply(self, nrd_tree_grow(get_tree(self), get_node(self), rule.right), NRD_NO_NODE);
}

static void
on_reduce(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdTreeEditor *self = NRD_TREE_EDITOR(widget);
  guint index = 0;
  NrdTreeIndex first = 0;
  NrdRule rule;

  g_variant_get(parameter, "(uu)", &index, &first);
  rule = nrd_grammar_get_rule(nrd_snapshot_get_grammar(self->grammar), index);
  apply(self, nrd_tree_reduce(get_tree(self), first, rule.left.symbols[0], rule.right.length),
        NRD_NO_NODE);
}

static void
on_double_clicked(NrdTreeEditor *self, NrdTreeIndex node)
{
  if (node == NRD_NO_NODE)
    add_child(self);
  else if (nrd_tree_is_leaf(get_tree(self), node))
    rename_node(self);
  else
    collapse(self);
}

static void
on_menu(NrdTreeEditor *self, NrdTreeIndex node)
{
  g_autoptr(GtkBuilder) menus =
      gtk_builder_new_from_resource("/app/nerode/Nerode/ui/tree-menus.ui");
  GObject *menu = gtk_builder_get_object(menus, node != NRD_NO_NODE ? "node_menu" : "blank_menu");

  pop_up(self, gtk_popover_menu_new_from_model(G_MENU_MODEL(menu)));
}

/* Onto a node attaches, along its own row reorders, and anywhere else detaches. */
static void
on_dropped(NrdTreeEditor *self, NrdTreeIndex node)
{
  NrdPoint pointer = get_pointer(self);
  NrdTreeIndex target = nrd_tree_canvas_find_node(self->canvas, pointer);
  NrdRect box;

  if (target == node || !nrd_tree_canvas_get_node(self->canvas, node, &box))
    return;
  if (target != NRD_NO_NODE)
    move_to(self, find_place(self, target, nrd_rect_get_centre(box).x));
  else if (fabs(pointer.y - nrd_rect_get_centre(box).y) < ROW_REACH)
    move_to(self, find_place(self, nrd_tree_get_parent(get_tree(self), node), pointer.x));
  else
    move_to(self, find_place(self, NRD_NO_NODE, pointer.x));
}

static void
nrd_tree_editor_dispose(GObject *object)
{
  NrdTreeEditor *self = NRD_TREE_EDITOR(object);

  g_clear_pointer(&self->popover, gtk_widget_unparent);
  g_clear_pointer(&self->grammar, nrd_snapshot_unref);
  G_OBJECT_CLASS(nrd_tree_editor_parent_class)->dispose(object);
}

static void
nrd_tree_editor_class_init(NrdTreeEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_tree_editor_dispose;
  edited_signal = g_signal_new("edited", NRD_TYPE_TREE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
    gtk_widget_class_install_action(widget_class, commands[i].action, NULL, on_command);
    if (commands[i].key != 0)
      gtk_widget_class_add_binding_action(widget_class, commands[i].key, commands[i].modifiers,
                                          commands[i].action, NULL);
  }
  gtk_widget_class_install_action(widget_class, "tree.grow", "u", on_grow);
  gtk_widget_class_install_action(widget_class, "tree.reduce", "(uu)", on_reduce);
}

static void
nrd_tree_editor_init(NrdTreeEditor *self)
{
  self->canvas = g_object_new(NRD_TYPE_TREE_CANVAS, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _("Derivation Tree"), -1);
  nrd_tree_canvas_allow_picking(self->canvas);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->canvas));
  g_signal_connect_swapped(self->canvas, "clicked", G_CALLBACK(offer_rules), self);
  g_signal_connect_swapped(self->canvas, "double-clicked", G_CALLBACK(on_double_clicked), self);
  g_signal_connect_swapped(self->canvas, "menu", G_CALLBACK(on_menu), self);
  g_signal_connect_swapped(self->canvas, "dropped", G_CALLBACK(on_dropped), self);
}

void
nrd_tree_editor_show(NrdTreeEditor *self, const NrdSnapshot *grammar, const NrdTree *tree)
{
  g_autoptr(NrdSnapshot) old = self->grammar;

  /* What it offers is about the tree and the rules as they were. */
  if (self->popover != NULL)
    gtk_popover_popdown(GTK_POPOVER(self->popover));
  self->grammar = nrd_snapshot_ref(grammar);
  nrd_tree_canvas_set_tree(self->canvas, tree);
}

NrdTreeCanvas *
nrd_tree_editor_get_canvas(NrdTreeEditor *self)
{
  return self->canvas;
}
