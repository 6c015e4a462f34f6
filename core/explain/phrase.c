#include "core/explain/phrase.h"

#include "core/base/token.h"
#include "core/explain/explanation.h"

#include <string.h>

#define DIGITS "0123456789"
#define ELLIPSIS "…"
#define EMPTY_SET "∅"
#define MAX_LISTED 10
#define MAX_WORD_SYMBOLS 40
#define N_CAPITALS 26

/* Begins item INDEX of a list. Returns FALSE if the list ends there instead. */
static gboolean
begin_item(GString *list, const char *separator, guint index, guint max_items)
{
  if (index > 0)
    g_string_append(list, separator);
  if (index == max_items)
    g_string_append(list, ELLIPSIS);
  return index < max_items;
}

/* Appends TEXT with its control characters made visible, so that it stays on one line. */
static void
append_visibly(GString *out, const char *text)
{
  for (const char *at = text; *at != '\0'; at++) {
    if (g_ascii_iscntrl(*at)) {
      g_autofree char *escape = g_strescape((char[]){ *at, '\0' }, NULL);

      g_string_append(out, escape);
    } else {
      g_string_append_c(out, *at);
    }
  }
}

static char *
spell_visibly(const char *text)
{
  GString *visible = g_string_new(NULL);

  append_visibly(visible, text);
  return g_string_free(visible, FALSE);
}

static void
append_side(GString *out, NrdWord side)
{
  if (side.length == 0)
    g_string_append(out, NRD_EPSILON_TEXT);
  for (guint i = 0; i < side.length && begin_item(out, " ", i, MAX_WORD_SYMBOLS); i++)
    nrd_token_append(out, nrd_symbol_text(side.symbols[i]));
}

/* By code point, except that q2 comes before q10. */
static int
compare_names(gconstpointer first, gconstpointer second, gpointer machine)
{
  const char *one = nrd_machine_get_state_name(machine, *(const NrdState *)first);
  const char *other = nrd_machine_get_state_name(machine, *(const NrdState *)second);

  for (;; one++, other++) {
    gsize one_digits = strspn(one, DIGITS);
    gsize other_digits = strspn(other, DIGITS);

    if (one_digits > 0 && other_digits > 0 && one_digits != other_digits)
      return one_digits < other_digits ? -1 : 1;
    if (*one != *other || *one == '\0')
      return (guchar)*one - (guchar)*other;
  }
}

static void
append_states(GString *out, const NrdMachine *machine, const NrdState *states, guint n_states,
              const char *separator, guint max_items)
{
  guint n_sorted = MIN(n_states, NRD_READABLE_STATES);
  g_autofree NrdState *sorted = g_memdup2(states, n_sorted * sizeof *states);

  nrd_phrase_sort_states(machine, sorted, n_sorted);
  for (guint i = 0; i < n_states && begin_item(out, separator, i, max_items); i++)
    append_visibly(out, nrd_machine_get_state_name(machine, sorted[i]));
}

void
nrd_phrase_sort_states(const NrdMachine *machine, NrdState *states, guint n_states)
{
  g_qsort_with_data(states, (gint)n_states, sizeof *states, compare_names, (gpointer)machine);
}

char *
nrd_phrase_list(const GPtrArray *texts)
{
  GString *list = g_string_new(NULL);

  for (guint i = 0; i < texts->len && begin_item(list, ", ", i, MAX_LISTED); i++)
    append_visibly(list, texts->pdata[i]);
  return g_string_free(list, FALSE);
}

char *
nrd_phrase_states(const NrdMachine *machine, const NrdState *states, guint n_states)
{
  GString *list = g_string_new(NULL);

  append_states(list, machine, states, n_states, ", ", MAX_LISTED);
  return g_string_free(list, FALSE);
}

char *
nrd_phrase_state_set(const NrdMachine *machine, const NrdState *states, guint n_states)
{
  GString *set = NULL;

  if (n_states == 0)
    return g_strdup(EMPTY_SET);
  set = g_string_new("{");
  append_states(set, machine, states, n_states, ",", NRD_READABLE_STATES);
  return g_string_free(g_string_append_c(set, '}'), FALSE);
}

char *
nrd_phrase_alphabet(const NrdAlphabet *alphabet)
{
  guint size = nrd_alphabet_get_size(alphabet);
  GString *set = NULL;

  if (size == 0)
    return g_strdup(EMPTY_SET);
  set = g_string_new("{");
  for (guint32 letter = 0; letter < size && begin_item(set, ", ", letter, MAX_LISTED); letter++)
    nrd_token_append(set, nrd_symbol_text(nrd_alphabet_get(alphabet, letter)));
  return g_string_free(g_string_append_c(set, '}'), FALSE);
}

char *
nrd_phrase_symbol(NrdSymbol symbol)
{
  return spell_visibly(nrd_symbol_text(symbol));
}

char *
nrd_phrase_word(NrdWord word, const NrdAlphabet *alphabet)
{
  const guint half = MAX_WORD_SYMBOLS / 2;
  g_autofree char *text = NULL;

  if (word.length > MAX_WORD_SYMBOLS) {
    NrdWord end = { word.symbols + word.length - half, half };
    g_autofree char *head = nrd_word_to_text((NrdWord){ word.symbols, half }, alphabet);
    g_autofree char *tail = nrd_word_to_text(end, alphabet);

    text = g_strconcat(head, ELLIPSIS, tail, NULL);
  } else {
    text = nrd_word_to_text(word, alphabet);
  }
  return spell_visibly(text);
}

char *
nrd_phrase_side(NrdWord side)
{
  GString *text = g_string_new(NULL);

  append_side(text, side);
  return g_string_free(text, FALSE);
}

char *
nrd_phrase_rule(NrdRule rule)
{
  GString *text = g_string_new(NULL);

  append_side(text, rule.left);
  g_string_append(text, " → ");
  append_side(text, rule.right);
  return g_string_free(text, FALSE);
}

char *
nrd_phrase_short_name(guint index)
{
  char capital = (char)('A' + index % N_CAPITALS);

  if (index < N_CAPITALS)
    return g_strndup(&capital, 1);
  return g_strdup_printf("%c%u", capital, index / N_CAPITALS);
}
