#include "core/grammar/rule-names.h"

#include "core/base/token.h"

#include <string.h>

/* More primes than a name may have. */
#define TOO_MANY_PRIMES "''''"

static gboolean
is_bracketed(const char *name)
{
  return name[0] == '<' && g_str_has_suffix(name, ">");
}

static char *
strip_brackets(const char *name)
{
  return is_bracketed(name) ? g_strndup(name + 1, strlen(name) - 2) : g_strdup(name);
}

/* Takes NAME, in angle brackets if BASE has them. NRD_EPSILON if it is taken already. */
static NrdSymbol
claim(NrdRuleSet *rules, const char *base, const char *name)
{
  g_autofree char *text = is_bracketed(base) ? g_strconcat("<", name, ">", NULL) : g_strdup(name);
  NrdSymbol symbol = nrd_symbol_intern(text);

  if (nrd_alphabet_contains(rules->taken, symbol))
    return NRD_EPSILON;
  nrd_alphabet_add(rules->taken, symbol);
  return symbol;
}

static gboolean
needs_quotes(const char *name)
{
  g_autoptr(GString) token = g_string_new(NULL);

  nrd_token_append(token, name);
  return !g_str_equal(token->str, name);
}

NrdSymbol
nrd_name_after(NrdRuleSet *rules, const char *base, const char *suffix)
{
  g_autofree char *stem = strip_brackets(base);
  g_autoptr(GString) name = g_string_append(g_string_new(stem), suffix);

  for (; !g_str_has_suffix(name->str, TOO_MANY_PRIMES); g_string_append_c(name, '\'')) {
    NrdSymbol symbol = claim(rules, base, name->str);

    if (symbol != NRD_EPSILON)
      return symbol;
  }
  return nrd_name_numbered(rules, base);
}

NrdSymbol
nrd_name_pair(NrdRuleSet *rules, const char *base, NrdSymbol subscript)
{
  g_autofree char *inner = strip_brackets(nrd_symbol_text(subscript));
  g_autofree char *suffix = g_strconcat("_", inner, NULL);

  return needs_quotes(suffix) ? nrd_name_numbered(rules, base)
                              : nrd_name_after(rules, base, suffix);
}

NrdSymbol
nrd_name_numbered(NrdRuleSet *rules, const char *base)
{
  char *stem = strip_brackets(base);
  NrdSymbol symbol = NRD_EPSILON;
  guint number = 0;

  /* Names that are made from one another must not grow longer each time. */
  for (gsize end = strlen(stem); end > 1 && strchr("'0123456789", stem[end - 1]) != NULL; end--)
    stem[end - 1] = '\0';
  number = GPOINTER_TO_UINT(g_hash_table_lookup(rules->numbers, stem));
  while (symbol == NRD_EPSILON) {
    g_autofree char *name = g_strdup_printf("%s%u", stem, ++number);

    symbol = claim(rules, base, name);
  }
  g_hash_table_insert(rules->numbers, stem, GUINT_TO_POINTER(number));
  return symbol;
}
