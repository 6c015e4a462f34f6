#include "ui/panels/test-row.h"

#include "core/base/symbol.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _NrdTestRow {
  AdwBin parent_instance;

  GtkImage *icon;
  GtkLabel *word;
  GtkLabel *failure;
  GtkButton *expected_button;
  GtkButton *remove_button;
};

G_DEFINE_FINAL_TYPE(NrdTestRow, nrd_test_row, ADW_TYPE_BIN)

static const char *const expectations[] = {
  [NRD_VERDICT_ACCEPT] = N_("Accept"),
  [NRD_VERDICT_REJECT] = N_("Reject"),
  [NRD_VERDICT_LOOP] = N_("Loop"),
  [NRD_VERDICT_UNKNOWN] = N_("Unknown"),
};

static const char *const findings[] = {
  [NRD_VERDICT_ACCEPT] = N_("It is accepted."),
  [NRD_VERDICT_REJECT] = N_("It is rejected."),
  [NRD_VERDICT_LOOP] = N_("It never halts."),
  [NRD_VERDICT_UNKNOWN] = N_("Its verdict is unknown."),
};

static const char *
choose_icon(const NrdTest *test, const NrdVerdict *found)
{
  if (found == NULL)
    return "content-loading-symbolic";
  if (*found == NRD_VERDICT_UNKNOWN)
    return "dialog-question-symbolic";
  return *found == test->expected ? "emblem-ok-symbolic" : "process-stop-symbolic";
}

static void
nrd_test_row_class_init(NrdTestRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/test-row.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTestRow, icon);
  gtk_widget_class_bind_template_child(widget_class, NrdTestRow, word);
  gtk_widget_class_bind_template_child(widget_class, NrdTestRow, failure);
  gtk_widget_class_bind_template_child(widget_class, NrdTestRow, expected_button);
  gtk_widget_class_bind_template_child(widget_class, NrdTestRow, remove_button);
}

static void
nrd_test_row_init(NrdTestRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

void
nrd_test_row_show(NrdTestRow *self, guint index, const NrdTest *test, const NrdVerdict *found)
{
  gboolean passes = found != NULL && *found == test->expected;
  gboolean fails = found != NULL && !passes;

  gtk_image_set_from_icon_name(self->icon, choose_icon(test, found));
  nrd_widget_set_css_class(self->icon, "success", passes);
  nrd_widget_set_css_class(self->icon, "error", fails);
  gtk_label_set_text(self->word, *test->word != '\0' ? test->word : NRD_EPSILON_TEXT);
  nrd_label_show(self->failure, fails ? _(findings[*found]) : NULL);
  gtk_button_set_label(self->expected_button, _(expectations[test->expected]));
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self->expected_button), "u", index);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self->remove_button), "u", index);
}
