#include "core/run/run.h"

#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/verbs.h"
#include "app/cli/word-list.h"
#include "core/run/decider.h"

#include <glib/gi18n-lib.h>

#define INDENT "  "
#define LONGEST_QUOTED_WORD 40

typedef struct {
  NrdCommand *command;
  const NrdSnapshot *document; /* a machine, if there is --trace */
  const NrdDecider *decider;   /* NULL if making it reached a limit */
  const GError *decider_error;
  JsonArray *results; /* NULL for text */
} Batch;

static char **lists;
static gboolean tracing;

static void
add_options(GOptionGroup *group)
{
  static const GOptionEntry entries[] = {
    { "words", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &lists, N_("Run each line of the file LIST"),
      "LIST" },
    { "trace", 0, 0, G_OPTION_ARG_NONE, &tracing, N_("Show each step, and the verdict’s reason") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_group_add_entries(group, entries);
}

/* What a note on WORD starts with: its list, or else the word itself. */
static char *
name_source(const NrdListedWord *word)
{
  glong length = g_utf8_strlen(word->text, -1);
  g_autofree char *start = g_utf8_substring(word->text, 0, MIN(length, LONGEST_QUOTED_WORD));

  if (word->list != NULL)
    return g_strdup(word->list);
  return g_strdup_printf(length > LONGEST_QUOTED_WORD ? _("“%s…”") : _("“%s”"), start);
}

static void
report_limit(const Batch *batch, const NrdListedWord *word, const char *reason)
{
  g_autofree char *source = name_source(word);

  nrd_command_report_limit(batch->command, source, word->place, reason);
}

static void
report_foreign_symbol(const NrdListedWord *word, const NrdJudgement *judgement)
{
  g_autofree char *source = name_source(word);
  NrdSpan span = g_array_index(judgement->spans, NrdSpan, judgement->fault);
  NrdPlace place = word->place;

  place.column += g_utf8_strlen(word->text, span.start);
  nrd_report_note(source, place, judgement->reason);
}

/* A line for each frame, or NULL. */
static GStrv
trace(const Batch *batch, const NrdJudgement *judgement, GError **error)
{
  g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
  g_autoptr(NrdRun) run =
      nrd_run_new(batch->document, nrd_word_of(judgement->word), &batch->command->budget, error);

  if (run == NULL)
    return NULL;
  for (guint i = 0; i < nrd_run_get_n_frames(run); i++) {
    g_autofree char *line = nrd_run_trace_frame(run, i);

    g_strv_builder_add(lines, line);
  }
  return g_strv_builder_end(lines);
}

static void
answer_in_text(const char *text, const NrdJudgement *judgement, char **frames)
{
  nrd_answer_fields(nrd_verdict_get_keyword(judgement->verdict), text, NULL);
  for (guint i = 0; frames != NULL && frames[i] != NULL; i++) {
    nrd_answer_text(INDENT);
    nrd_answer_fields(frames[i], NULL);
  }
  if (tracing) {
    nrd_answer_text(INDENT);
    nrd_answer_fields(judgement->reason, NULL);
  }
}

static JsonObject *
describe_in_json(const char *text, const NrdJudgement *judgement, char **frames)
{
  JsonObject *result = json_object_new();

  json_object_set_string_member(result, "verdict", nrd_verdict_get_keyword(judgement->verdict));
  json_object_set_string_member(result, "word", text);
  json_object_set_string_member(result, "reason", judgement->reason);
  if (frames != NULL)
    nrd_json_set_strings(result, "trace", frames);
  return result;
}

static void
answer(const Batch *batch, const NrdListedWord *word, const NrdJudgement *judgement)
{
  const NrdAlphabet *alphabet = nrd_snapshot_get_alphabet(batch->document);
  g_autofree char *text =
      judgement->word->len > 0 ? g_strdup(word->text) : nrd_word_to_text(NRD_EMPTY_WORD, alphabet);
  gboolean known = judgement->verdict != NRD_VERDICT_UNKNOWN;
  g_autoptr(GError) trace_error = NULL;
  g_auto(GStrv) frames = tracing && known ? trace(batch, judgement, &trace_error) : NULL;

  if (batch->results != NULL)
    json_array_add_object_element(batch->results, describe_in_json(text, judgement, frames));
  else
    answer_in_text(text, judgement, frames);
  if (!known)
    report_limit(batch, word, judgement->reason);
  else if (judgement->foreign)
    report_foreign_symbol(word, judgement);
  if (trace_error != NULL)
    report_limit(batch, word, trace_error->message);
}

static void
answer_unknown(const Batch *batch, const NrdListedWord *word, const GError *cause)
{
  g_autoptr(GArray) symbols =
      nrd_word_split(word->text, nrd_snapshot_get_alphabet(batch->document), NULL);
  NrdJudgement judgement = { NRD_VERDICT_UNKNOWN, symbols, .reason = cause->message };

  answer(batch, word, &judgement);
}

static void
run_word(const Batch *batch, const NrdListedWord *word)
{
  g_autoptr(NrdJudgement) judgement = NULL;
  g_autoptr(GError) error = NULL;

  if (batch->decider != NULL)
    judgement = nrd_decider_judge(batch->decider, word->text, &batch->command->budget, &error);
  if (judgement != NULL)
    answer(batch, word, judgement);
  else
    answer_unknown(batch, word, error != NULL ? error : batch->decider_error);
}

static void
run_words(NrdCommand *command, const NrdSnapshot *document, const GArray *words)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdDecider) decider = nrd_decider_new(document, &command->budget, &error);
  g_autoptr(JsonArray) results = command->json ? json_array_new() : NULL;
  Batch batch = { command, document, decider, error, results };

  if (decider == NULL && !g_error_matches(error, NRD_ERROR, NRD_ERROR_LIMIT)) {
    nrd_command_fail(command, command->operands[0], error);
    return;
  }
  for (guint i = 0; i < words->len && !nrd_answer_has_failed(); i++)
    run_word(&batch, &g_array_index(words, NrdListedWord, i));
  if (results != NULL) {
    g_autoptr(JsonObject) json = json_object_new();

    json_object_set_array_member(json, "results", json_array_ref(results));
    nrd_answer_json(json);
  }
}

static gboolean
gather_words(NrdCommand *command, const NrdAlphabet *alphabet, GArray *words)
{
  for (guint i = 1; i < command->n_operands; i++)
    if (!nrd_word_list_add_argument(words, command, command->operands[i]))
      return FALSE;
  for (guint i = 0; lists != NULL && lists[i] != NULL; i++)
    if (!nrd_word_list_add_file(words, command, lists[i], alphabet))
      return FALSE;
  if (words->len == 0)
    return nrd_command_refuse_usage(
        command, _("There are no words to run. Give some after the file, or with --words."));
  return TRUE;
}

static void
run_file(NrdCommand *command)
{
  const char *name = command->operands[0];
  g_autoptr(NrdSnapshot) document = nrd_input_read_document(command, name);
  g_autoptr(NrdSnapshot) subject = NULL;
  g_autoptr(GArray) words = nrd_word_list_new();

  if (document == NULL || !gather_words(command, nrd_snapshot_get_alphabet(document), words))
    return;
  subject = tracing ? nrd_input_as_machine(command, document, name) : nrd_snapshot_ref(document);
  if (subject != NULL)
    run_words(command, subject, words);
}

const NrdVerb nrd_verb_run = {
  .name = "run",
  .operands = "FILE [WORD…]",
  .summary = N_("Tell which words a document accepts"),
  .details = N_("Prints a line a word: “accept”, “reject” or “unknown”, a tab, and the word.\n"
                "\"\" and ε are the empty word. Words that start with “-” go after “--”."),
  .min_operands = 1,
  .max_operands = NRD_ANY_NUMBER,
  .add_options = add_options,
  .function = run_file,
};
