#include "app/cli/arguments.h"

#include "app/cli/answer.h"
#include "app/cli/budget-options.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void
add_shared_options(GOptionGroup *group, const NrdVerb *verb, NrdCommand *command, gboolean *help)
{
  const GOptionEntry for_documents[] = {
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &command->settings,
      N_("Override a setting of the document"), "KEY=VALUE" },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry for_all[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &command->json, N_("Answer in JSON") },
    { "help", 'h', 0, G_OPTION_ARG_NONE, help, N_("Show this help") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &command->operands },
    G_OPTION_ENTRY_NULL,
  };

  if (verb->max_operands > 0) {
    g_option_group_add_entries(group, for_documents);
    nrd_budget_options_add(group);
  }
  g_option_group_add_entries(group, for_all);
}

static GOptionContext *
new_context(const NrdVerb *verb, NrdCommand *command, gboolean *help)
{
  GOptionContext *context = g_option_context_new(verb->operands);
  GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, NULL, NULL);
  g_autofree char *details = g_strconcat(_(verb->details), "\n", NULL);

  g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
  if (verb->add_options != NULL)
    verb->add_options(group);
  add_shared_options(group, verb, command, help);
  g_option_context_set_main_group(context, group);
  g_option_context_set_summary(context, _(verb->summary));
  g_option_context_set_description(context, details);
  /* GOption's own --help prints in the locale's encoding, and exits without checking the write. */
  g_option_context_set_help_enabled(context, FALSE);
  return context;
}

/* Whether OPTION, such as "--json", is taken without a value. If so, this turns it on. */
static gboolean
is_switch(GOptionContext *context, const char *option)
{
  g_auto(GStrv) arguments = g_strdupv((char **)(const char *[]){ NRD_CLI_NAME, option, NULL });

  return g_option_context_parse_strv(context, &arguments, NULL);
}

/* GOption would take --transparent=no for --transparent. */
static gboolean
check_switches(NrdCommand *command, GOptionContext *context, char **arguments)
{
  for (; *arguments != NULL && !g_str_equal(*arguments, "--"); arguments++) {
    g_autofree char *option = g_strndup(*arguments, strcspn(*arguments, "="));

    if (g_str_has_prefix(option, "--") && !g_str_equal(option, *arguments) &&
        is_switch(context, option))
      return nrd_command_refuse_usage(command, _("%s takes no value."), option);
  }
  return TRUE;
}

static gboolean
refuse_option(NrdCommand *command, const GError *error)
{
  if (!g_error_matches(error, G_OPTION_ERROR, G_OPTION_ERROR_UNKNOWN_OPTION))
    return nrd_command_refuse_usage(command, "%s.", error->message);
  /* Translators: %s is a sentence such as "Unknown option -1". */
  return nrd_command_refuse_usage(
      command, _("%s. A word or file name that starts with “-” goes after “--”."), error->message);
}

static gboolean
check_operands(NrdCommand *command, const NrdVerb *verb)
{
  if (command->n_operands < verb->min_operands)
    return nrd_command_refuse_usage(command, _("An argument is missing: “%s” takes %s."),
                                    verb->name, verb->operands);
  if (command->n_operands > verb->max_operands)
    return nrd_command_refuse_usage(command, _("“%s” is one argument too many."),
                                    command->operands[verb->max_operands]);
  return TRUE;
}

static gboolean
check_settings(NrdCommand *command)
{
  for (char **setting = command->settings; setting != NULL && *setting != NULL; setting++) {
    g_autofree char *valid = g_utf8_make_valid(*setting, -1);

    if (!g_str_equal(valid, *setting))
      return nrd_command_refuse(command, NULL, _("The setting “%s” is not valid UTF-8."), valid);
    if (**setting == '=' || strchr(*setting, '=') == NULL)
      return nrd_command_refuse_usage(command, _("--set takes KEY=VALUE, not “%s”."), *setting);
  }
  return TRUE;
}

gboolean
nrd_arguments_parse(NrdCommand *command, const NrdVerb *verb, char **arguments)
{
  gboolean help = FALSE;
  g_autoptr(GOptionContext) context = new_context(verb, command, &help);
  g_auto(GStrv) copy = g_strdupv(arguments);
  g_autoptr(GError) error = NULL;

  if (!check_switches(command, context, arguments))
    return FALSE;
  if (!g_option_context_parse_strv(context, &copy, &error))
    return refuse_option(command, error);
  if (help) {
    g_autofree char *text = g_option_context_get_help(context, TRUE, NULL);

    nrd_answer_text(g_strchomp(text));
    nrd_answer_text("\n");
    return FALSE;
  }
  command->n_operands = command->operands != NULL ? g_strv_length(command->operands) : 0;
  return check_operands(command, verb) && check_settings(command) &&
         nrd_budget_options_apply(command);
}
