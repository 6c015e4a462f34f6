/* Prints docs/operations.md, from the table of operations. */
#include "app/cli/operation-names.h"

#include <stdio.h>
#include <stdlib.h>

static const char introduction[] =
    "# Operations\n"
    "\n"
    "Each is in the Transform panel, and on the [command line](command-line.md#apply) as\n"
    "`nerode-cli apply OPERATION FILE`. The first method of an operation is its default. Each\n"
    "shows its steps, which `--explain OUT.md` writes.\n"
    "\n"
    "`ninja -C build update-operations-page` makes this page from the table in `core/operations`.\n";

static void
print_options(const NrdOperation *operation)
{
  for (const NrdParameter *row = operation->parameters; row != NULL && row->name != NULL; row++) {
    if (row->example != NULL)
      printf("<br>`--%s '%s'`: %s%s", row->name, row->example, row->title,
             row->required ? " (required)" : "");
    else
      printf("<br>`--%s`: %s", row->name, row->title);
  }
  for (const NrdMethod *row = operation->methods; row != NULL && row->name != NULL; row++)
    printf("<br>`--method %s`: %s", row->name, row->title);
}

static void
print_kinds(NrdKinds kinds)
{
  g_auto(GStrv) names = nrd_operation_list_kinds(&(NrdOperation){ .kinds = kinds });
  g_autofree char *joined = g_strjoinv(", ", names);

  fputs(joined, stdout);
}

static void
print_operation(const NrdOperation *operation)
{
  printf("| `%s` | ", operation->name);
  print_kinds(operation->kinds);
  if (operation->n_operands > 1) {
    fputs("; then ", stdout);
    print_kinds(operation->second_kinds);
  }
  printf(" | **%s**%s. %s", operation->title,
         operation->gives == NRD_GIVES_REPORT ? " (a report)" : "", operation->summary);
  print_options(operation);
  puts(" |");
}

int
main(void)
{
  const char *family = "";

  fputs(introduction, stdout);
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    if (!g_str_equal(family, nrd_operations_get_family_title(i))) {
      family = nrd_operations_get_family_title(i);
      printf("\n## %s\n\n| Name | Takes | |\n|---|---|---|\n", family);
    }
    print_operation(nrd_operations_get(i));
  }
  return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
