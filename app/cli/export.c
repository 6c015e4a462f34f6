#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/output.h"
#include "app/cli/verbs.h"

#include <glib/gi18n-lib.h>

static void
answer_in_json(const char *name)
{
  g_autoptr(JsonObject) answer = json_object_new();

  nrd_json_set_file_name(answer, "output", name);
  nrd_answer_json(answer);
}

static void
export_file(NrdCommand *command)
{
  const char *name = nrd_output_get_name();
  g_autoptr(NrdSnapshot) document = NULL;
  g_autoptr(GBytes) bytes = NULL;

  if (name == NULL)
    nrd_command_refuse_usage(command, _("Name the file to write with -o."));
  else if (nrd_output_check_options(command))
    document = nrd_input_read_document(command, command->operands[0]);
  if (document == NULL)
    return;
  bytes = nrd_output_encode(command, document);
  if (bytes != NULL && nrd_output_save(command, name, bytes) && command->json)
    answer_in_json(name);
}

const NrdVerb nrd_verb_export = {
  .name = "export",
  .operands = "FILE -o OUT",
  .summary = N_("Write a document as a picture or in another format"),
  .details = N_("The ending of OUT picks the format: .png, .svg, .pdf or .tex for a picture;\n"
                ".nerode, .jff (JFLAP), .att (AT&T text) or .dot (Graphviz) for the document."),
  .min_operands = 1,
  .max_operands = 1,
  .add_options = nrd_output_add_options,
  .function = export_file,
};
