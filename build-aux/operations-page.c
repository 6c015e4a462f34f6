/* Prints docs/operations.md, from the table of operations. */
#include "app/cli/operation-names.h"

#include <stdio.h>
#include <stdlib.h>

static const char introduction[] =
    "# Operations\n"
    "\n"
    "Each is in the Transform panel, and on the [command line](command-line.md#apply) as\n"
    "`nerode-cli apply OPERATION FILE`. The first method of an operation is its default.\n"
    "\n"
    "`ninja -C build update-operations-page` makes this page from the table in `core/operations`.\n";

static void
print_options(const NrdOperation *operation)
{
  if (operation->methods == NULL && operation->parameters == NULL && !operation->explains)
    return;
  printf("\n| Option | Meaning |\n|---|---|\n");
  for (const NrdMethod *row = operation->methods; row != NULL && row->name != NULL; row++)
    printf("| `--method %s` | %s |\n", row->name, row->title);
  for (const NrdParameter *row = operation->parameters; row != NULL && row->name != NULL; row++)
    printf("| `--%s` | %s |\n", row->name, row->title);
  if (operation->explains)
    printf("| `--explain OUT.md` | Write the steps too |\n");
}

static void
print_operation(const NrdOperation *operation)
{
  g_auto(GStrv) kinds = nrd_operation_list_kinds(operation);
  g_autofree char *joined = g_strjoinv("`, `", kinds);

  printf("\n## `%s`: %s\n\n%s\n\n", operation->name, operation->title, operation->summary);
  printf("Takes %s: `%s`.\n", operation->n_operands == 1 ? "one document" : "two documents",
         joined);
  print_options(operation);
}

int
main(void)
{
  fputs(introduction, stdout);
  for (guint i = 0; i < nrd_operations_get_count(); i++)
    print_operation(nrd_operations_get(i));
  return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
