#include "core/formats/notation/writer.h"

/* Rules with one left side share a line, unless a comment stands between them. */
static gboolean
joins_next(const NrdWriter *writer, const NrdGrammar *grammar, guint index)
{
  return index + 1 < nrd_grammar_get_n_rules(grammar) &&
         nrd_word_equal(nrd_grammar_get_rule(grammar, index).left,
                        nrd_grammar_get_rule(grammar, index + 1).left) &&
         !nrd_writer_has_comment(writer, NRD_LINE_RULE, index, TRUE) &&
         !nrd_writer_has_comment(writer, NRD_LINE_RULE, index + 1, FALSE);
}

void
nrd_write_grammar_settings(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  const NrdAlphabet *terminals = nrd_grammar_get_terminals(grammar);

  /* Declaring long terminals keeps the reader from taking them for several symbols. */
  if (nrd_grammar_has_declared_terminals(grammar) || nrd_alphabet_has_long_symbols(terminals))
    nrd_writer_add_symbols(writer, "alphabet", terminals);
  if (nrd_grammar_get_start(grammar) == NRD_EPSILON)
    return;
  nrd_writer_add_symbols(writer, "nonterminals", nrd_grammar_get_nonterminals(grammar));
  nrd_writer_begin_setting(writer, "start", 0);
  nrd_writer_add_token(writer, nrd_symbol_text(nrd_grammar_get_start(grammar)));
  nrd_writer_end(writer, 0);
}

void
nrd_write_grammar_rules(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    nrd_writer_begin(writer, NRD_LINE_RULE, i);
    nrd_writer_add_word(writer, nrd_grammar_get_rule(grammar, i).left);
    nrd_writer_add_syntax(writer, "->");
    nrd_writer_add_word(writer, nrd_grammar_get_rule(grammar, i).right);
    while (joins_next(writer, grammar, i)) {
      i++;
      nrd_writer_add_syntax(writer, "|");
      nrd_writer_add_word(writer, nrd_grammar_get_rule(grammar, i).right);
    }
    nrd_writer_end(writer, i);
  }
}
