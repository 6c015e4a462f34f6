#include "ui/views/status-line.h"

#include "core/model/label-text.h"
#include "core/operations/properties.h"
#include "ui/common/job.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define MAX_SYMBOLS_SHOWN 200

struct _NrdStatusLine {
  AdwBin parent_instance;

  GtkLabel *summary;
  GtkMenuButton *warnings_button;
  GtkLabel *warnings;

  NrdDocument *document;
  NrdSnapshot *summarized;
  NrdJob *job;
};

G_DEFINE_FINAL_TYPE(NrdStatusLine, nrd_status_line, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *source;
  GPtrArray *phrases; /* each complete in itself */
} Summary;

static void
free_summary(gpointer data)
{
  Summary *summary = data;

  nrd_snapshot_unref(summary->source);
  g_ptr_array_unref(summary->phrases);
  g_free(summary);
}

static GVariant *
ask(const Summary *summary, const char *key, NrdBudget *budget)
{
  return nrd_property_compute(nrd_properties_find(key), summary->source, budget, NULL);
}

static void
describe_machine(Summary *summary, const NrdMachine *machine, NrdBudget *budget)
{
  g_autoptr(GVariant) deterministic = ask(summary, "deterministic", budget);
  guint n_states = nrd_machine_get_n_states(machine);
  gboolean has_start = n_states == 0;

  if (n_states > 0 && deterministic != NULL)
    g_ptr_array_add(summary->phrases,
                    g_strdup(g_variant_get_boolean(deterministic) ? _("DFA") : _("NFA")));
  g_ptr_array_add(
      summary->phrases,
      g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u state", "%'u states", n_states), n_states));
  for (NrdState state = 0; state < n_states; state++)
    has_start |= nrd_machine_is_start(machine, state);
  if (!has_start)
    g_ptr_array_add(summary->phrases, g_strdup(_("no start state")));
}

static void
describe_grammar(Summary *summary, const NrdGrammar *grammar, NrdBudget *budget)
{
  static const char *const classes[] = {
    N_("Unrestricted grammar"),
    N_("Non-contracting grammar"),
    N_("Context-free grammar"),
    N_("Regular grammar"),
  };
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(GVariant) type = ask(summary, "type", budget);
  g_autofree char *names = nrd_alphabet_join(nonterminals, ", ");

  if (type != NULL)
    g_ptr_array_add(summary->phrases, g_strdup(_(classes[g_variant_get_uint64(type)])));
  if (nrd_alphabet_get_size(nonterminals) <= MAX_SYMBOLS_SHOWN)
    g_ptr_array_add(summary->phrases, g_strdup_printf(_("nonterminals: %s"), names));
}

static void
describe_regex(Summary *summary, const NrdRegex *regex)
{
  g_ptr_array_add(summary->phrases, g_strdup(_("Regular expression")));
  g_ptr_array_add(summary->phrases, g_strdup(nrd_regex_get_plus_meaning(regex) == NRD_PLUS_UNION
                                                 ? _("+ means union")
                                                 : _("+ means one or more")));
}

static gboolean
summarize(gpointer data, NrdBudget *budget, GError **error)
{
  Summary *summary = data;
  const NrdAlphabet *alphabet = nrd_snapshot_get_alphabet(summary->source);
  g_autofree char *symbols = nrd_symbols_to_text(alphabet);

  if (nrd_snapshot_get_machine(summary->source) != NULL)
    describe_machine(summary, nrd_snapshot_get_machine(summary->source), budget);
  else if (nrd_snapshot_get_grammar(summary->source) != NULL)
    describe_grammar(summary, nrd_snapshot_get_grammar(summary->source), budget);
  else
    describe_regex(summary, nrd_snapshot_get_regex(summary->source));
  if (*symbols != '\0' && nrd_alphabet_get_size(alphabet) <= MAX_SYMBOLS_SHOWN)
    g_ptr_array_add(summary->phrases, g_strdup_printf("{%s}", symbols));
  return TRUE;
}

static void
on_summarized(gpointer owner, gpointer data, const GError *error)
{
  NrdStatusLine *self = owner;
  g_autofree char *text = g_strjoinv("  ·  ", (char **)((Summary *)data)->phrases->pdata);

  gtk_label_set_text(self->summary, text);
}

static void
on_document_changed(NrdStatusLine *self)
{
  static const NrdWork work = { summarize, on_summarized, free_summary };
  Summary summary = { 0 };

  if (!nrd_document_follow(self->document, &self->summarized))
    return;
  summary.source = nrd_snapshot_ref(self->summarized);
  summary.phrases = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  nrd_job_start(self->job, &work, g_memdup2(&summary, sizeof summary));
}

static void
nrd_status_line_dispose(GObject *object)
{
  NrdStatusLine *self = NRD_STATUS_LINE(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->summarized, nrd_snapshot_unref);
  G_OBJECT_CLASS(nrd_status_line_parent_class)->dispose(object);
}

static void
nrd_status_line_class_init(NrdStatusLineClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_status_line_dispose;
  gtk_widget_class_set_css_name(widget_class, "statusline");
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/status-line.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdStatusLine, summary);
  gtk_widget_class_bind_template_child(widget_class, NrdStatusLine, warnings_button);
  gtk_widget_class_bind_template_child(widget_class, NrdStatusLine, warnings);
}

static void
nrd_status_line_init(NrdStatusLine *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
}

void
nrd_status_line_set_document(NrdStatusLine *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  on_document_changed(self);
}

void
nrd_status_line_set_warnings(NrdStatusLine *self, const GPtrArray *warnings)
{
  g_autofree char *text = nrd_describe_warnings(warnings, "\n\n");
  g_autofree char *count = g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "%u warning", "%u warnings", warnings->len), warnings->len);

  gtk_label_set_text(self->warnings, text);
  gtk_menu_button_set_label(self->warnings_button, count);
  gtk_widget_set_visible(GTK_WIDGET(self->warnings_button), warnings->len > 0);
}
