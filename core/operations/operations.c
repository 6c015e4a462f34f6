#include "core/operations/families.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

static const NrdFamily *const families[] = {
  &nrd_regular_family, &nrd_normal_form_family, &nrd_rewriting_family,
  &nrd_closure_family, &nrd_product_family,     &nrd_table_family,
  &nrd_cyk_family,     &nrd_question_family,    &nrd_pumping_family,
};

/* Makes *INDEX the row's index within the family. */
static const NrdFamily *
find_family(guint *index)
{
  guint family = 0;

  for (; family + 1 < G_N_ELEMENTS(families) && *index >= families[family]->n_rows; family++)
    *index -= families[family]->n_rows;
  return families[family];
}

static gboolean
check_request(const NrdOperation *self, const NrdRequest *request, GError **error)
{
  for (guint i = 0; i < self->n_operands; i++) {
    NrdKind kind = nrd_snapshot_get_kind(request->operands[i]);

    if (((i == 0 ? self->kinds : self->second_kinds) & NRD_KINDS(kind)) == 0)
      return nrd_fail(error, _("The operation “%s” does not apply to a document of the kind “%s”."),
                      self->name, nrd_kind_get_keyword(kind));
  }
  for (guint i = 0; self->parameters != NULL && self->parameters[i].name != NULL; i++)
    if (self->parameters[i].required && request->values[i] == NULL)
      return nrd_fail(error, _("The operation “%s” needs a value for “%s”, such as “%s”."),
                      self->name, self->parameters[i].name, self->parameters[i].example);
  return nrd_budget_check(request->budget, error);
}

guint
nrd_operations_get_count(void)
{
  guint count = 0;

  for (guint i = 0; i < G_N_ELEMENTS(families); i++)
    count += families[i]->n_rows;
  return count;
}

const NrdOperation *
nrd_operations_get(guint index)
{
  const NrdFamily *family = find_family(&index);

  g_return_val_if_fail(index < family->n_rows, NULL);

  return &family->rows[index];
}

const char *
nrd_operations_get_family_title(guint index)
{
  return find_family(&index)->title;
}

const NrdOperation *
nrd_operations_find(const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS(families); i++)
    for (guint row = 0; row < families[i]->n_rows; row++)
      if (g_str_equal(families[i]->rows[row].name, name))
        return &families[i]->rows[row];
  return NULL;
}

NrdSnapshot *
nrd_operation_apply(const NrdOperation *self, const NrdRequest *request, GError **error)
{
  g_autoptr(NrdSnapshot) result = NULL;

  if (!check_request(self, request, error))
    return NULL;
  result = self->function(request, error);
  /* The steps may show the result, and what they show must not change under the caller's edits. */
  if (result != NULL && request->explanation != NULL)
    return nrd_snapshot_draft(result);
  return g_steal_pointer(&result);
}
