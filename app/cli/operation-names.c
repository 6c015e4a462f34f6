#include "app/cli/operation-names.h"

GStrv
nrd_operation_list_kinds(const NrdOperation *operation)
{
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();

  for (NrdKind kind = 0; kind < NRD_N_KINDS; kind++)
    if ((operation->kinds & NRD_KINDS(kind)) != 0)
      g_strv_builder_add(names, nrd_kind_get_keyword(kind));
  return g_strv_builder_end(names);
}

GStrv
nrd_operation_list_methods(const NrdOperation *operation)
{
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();

  for (const NrdMethod *row = operation->methods; row != NULL && row->name != NULL; row++)
    g_strv_builder_add(names, row->name);
  return g_strv_builder_end(names);
}

GStrv
nrd_operation_list_parameters(const NrdOperation *operation)
{
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();

  for (const NrdParameter *row = operation->parameters; row != NULL && row->name != NULL; row++)
    g_strv_builder_add(names, row->name);
  return g_strv_builder_end(names);
}
