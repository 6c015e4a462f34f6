#include "core/operations/families.h"

#include "core/grammar/questions.h"
#include "core/grammar/random-words.h"
#include "core/grammar/words.h"
#include "core/operations/report-rows.h"

#include <glib/gi18n-lib.h>

#define DEFAULT_LISTED 20
#define DEFAULT_DRAWN 10
#define DEFAULT_SEED 1
#define MAX_WORDS 100000
#define MAX_LENGTH 10000

enum {
  LENGTH,
  NUMBER,
  SEED
};

static const NrdParameter list_parameters[] = {
  { "number", N_("Number of words"), "20", FALSE },
  { NULL },
};

static const NrdParameter random_parameters[] = {
  [LENGTH] = { "length", N_("Length"), "8", TRUE },
  [NUMBER] = { "number", N_("Number of words"), "10", FALSE },
  [SEED] = { "seed", N_("Seed"), "1", FALSE },
  { NULL },
};

static const NrdGrammar *
get_grammar(const NrdRequest *request)
{
  return nrd_snapshot_get_grammar(request->operands[0]);
}

static NrdSnapshot *
symbols(const NrdRequest *request, GError **error)
{
  return nrd_request_end_report(
      request,
      nrd_report_symbols(get_grammar(request), request->explanation, request->budget, error));
}

static NrdSnapshot *
language_size(const NrdRequest *request, GError **error)
{
  return nrd_request_end_report(
      request,
      nrd_report_language_size(get_grammar(request), request->explanation, request->budget, error));
}

static void
show_words(const NrdRequest *request, NrdStep *step, const GPtrArray *words)
{
  const NrdAlphabet *terminals = nrd_grammar_get_terminals(get_grammar(request));
  g_autoptr(NrdTable) table = nrd_table_new((const char *const[]){ _("Word"), _("Length"), NULL });

  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);
    g_autofree char *text = nrd_word_to_text(word, terminals);
    g_autofree char *length = g_strdup_printf("%u", word.length);

    nrd_table_add_row(table, (const char *const[]){ text, length });
  }
  if (words->len > 0)
    nrd_step_show_table(step, table);
}

static NrdStep *
tell_listed(NrdExplanation *explanation, guint count, gboolean is_all)
{
  if (is_all && count == 0)
    return nrd_explanation_add_step(explanation, _("The language is empty."));
  if (is_all)
    return nrd_explanation_add_step(explanation,
                                    g_dngettext(GETTEXT_PACKAGE,
                                                "The language has exactly %u word.",
                                                "The language has exactly %u words.", count),
                                    count);
  return nrd_explanation_add_step(
      explanation,
      g_dngettext(
          GETTEXT_PACKAGE, "The language has more than %u word; this is the first.",
          "The language has more than %u words; these are the first, by length and then by code point.",
          count),
      count);
}

static NrdSnapshot *
list_words(const NrdRequest *request, GError **error)
{
  g_autoptr(GPtrArray) words = NULL;
  guint number = DEFAULT_LISTED;
  gboolean is_all = FALSE;

  if (nrd_request_read_number(request, list_parameters, 0, 1, MAX_WORDS, &number, error))
    words = nrd_grammar_list_words(get_grammar(request), number, &is_all, request->budget, error);
  if (words != NULL)
    show_words(request, tell_listed(request->explanation, words->len, is_all), words);
  return nrd_request_end_report(request, words != NULL);
}

static NrdStep *
tell_drawn(NrdExplanation *explanation, guint count, guint length, guint seed)
{
  if (count == 0)
    return nrd_explanation_add_step(explanation, _("The language has no word of the length %u."),
                                    length);
  return nrd_explanation_add_step(
      explanation,
      g_dngettext(GETTEXT_PACKAGE, "Here is %u word of the length %u, drawn with the seed %u.",
                  "Here are %u words of the length %u, drawn with the seed %u. They may repeat.",
                  count),
      count, length, seed);
}

static NrdSnapshot *
random_words(const NrdRequest *request, GError **error)
{
  g_autoptr(GPtrArray) words = NULL;
  g_autoptr(GRand) dice = NULL;
  guint length = 0;
  guint number = DEFAULT_DRAWN;
  guint seed = DEFAULT_SEED;

  if (!nrd_request_read_number(request, random_parameters, LENGTH, 0, MAX_LENGTH, &length, error) ||
      !nrd_request_read_number(request, random_parameters, NUMBER, 1, MAX_WORDS, &number, error) ||
      !nrd_request_read_number(request, random_parameters, SEED, 0, G_MAXUINT32, &seed, error))
    return NULL;
  dice = g_rand_new_with_seed(seed);
  words =
      nrd_grammar_draw_words(get_grammar(request), length, number, dice, request->budget, error);
  if (words != NULL)
    show_words(request, tell_drawn(request->explanation, words->len, length, seed), words);
  return nrd_request_end_report(request, words != NULL);
}

static const NrdOperation rows[] = {
  {
      .name = "symbols",
      .title = N_("Classify Symbols"),
      .summary = N_("Finds the nullable, generating and reachable symbols, round by round."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .function = symbols,
  },
  {
      .name = "language-size",
      .title = N_("Language Size"),
      .summary = N_("Says whether the language is empty, finite or infinite, and why."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .function = language_size,
  },
  {
      .name = "list-words",
      .title = N_("List Words"),
      .summary = N_("Lists the first words of the language, by length and then by code point."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = list_parameters,
      .function = list_words,
  },
  {
      .name = "random-words",
      .title = N_("Random Words"),
      .summary =
          N_("Draws words of one length from the language, the same ones for the same seed."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = random_parameters,
      .function = random_words,
  },
};

const NrdFamily nrd_question_family = { N_("Questions"), rows, G_N_ELEMENTS(rows) };
