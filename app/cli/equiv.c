#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/verbs.h"
#include "core/operations/compare.h"

#include <glib/gi18n-lib.h>

#define ACCEPTED_BY "accepted-by"

static const char *const keywords[] = {
  [NRD_COMPARISON_EQUIVALENT] = "equivalent",
  [NRD_COMPARISON_DIFFERENT] = "different",
  [NRD_COMPARISON_UNKNOWN] = "unknown",
};

static void
answer_in_text(const NrdComparison *comparison, const char *acceptor)
{
  const char *keyword = keywords[comparison->outcome];

  switch (comparison->outcome) {
  case NRD_COMPARISON_EQUIVALENT:
    nrd_answer_fields(keyword, NULL);
    break;
  case NRD_COMPARISON_DIFFERENT:
    nrd_answer_fields(keyword, comparison->word, NULL);
    nrd_answer_fields(ACCEPTED_BY, acceptor, NULL);
    break;
  case NRD_COMPARISON_UNKNOWN:
    nrd_answer_fields(keyword, comparison->reason, NULL);
    break;
  }
}

static void
answer_in_json(const NrdComparison *comparison, const char *acceptor)
{
  g_autoptr(JsonObject) answer = json_object_new();

  json_object_set_string_member(answer, "verdict", keywords[comparison->outcome]);
  if (comparison->outcome == NRD_COMPARISON_DIFFERENT) {
    json_object_set_string_member(answer, "word", comparison->word);
    nrd_json_set_file_name(answer, ACCEPTED_BY, acceptor);
  } else if (comparison->outcome == NRD_COMPARISON_UNKNOWN) {
    json_object_set_string_member(answer, "reason", comparison->reason);
  }
  nrd_answer_json(answer);
}

static void
answer(NrdCommand *command, const NrdComparison *comparison)
{
  const char *acceptor = command->operands[comparison->first_accepts ? 0 : 1];

  if (command->json)
    answer_in_json(comparison, acceptor);
  else
    answer_in_text(comparison, acceptor);
  if (comparison->outcome == NRD_COMPARISON_DIFFERENT)
    command->status = NRD_EXIT_DIFFERENT;
  else if (comparison->outcome == NRD_COMPARISON_UNKNOWN)
    nrd_command_report_limit(command, NULL, NRD_NOWHERE, comparison->reason);
}

static void
compare_files(NrdCommand *command)
{
  g_autoptr(NrdSnapshot) first = nrd_input_read_document(command, command->operands[0]);
  g_autoptr(NrdSnapshot) second = NULL;
  g_autoptr(NrdComparison) comparison = NULL;
  g_autoptr(GError) error = NULL;

  if (first == NULL)
    return;
  second = nrd_input_read_document(command, command->operands[1]);
  if (second == NULL)
    return;
  comparison = nrd_compare(first, second, &command->budget, &error);
  if (comparison != NULL)
    answer(command, comparison);
  else
    nrd_command_fail(command, NULL, error);
}

const NrdVerb nrd_verb_equiv = {
  .name = "equiv",
  .operands = "FILE FILE",
  .summary = N_("Tell whether two documents have the same language"),
  .details = N_("Prints “equivalent”; or “different” with a shortest word that tells them apart,\n"
                "and on the next line the file that accepts it; or “unknown” with the reason."),
  .min_operands = 2,
  .max_operands = 2,
  .function = compare_files,
};
