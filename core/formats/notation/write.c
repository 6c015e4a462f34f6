/* The order of a document's parts: the kind, the settings, the rules, the tests, the drawing. */
#include "core/formats/notation/writer.h"

#include "core/model/regex-print.h"

typedef void (*PartWriter)(NrdWriter *writer, const NrdSnapshot *document);

static void
write_value(NrdWriter *writer, const char *key, const char *value)
{
  nrd_writer_begin_setting(writer, key, 0);
  nrd_writer_add_syntax(writer, value);
  nrd_writer_end(writer, 0);
}

static void
write_line(NrdWriter *writer, GQuark sort, guint index, const char *text)
{
  nrd_writer_begin(writer, sort, index);
  nrd_writer_add_syntax(writer, text);
  nrd_writer_end(writer, index);
}

static void
write_regex_settings(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdRegex *regex = nrd_snapshot_get_regex(document);
  const NrdAlphabet *alphabet = nrd_regex_get_alphabet(regex);

  /* Without its alphabet, "pay" would read back as three symbols, and "eps" as none. */
  if (nrd_regex_has_declared_alphabet(regex) ||
      (nrd_regex_get_spelling(regex) == NULL && nrd_alphabet_get_size(alphabet) > 0))
    nrd_writer_add_symbols(writer, "alphabet", alphabet);
  write_value(writer, "plus",
              nrd_regex_get_plus_meaning(regex) == NRD_PLUS_UNION ? "union" : "repeat");
}

static void
write_regex(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdRegex *regex = nrd_snapshot_get_regex(document);
  const char *spelling = nrd_regex_get_spelling(regex);
  g_autofree char *printed =
      spelling == NULL ? nrd_regex_to_text(regex, nrd_regex_get_root(regex)) : NULL;

  write_line(writer, NRD_LINE_RULE, 0, spelling != NULL ? spelling : printed);
}

static const struct {
  PartWriter settings;
  PartWriter rules;
} kind_writers[NRD_N_KINDS] = {
  [NRD_KIND_FA] = { nrd_write_machine_settings, nrd_write_machine_rules },
  [NRD_KIND_REGEX] = { write_regex_settings, write_regex },
  [NRD_KIND_GRAMMAR] = { nrd_write_grammar_settings, nrd_write_grammar_rules },
};

static void
write_tests(NrdWriter *writer, const GArray *tests)
{
  for (guint i = 0; i < tests->len; i++) {
    const NrdTest *test = &g_array_index(tests, NrdTest, i);

    nrd_writer_begin_setting(writer, "test", i);
    nrd_writer_add_syntax(writer, nrd_verdict_get_keyword(test->expected));
    if (*test->word == '\0')
      nrd_writer_add_syntax(writer, NRD_EPSILON_TEXT);
    else
      nrd_writer_add_token(writer, test->word);
    nrd_writer_end(writer, i);
  }
}

char *
nrd_notation_write(const NrdSnapshot *document, NrdNotationExtent extent)
{
  const NrdAnnotations *annotations = nrd_snapshot_get_annotations(document);
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  NrdKind kind = nrd_snapshot_get_kind(document);
  NrdWriter *writer = nrd_writer_new(annotations, extent);

  write_line(writer, NRD_LINE_KIND, 0, nrd_kind_get_keyword(kind));
  if (extent == NRD_NOTATION_WHOLE)
    write_value(writer, "format", G_STRINGIFY(NRD_FORMAT_VERSION));
  kind_writers[kind].settings(writer, document);
  for (guint i = 0; i < annotations->foreign_settings->len; i++)
    write_line(writer, NRD_LINE_FOREIGN, i, annotations->foreign_settings->pdata[i]);
  nrd_writer_separate(writer);
  kind_writers[kind].rules(writer, document);
  if (extent == NRD_NOTATION_WHOLE) {
    nrd_writer_separate(writer);
    write_tests(writer, annotations->tests);
    nrd_writer_separate(writer);
    nrd_write_trees(writer, annotations->trees);
    if (machine != NULL)
      nrd_write_drawing(writer, machine, nrd_snapshot_get_drawing(document));
  }
  return nrd_writer_finish(writer);
}
