#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "app/cli/verbs.h"
#include "app/cli/word-list.h"
#include "core/grammar/derivation.h"
#include "core/grammar/forest.h"
#include "core/regular/growth.h"
#include "core/run/decider.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define INFINITE "infinite"
#define ARROW " ⇒ "

typedef struct {
  NrdCommand *command;
  const NrdSnapshot *document;
  const char *text;
  guint64 tree_number; /* from 1 */
  const NrdForest *forest;
} Request;

static gboolean counting;
static gboolean rightmost;
static char *tree_text;
static NrdTreeStyle style;

static void
add_options(GOptionGroup *group)
{
  static const GOptionEntry entries[] = {
    { "count", 0, 0, G_OPTION_ARG_NONE, &counting, N_("Print the number of trees") },
    { "rightmost", 0, 0, G_OPTION_ARG_NONE, &rightmost, N_("Print the rightmost derivation") },
    { "tree", 0, 0, G_OPTION_ARG_FILENAME, &tree_text, N_("Take tree N, counting from 1"), "N" },
    { "addresses", 0, 0, G_OPTION_ARG_NONE, &style.addresses,
      N_("Give each node of the picture its address") },
    { "number-root", 0, 0, G_OPTION_ARG_NONE, &style.numbered_root,
      N_("Give addresses, in which the root is 1 rather than ε") },
    { "align-leaves", 0, 0, G_OPTION_ARG_NONE, &style.aligned_leaves,
      N_("Put all leaves of the picture on one line") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_group_add_entries(group, entries);
  nrd_output_add_options(group);
}

static gboolean
check_options(NrdCommand *command, guint64 *tree_number)
{
  gboolean draws = nrd_output_get_name() != NULL;

  style.addresses |= style.numbered_root;
  if (counting && (rightmost || tree_text != NULL || draws))
    return nrd_command_refuse_usage(
        command,
        _("--count is about all trees, so it does not go with --tree, --rightmost or -o."));
  if (!draws && (style.addresses || style.aligned_leaves))
    return nrd_command_refuse_usage(
        command, _("--addresses and --align-leaves are for a picture. Name its file with -o."));
  if (tree_text != NULL &&
      !g_ascii_string_to_unsigned(tree_text, 10, 1, G_MAXUINT64, tree_number, NULL))
    return nrd_command_refuse_usage(command, _("--tree takes a whole number from 1, not “%s”."),
                                    tree_text);
  return nrd_output_check_tree_options(command);
}

static const char *
get_count(const Request *request)
{
  const char *count = nrd_forest_get_count(request->forest);

  return count != NULL ? count : INFINITE;
}

/* The count is a string, since it may be too large for a reader's numbers. */
static JsonObject *
begin_json(const Request *request, NrdVerdict verdict)
{
  JsonObject *answer = json_object_new();

  json_object_set_string_member(answer, "verdict", nrd_verdict_get_keyword(verdict));
  json_object_set_string_member(answer, "count", get_count(request));
  return answer;
}

static gboolean
answer_rejection(const Request *request, GError **error)
{
  NrdBudget *budget = &request->command->budget;
  g_autoptr(NrdDecider) decider = nrd_decider_new(request->document, budget, error);
  g_autoptr(NrdJudgement) judgement =
      decider != NULL ? nrd_decider_judge(decider, request->text, budget, error) : NULL;
  g_autoptr(JsonObject) answer = begin_json(request, NRD_VERDICT_REJECT);
  const char *reason = NULL;

  if (judgement == NULL)
    return FALSE;
  /* The search for a reason may reach a limit that parsing did not. */
  reason = judgement->verdict == NRD_VERDICT_REJECT ? judgement->reason
                                                    : _("The grammar does not derive the word.");
  json_object_set_string_member(answer, "reason", reason);
  if (request->command->json)
    nrd_answer_json(answer);
  else
    nrd_answer_fields(nrd_verdict_get_keyword(NRD_VERDICT_REJECT), reason, NULL);
  return TRUE;
}

static GStrv
spell_derivation(const Request *request, const NrdTree *tree, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->document);
  NrdBudget *budget = &request->command->budget;
  g_autoptr(GArray) steps =
      nrd_derivation_list_steps(tree, rightmost ? NRD_RIGHTMOST : NRD_LEFTMOST);
  g_autoptr(GStrvBuilder) forms = g_strv_builder_new();
  guint64 n_bytes = 0;

  if (!nrd_budget_allow_steps(budget, (guint64)steps->len * nrd_tree_get_size(tree), error))
    return NULL;
  for (guint i = 0; i <= steps->len; i++) {
    g_autoptr(NrdTree) part = nrd_derivation_grow(tree, steps, i);
    g_autoptr(GArray) form = nrd_tree_get_frontier(part, NRD_NO_NODE);
    g_autofree char *text = nrd_derivation_spell_form(grammar, nrd_word_of(form));

    g_strv_builder_add(forms, text);
    n_bytes += strlen(text);
    if (!nrd_budget_allow_growth(budget, n_bytes, error))
      return NULL;
  }
  return g_strv_builder_end(forms);
}

static void
answer_derivation(const Request *request, char **forms)
{
  g_autoptr(JsonObject) answer = NULL;
  g_autofree char *line = NULL;

  if (!request->command->json) {
    line = g_strjoinv(ARROW, forms);
    nrd_answer_fields(line, NULL);
    return;
  }
  answer = begin_json(request, NRD_VERDICT_ACCEPT);
  if (forms != NULL)
    nrd_json_set_strings(answer, "derivation", forms);
  if (nrd_output_get_name() != NULL)
    nrd_json_set_file_name(answer, "output", nrd_output_get_name());
  nrd_answer_json(answer);
}

static gboolean
answer_tree(const Request *request, GError **error)
{
  NrdCommand *command = request->command;
  g_autoptr(NrdTree) tree = NULL;
  g_auto(GStrv) forms = NULL;

  if (!nrd_forest_has_tree(request->forest, request->tree_number - 1))
    return nrd_fail(error, _("There is no tree %s: the word’s last tree is number %s."), tree_text,
                    get_count(request));
  tree = nrd_forest_get_tree(request->forest, request->tree_number - 1, &command->budget, error);
  forms = tree != NULL ? spell_derivation(request, tree, error) : NULL;
  if (forms == NULL)
    return FALSE;
  if (nrd_output_get_name() == NULL || nrd_output_save_tree(command, tree, style))
    answer_derivation(request, forms);
  return TRUE;
}

static gboolean
answer(const Request *request, GError **error)
{
  if (counting && !request->command->json)
    nrd_answer_fields(get_count(request), NULL);
  else if (!nrd_forest_has_tree(request->forest, 0))
    return answer_rejection(request, error);
  else if (counting)
    answer_derivation(request, NULL);
  else
    return answer_tree(request, error);
  return TRUE;
}

static void
parse_word(Request request)
{
  NrdCommand *command = request.command;
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request.document);
  g_autoptr(GArray) word = nrd_word_split(request.text, nrd_grammar_get_terminals(grammar), NULL);
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdForest) forest =
      nrd_forest_new(grammar, nrd_word_of(word), &command->budget, &error);

  request.forest = forest;
  if (forest == NULL || !answer(&request, &error))
    nrd_command_fail(command, command->operands[0], error);
}

static void
parse_file(NrdCommand *command)
{
  g_autoptr(GArray) words = nrd_word_list_new();
  g_autoptr(NrdSnapshot) document = NULL;
  guint64 tree_number = 1;

  if (check_options(command, &tree_number) &&
      nrd_word_list_add_argument(words, command, command->operands[1]))
    document = nrd_input_read_document(command, command->operands[0]);
  if (document == NULL)
    return;
  if (nrd_snapshot_get_grammar(document) == NULL)
    nrd_command_refuse(command, command->operands[0],
                       _("Only a grammar has derivations. “apply to-grammar” makes one."));
  else
    parse_word(
        (Request){ command, document, g_array_index(words, NrdListedWord, 0).text, tree_number });
}

const NrdVerb nrd_verb_parse = {
  .name = "parse",
  .operands = "FILE WORD",
  .summary = N_("Derive a word in a context-free grammar, or count its trees"),
  .details = N_("Prints a leftmost derivation, or “reject” with the reason. With --count, prints\n"
                "the number of trees, or “infinite”. -o draws the tree: .png, .svg, .pdf or .tex."),
  .min_operands = 2,
  .max_operands = 2,
  .add_options = add_options,
  .function = parse_file,
};
