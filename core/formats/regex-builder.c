#include "core/formats/regex-builder.h"

#include <glib/gi18n-lib.h>

#define NO_NODE G_MAXUINT32

/* One pair of brackets, or the whole expression. So far it reads: ALTERNATIVES + PREFIX LAST. */
typedef struct {
  guint32 alternatives;
  guint32 prefix;
  guint32 last; /* kept apart, since a postfix operator may still take it */
  NrdPlace bracket;
  NrdPlace last_union;
} Group;

struct _NrdRegexBuilder {
  NrdRegex *regex;
  GArray *groups;
};

static Group *
innermost(NrdRegexBuilder *self)
{
  return &g_array_index(self->groups, Group, self->groups->len - 1);
}

static guint32
join(NrdRegexBuilder *self, NrdRegexOperator op, guint32 left, guint32 right)
{
  if (left == NO_NODE)
    return right;
  return nrd_regex_add_node(self->regex, (NrdRegexNode){ .op = op, .left = left, .right = right });
}

static void
add_operand(NrdRegexBuilder *self, guint32 node)
{
  Group *group = innermost(self);

  if (group->last != NO_NODE)
    group->prefix = join(self, NRD_REGEX_CONCAT, group->prefix, group->last);
  group->last = node;
}

static void
end_alternative(NrdRegexBuilder *self)
{
  Group *group = innermost(self);
  guint32 alternative = join(self, NRD_REGEX_CONCAT, group->prefix, group->last);

  group->alternatives = join(self, NRD_REGEX_UNION, group->alternatives, alternative);
  group->prefix = NO_NODE;
  group->last = NO_NODE;
}

static gboolean
check_union_is_complete(NrdRegexBuilder *self, GError **error)
{
  const Group *group = innermost(self);

  if (group->last != NO_NODE || group->alternatives == NO_NODE)
    return TRUE;
  return nrd_fail_at(error, group->last_union,
                     _("This union has nothing on its right. Write ε for the empty word, or ^+ for "
                       "“one or more”."));
}

NrdRegexBuilder *
nrd_regex_builder_new(NrdRegex *regex)
{
  NrdRegexBuilder *self = g_new0(NrdRegexBuilder, 1);

  self->regex = regex;
  self->groups = g_array_new(FALSE, FALSE, sizeof(Group));
  nrd_regex_builder_open(self, NRD_NOWHERE);
  return self;
}

void
nrd_regex_builder_free(NrdRegexBuilder *self)
{
  g_array_unref(self->groups);
  g_free(self);
}

void
nrd_regex_builder_add_atom(NrdRegexBuilder *self, NrdRegexNode node)
{
  add_operand(self, nrd_regex_add_node(self->regex, node));
}

gboolean
nrd_regex_builder_add_postfix(NrdRegexBuilder *self, NrdRegexNode node, NrdPlace place,
                              GError **error)
{
  Group *group = innermost(self);

  if (group->last == NO_NODE)
    return nrd_fail_at(error, place, _("There is nothing before this operator to repeat."));
  node.left = group->last;
  group->last = nrd_regex_add_node(self->regex, node);
  return TRUE;
}

gboolean
nrd_regex_builder_add_union(NrdRegexBuilder *self, NrdPlace place, GError **error)
{
  if (!check_union_is_complete(self, error))
    return FALSE;
  if (innermost(self)->last == NO_NODE)
    return nrd_fail_at(error, place,
                       _("This union has nothing on its left. Write ε for the empty word."));
  end_alternative(self);
  innermost(self)->last_union = place;
  return TRUE;
}

void
nrd_regex_builder_open(NrdRegexBuilder *self, NrdPlace place)
{
  Group group = { NO_NODE, NO_NODE, NO_NODE, place, NRD_NOWHERE };

  g_array_append_val(self->groups, group);
}

gboolean
nrd_regex_builder_close(NrdRegexBuilder *self, NrdPlace place, GError **error)
{
  guint32 contents = NO_NODE;

  if (self->groups->len == 1)
    return nrd_fail_at(error, place, _("This bracket was never opened."));
  if (!check_union_is_complete(self, error))
    return FALSE;
  if (innermost(self)->last == NO_NODE)
    return nrd_fail_at(error, innermost(self)->bracket,
                       _("These brackets are empty. Write ε for the empty word."));
  end_alternative(self);
  contents = innermost(self)->alternatives;
  g_array_set_size(self->groups, self->groups->len - 1);
  add_operand(self, contents);
  return TRUE;
}

gboolean
nrd_regex_builder_finish(NrdRegexBuilder *self, NrdPlace place, GError **error)
{
  if (self->groups->len > 1)
    return nrd_fail_at(error, innermost(self)->bracket, _("This bracket is never closed."));
  if (!check_union_is_complete(self, error))
    return FALSE;
  if (innermost(self)->last == NO_NODE)
    return nrd_fail_at(error, place, _("The expression is empty."));
  end_alternative(self);
  nrd_regex_set_root(self->regex, innermost(self)->alternatives);
  return TRUE;
}
