#include "app/cli/answer.h"
#include "app/cli/operation-names.h"
#include "app/cli/verbs.h"

#include <glib/gi18n-lib.h>

#define NONE "-"

static char *
join_names(char **names)
{
  return names[0] != NULL ? g_strjoinv(" ", names) : g_strdup(NONE);
}

static char *
join_options(const NrdOperation *operation)
{
  g_auto(GStrv) switches = nrd_operation_list_parameters(operation);
  GString *options = g_string_new(NULL);

  for (guint i = 0; switches[i] != NULL; i++)
    g_string_append_printf(options, "--%s ", switches[i]);
  if (operation->explains)
    g_string_append(options, "--explain");
  if (options->len == 0)
    g_string_append(options, NONE);
  return g_strchomp(g_string_free(options, FALSE));
}

static void
answer_in_text(const NrdOperation *operation)
{
  g_auto(GStrv) kinds = nrd_operation_list_kinds(operation);
  g_auto(GStrv) methods = nrd_operation_list_methods(operation);
  g_autofree char *n_operands = g_strdup_printf("%u", operation->n_operands);
  g_autofree char *kinds_field = join_names(kinds);
  g_autofree char *methods_field = join_names(methods);
  g_autofree char *options_field = join_options(operation);

  nrd_answer_fields(operation->name, n_operands, kinds_field, methods_field, options_field,
                    _(operation->summary), NULL);
}

static GStrv
list_parameters(const NrdOperation *operation, gboolean with_text)
{
  g_autoptr(GStrvBuilder) names = g_strv_builder_new();

  for (const NrdParameter *row = operation->parameters; row != NULL && row->name != NULL; row++)
    if ((row->example != NULL) == with_text)
      g_strv_builder_add(names, row->name);
  return g_strv_builder_end(names);
}

static JsonObject *
describe_in_json(const NrdOperation *operation)
{
  g_auto(GStrv) kinds = nrd_operation_list_kinds(operation);
  g_auto(GStrv) methods = nrd_operation_list_methods(operation);
  g_auto(GStrv) switches = list_parameters(operation, FALSE);
  g_auto(GStrv) texts = list_parameters(operation, TRUE);
  JsonObject *object = json_object_new();

  json_object_set_string_member(object, "name", operation->name);
  json_object_set_int_member(object, "operands", operation->n_operands);
  nrd_json_set_strings(object, "kinds", kinds);
  nrd_json_set_strings(object, "methods", methods);
  nrd_json_set_strings(object, "switches", switches);
  nrd_json_set_strings(object, "texts", texts);
  json_object_set_boolean_member(object, "reports", operation->gives == NRD_GIVES_REPORT);
  json_object_set_boolean_member(object, "explains", operation->explains);
  json_object_set_string_member(object, "title", _(operation->title));
  json_object_set_string_member(object, "summary", _(operation->summary));
  return object;
}

static void
answer_in_json(void)
{
  g_autoptr(JsonObject) answer = json_object_new();
  JsonArray *operations = json_array_new();

  for (guint i = 0; i < nrd_operations_get_count(); i++)
    json_array_add_object_element(operations, describe_in_json(nrd_operations_get(i)));
  json_object_set_array_member(answer, "operations", operations);
  nrd_answer_json(answer);
}

static void
list_operations(NrdCommand *command)
{
  if (command->json)
    answer_in_json();
  else
    for (guint i = 0; i < nrd_operations_get_count(); i++)
      answer_in_text(nrd_operations_get(i));
}

const NrdVerb nrd_verb_operations = {
  .name = "operations",
  .operands = "",
  .summary = N_("List the operations that “apply” takes"),
  .details = N_("Prints a line an operation: its name, how many files it takes, their kinds, its\n"
                "methods with the default first, its options, and what it does."),
  .function = list_operations,
};
