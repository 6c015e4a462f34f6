#include "app/cli/answer.h"
#include "app/cli/arguments.h"
#include "app/setup-locale.h"
#include "config.h"

#include <glib/gi18n-lib.h>

static const NrdVerb *const verbs[] = {
  &nrd_verb_run,   &nrd_verb_info,  &nrd_verb_apply,  &nrd_verb_operations,
  &nrd_verb_equiv, &nrd_verb_parse, &nrd_verb_export,
};

static const NrdVerb *
find_verb(const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS(verbs); i++)
    if (g_str_equal(verbs[i]->name, name))
      return verbs[i];
  return NULL;
}

static void
show_help(void)
{
  g_autoptr(GString) help = g_string_new(_("Usage:\n"
                                           "  nerode-cli VERB [OPTION…] [ARGUMENT…]\n"
                                           "  nerode-cli VERB --help\n"
                                           "  nerode-cli --version\n"
                                           "\n"
                                           "Verbs:\n"));

  for (guint i = 0; i < G_N_ELEMENTS(verbs); i++)
    g_string_append_printf(help, "  %-12s%s\n", verbs[i]->name, _(verbs[i]->summary));
  g_string_append_c(help, '\n');
  g_string_append(help,
                  _("A FILE holds an automaton, an expression or a grammar, in Nerode’s notation,\n"
                    "as JFLAP saves it, or as AT&T text. “-” is standard input.\n"
                    "\n"
                    "Exit status: 0 answered, 1 the languages differ, 2 bad input or usage,\n"
                    "3 a limit was reached.\n"));
  nrd_answer_text(help->str);
}

static void
answer_without_verb(NrdCommand *command, const char *argument)
{
  if (argument == NULL)
    nrd_command_refuse_usage(command, _("A verb is missing."));
  else if (g_str_equal(argument, "--help") || g_str_equal(argument, "-h"))
    show_help();
  else if (g_str_equal(argument, "--version"))
    nrd_answer_text(NRD_CLI_NAME " " NRD_VERSION "\n");
  else if (*argument == '-')
    nrd_command_refuse_usage(command, _("A verb must come first, before “%s”."), argument);
  else
    nrd_command_refuse_usage(command, _("There is no verb “%s”."), argument);
}

int
main(int argc, char **argv)
{
  const char *first = argc > 1 ? argv[1] : NULL;
  const NrdVerb *verb = first != NULL ? find_verb(first) : NULL;
  g_autofree char *name = g_strjoin(" ", NRD_CLI_NAME, verb != NULL ? verb->name : NULL, NULL);
  g_auto(NrdCommand) command = { .budget = NRD_BUDGET_INIT };
  g_autoptr(GError) error = NULL;

  /* Files are local paths, so GIO need not load its modules or look for a session bus. */
  g_setenv("GIO_USE_VFS", "local", TRUE);
  nrd_setup_locale();
  g_set_prgname(name);
  if (verb == NULL)
    answer_without_verb(&command, first);
  else if (nrd_arguments_parse(&command, verb, argv + 1))
    verb->function(&command);
  if (!nrd_answer_flush(&error))
    nrd_command_fail(&command, NULL, error);
  return (int)command.status;
}
