/* What all JFLAP files have: a <structure>, whose <type> says how to read the rest. */
#include "core/formats/jflap/jflap.h"

#include "core/formats/adapt.h"
#include "core/formats/jflap/parts.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>

static const struct {
  const char *name;
  NrdSnapshot *(*read)(const NrdXmlElement *root, NrdJflapReading *reading, GError **error);
  gboolean (*write)(const NrdSnapshot *document, NrdJflapWriting *writing, GError **error);
} types[NRD_N_KINDS] = {
  [NRD_KIND_FA] = { "fa", nrd_jflap_read_automaton, nrd_jflap_write_automaton },
  [NRD_KIND_REGEX] = { "re", nrd_jflap_read_expression, nrd_jflap_write_expression },
  [NRD_KIND_GRAMMAR] = { "grammar", nrd_jflap_read_grammar, nrd_jflap_write_grammar },
};

static const char turing_machine[] =
    N_("This is a JFLAP Turing machine, which this version does not support.");
static const char pumping_game[] =
    N_("This is a JFLAP pumping lemma game, which Nerode does not open.");

static const struct {
  const char *name;
  const char *message;
} refused_types[] = {
  { "pda", N_("This is a JFLAP pushdown automaton, which this version does not support.") },
  { "turing", turing_machine },
  { "turingbb", turing_machine },
  { "mealy", N_("This is a JFLAP Mealy machine, which this version does not support.") },
  { "moore", N_("This is a JFLAP Moore machine, which this version does not support.") },
  { "lsystem", N_("This is a JFLAP L-system, which Nerode does not open.") },
  { "regular pumping lemma", pumping_game },
  { "context-free pumping lemma", pumping_game },
};

/* Threads must not race to be libxml2's first caller. */
static void
ensure_library(void)
{
  static GMutex mutex;
  g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&mutex);

  xmlInitParser();
}

static gboolean
check_root(const char *name, GError **error)
{
  if (g_str_equal(name, "structure"))
    return TRUE;
  if (g_str_equal(name, "svg"))
    return nrd_fail(
        error, _("This is an SVG picture. Nerode cannot read a machine back from its picture."));
  if (g_ascii_strcasecmp(name, "html") == 0)
    return nrd_fail(error, _("This is a web page. If it shows a JFLAP file, download the file "
                             "itself."));
  return nrd_fail(error, _("This is XML, but not JFLAP’s: its root is “%s”, not “structure”."),
                  name);
}

static gboolean
refuse_type(const char *name, NrdPlace place, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS(refused_types); i++)
    if (g_str_equal(name, refused_types[i].name))
      return nrd_fail_at(error, place, "%s", _(refused_types[i].message));
  return nrd_fail_at(error, place, _("“%s” is not a type of JFLAP file."), name);
}

static gboolean
find_kind(const NrdXmlElement *root, NrdKind *kind, GError **error)
{
  const NrdXmlElement *type = nrd_xml_find_child(root, "type");
  g_autofree char *name = NULL;

  if (type == NULL && (nrd_xml_get_attribute(root, "type") != NULL ||
                       nrd_xml_find_child(root, "structure") != NULL))
    return nrd_fail_at(error, root->place,
                       _("This file was saved by JFLAP 8, whose format Nerode does not read. It "
                         "reads the .jff files of JFLAP 4 to 7."));
  if (type == NULL)
    return nrd_fail_at(error, root->place, _("This JFLAP file has no <type>."));
  name = g_strstrip(g_strdup(type->text));
  for (*kind = 0; *kind < NRD_N_KINDS; (*kind)++)
    if (g_strcmp0(name, types[*kind].name) == 0)
      return TRUE;
  return refuse_type(name, type->place, error);
}

NrdSnapshot *
nrd_jflap_read(const char *text, NrdBudget *budget, GPtrArray *warnings, GError **error)
{
  g_autoptr(GHashTable) judged = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(NrdXmlTree) tree = NULL;
  NrdJflapReading reading = { budget, warnings, judged };
  NrdKind kind = NRD_KIND_FA;

  ensure_library();
  tree = nrd_xml_tree_parse(text, check_root, budget, error);
  if (tree == NULL || !find_kind(nrd_xml_tree_get_root(tree), &kind, error))
    return NULL;
  return types[kind].read(nrd_xml_tree_get_root(tree), &reading, error);
}

char *
nrd_jflap_write(const NrdSnapshot *document, NrdBudget *budget, GPtrArray *warnings, GError **error)
{
  NrdKind kind = nrd_snapshot_get_kind(document);
  g_autoptr(NrdAlphabet) symbols = nrd_alphabet_new();
  g_autoptr(NrdXmlWriter) xml = NULL;

  if (types[kind].write == NULL) {
    nrd_fail(error, _("JFLAP has no documents of the kind “%s”."), nrd_kind_get_keyword(kind));
    return NULL;
  }
  ensure_library();
  xml = nrd_xml_writer_new();
  nrd_xml_writer_open(xml, "structure");
  nrd_xml_writer_add(xml, "type", types[kind].name);
  if (!types[kind].write(document, &(NrdJflapWriting){ xml, budget, warnings, symbols }, error))
    return NULL;
  nrd_adapt_warn_of_losses(document, symbols, warnings);
  return nrd_xml_writer_finish(xml, budget, error);
}
