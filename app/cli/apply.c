#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/operation-names.h"
#include "app/cli/output.h"
#include "app/cli/verbs.h"
#include "core/explain/markdown.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MARKDOWN_ENDING ".md"

static char *method_name;
static char *explanation_name;

/* What GOption sets for a parameter. */
typedef struct {
  gboolean on;
  char *text;
} Choice;

/* Options are read before the operation is known, so the parameters of all operations are options.
 * This maps the name of each to its Choice. */
static GHashTable *choices;

static void
add_parameter(GOptionGroup *group, const NrdParameter *parameter)
{
  GOptionEntry entries[] = {
    { parameter->name, 0, 0, G_OPTION_ARG_NONE, NULL, parameter->title },
    G_OPTION_ENTRY_NULL,
  };
  Choice *choice = NULL;

  if (g_hash_table_contains(choices, parameter->name))
    return;
  choice = g_new0(Choice, 1);
  g_hash_table_insert(choices, (gpointer)parameter->name, choice);
  entries[0].arg_data = &choice->on;
  if (parameter->example != NULL)
    entries[0] = (GOptionEntry){ parameter->name,  0,     0, G_OPTION_ARG_FILENAME, &choice->text,
                                 parameter->title, "TEXT" };
  g_option_group_add_entries(group, entries);
}

static void
add_options(GOptionGroup *group)
{
  static const GOptionEntry entries[] = {
    { "method", 0, 0, G_OPTION_ARG_FILENAME, &method_name, N_("Use the operation’s method M"),
      "M" },
    { "explain", 0, 0, G_OPTION_ARG_FILENAME, &explanation_name,
      N_("Write the steps to OUT, as Markdown (.md)"), "OUT" },
    G_OPTION_ENTRY_NULL,
  };

  g_option_group_add_entries(group, entries);
  choices = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    const NrdParameter *row = nrd_operations_get(i)->parameters;

    for (; row != NULL && row->name != NULL; row++)
      add_parameter(group, row);
  }
  nrd_output_add_options(group);
}

static gboolean
find_name(char **names, const char *name, guint *index)
{
  for (*index = 0; names[*index] != NULL; ++*index)
    if (g_str_equal(names[*index], name))
      return TRUE;
  return FALSE;
}

static gboolean
check_operand_count(NrdCommand *command, const NrdOperation *operation)
{
  if (command->n_operands - 1 == operation->n_operands)
    return TRUE;
  return nrd_command_refuse_usage(command,
                                  g_dngettext(GETTEXT_PACKAGE, "“%s” takes %u file.",
                                              "“%s” takes %u files.", operation->n_operands),
                                  operation->name, operation->n_operands);
}

static gboolean
choose_method(NrdCommand *command, const NrdOperation *operation, NrdRequest *request)
{
  g_auto(GStrv) names = nrd_operation_list_methods(operation);
  g_autofree char *listed = g_strjoinv(", ", names);

  if (method_name == NULL || find_name(names, method_name, &request->method))
    return TRUE;
  if (names[0] == NULL)
    return nrd_command_refuse(command, NULL, _("“%s” has no choice of method."), operation->name);
  return nrd_command_refuse(command, NULL, _("“%s” has no method “%s”. Its methods are: %s."),
                            operation->name, method_name, listed);
}

static gboolean
choose_parameters(NrdCommand *command, const NrdOperation *operation, NrdRequest *request)
{
  g_auto(GStrv) names = nrd_operation_list_parameters(operation);
  GHashTableIter iterator;
  gpointer name = NULL;
  gpointer value = NULL;

  g_hash_table_iter_init(&iterator, choices);
  while (g_hash_table_iter_next(&iterator, &name, &value)) {
    const Choice *choice = value;
    guint index = 0;

    if (!choice->on && choice->text == NULL)
      continue;
    if (!find_name(names, name, &index))
      return nrd_command_refuse(command, NULL, _("“%s” does not take --%s."), operation->name,
                                (const char *)name);
    if (choice->text != NULL && !g_utf8_validate(choice->text, -1, NULL))
      return nrd_command_refuse(command, NULL, _("The value of --%s is not valid UTF-8."),
                                (const char *)name);
    request->switches |= (guint)choice->on << index;
    request->values[index] = choice->text;
  }
  return TRUE;
}

/* NAME may be NULL. */
static gboolean
check_markdown_name(NrdCommand *command, const char *name)
{
  g_autofree char *lower_case = name != NULL ? g_ascii_strdown(name, -1) : NULL;

  if (name == NULL)
    return TRUE;
  if (!g_str_has_suffix(lower_case, MARKDOWN_ENDING))
    return nrd_command_refuse(command, name,
                              _("An explanation is Markdown, so its name must end in %s."),
                              MARKDOWN_ENDING);
  return nrd_output_check_place(command, name);
}

static gboolean
check_outputs(NrdCommand *command, const NrdOperation *operation)
{
  if (explanation_name != NULL && !operation->explains)
    return nrd_command_refuse(command, NULL, _("“%s” has no steps to explain."), operation->name);
  if (!check_markdown_name(command, explanation_name))
    return FALSE;
  return operation->gives == NRD_GIVES_REPORT ? check_markdown_name(command, nrd_output_get_name())
                                              : nrd_output_check_options(command);
}

static NrdSnapshot *
compute(NrdCommand *command, const NrdOperation *operation, NrdRequest request)
{
  g_autoptr(GPtrArray) documents =
      g_ptr_array_new_with_free_func((GDestroyNotify)nrd_snapshot_unref);
  g_autoptr(GError) error = NULL;
  char **files = command->operands + 1;
  NrdSnapshot *result = NULL;

  for (guint i = 0; i < operation->n_operands; i++) {
    NrdSnapshot *document = nrd_input_read_document(command, files[i]);

    if (document == NULL)
      return NULL;
    g_ptr_array_add(documents, document);
    request.operands[i] = document;
  }
  result = nrd_operation_apply(operation, &request, &error);
  if (result == NULL)
    nrd_command_fail(command, operation->n_operands == 1 ? files[0] : NULL, error);
  return result;
}

static gboolean
save_explanation(NrdCommand *command, const NrdExplanation *explanation)
{
  g_autofree char *page = nrd_explanation_to_markdown(explanation);
  g_autoptr(GBytes) bytes = g_bytes_new_static(page, strlen(page));

  return nrd_output_save(command, explanation_name, bytes);
}

static void
answer_in_json(const NrdSnapshot *result, GBytes *bytes)
{
  g_autoptr(JsonObject) answer = json_object_new();

  json_object_set_string_member(answer, "kind",
                                nrd_kind_get_keyword(nrd_snapshot_get_kind(result)));
  if (nrd_output_get_name() != NULL) {
    nrd_json_set_file_name(answer, "output", nrd_output_get_name());
  } else {
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));

    json_object_set_string_member(answer, "document", text);
  }
  if (explanation_name != NULL)
    nrd_json_set_file_name(answer, "explanation", explanation_name);
  nrd_answer_json(answer);
}

/* Nothing is written until the result is known to fit its format. */
static void
deliver(NrdCommand *command, const NrdSnapshot *result, const NrdExplanation *explanation)
{
  const char *name = nrd_output_get_name();
  g_autoptr(GBytes) bytes = nrd_output_encode(command, result);

  if (bytes == NULL || (explanation != NULL && !save_explanation(command, explanation)) ||
      (name != NULL && !nrd_output_save(command, name, bytes)))
    return;
  if (command->json)
    answer_in_json(result, bytes);
  else if (name == NULL)
    nrd_answer_bytes(bytes);
}

static void
deliver_report(NrdCommand *command, const NrdExplanation *report)
{
  const char *name = nrd_output_get_name();
  g_autofree char *page = nrd_explanation_to_markdown(report);
  g_autoptr(GBytes) bytes = g_bytes_new_static(page, strlen(page));
  g_autoptr(JsonObject) answer = json_object_new();

  if ((explanation_name != NULL && !nrd_output_save(command, explanation_name, bytes)) ||
      (name != NULL && !nrd_output_save(command, name, bytes)))
    return;
  json_object_set_string_member(
      answer, "answer",
      nrd_explanation_get_step(report, nrd_explanation_get_n_steps(report) - 1)->sentence);
  json_object_set_string_member(answer, "report", page);
  if (command->json)
    nrd_answer_json(answer);
  else if (name == NULL)
    nrd_answer_bytes(bytes);
}

static void
apply_operation(NrdCommand *command)
{
  const NrdOperation *operation = nrd_operations_find(command->operands[0]);
  NrdRequest request = { .budget = &command->budget };
  g_autoptr(NrdExplanation) explanation = NULL;
  g_autoptr(NrdSnapshot) result = NULL;

  if (operation == NULL) {
    nrd_command_refuse(command, NULL,
                       _("There is no operation “%s”. “nerode-cli operations” lists them."),
                       command->operands[0]);
    return;
  }
  if (!check_operand_count(command, operation) || !choose_method(command, operation, &request) ||
      !choose_parameters(command, operation, &request) || !check_outputs(command, operation))
    return;
  if (explanation_name != NULL || operation->gives == NRD_GIVES_REPORT)
    request.explanation = explanation = nrd_explanation_new(_(operation->title));
  result = compute(command, operation, request);
  if (result != NULL && operation->gives == NRD_GIVES_REPORT)
    deliver_report(command, explanation);
  else if (result != NULL)
    deliver(command, result, explanation);
}

const NrdVerb nrd_verb_apply = {
  .name = "apply",
  .operands = "OPERATION FILE [FILE]",
  .summary = N_("Transform a document"),
  .details = N_("Prints the result in Nerode’s notation, unless there is -o. “nerode-cli\n"
                "operations” lists the operations, with the methods and options of each."),
  .min_operands = 2,
  .max_operands = 1 + NRD_MAX_OPERANDS,
  .add_options = add_options,
  .function = apply_operation,
};
