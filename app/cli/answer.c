#include "app/cli/answer.h"

#include "core/base/error.h"
#include "core/base/token.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

/* The errno of the first write that failed. */
static int failure;

static void
append_field(GString *line, const char *field)
{
  if (strpbrk(field, "\t\n\r") != NULL) {
    g_autofree char *valid = g_utf8_make_valid(field, -1);

    nrd_token_append_quoted(line, valid);
  } else {
    g_string_append(line, field);
  }
}

static void
write_block(const void *block, gsize size)
{
  if (failure == 0 && size > 0 && fwrite(block, 1, size, stdout) != size)
    failure = errno;
}

void
nrd_answer_text(const char *text)
{
  write_block(text, strlen(text));
}

void
nrd_answer_bytes(GBytes *bytes)
{
  write_block(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

void
nrd_answer_fields(const char *first, ...)
{
  g_autoptr(GString) line = g_string_new(NULL);
  const char *field = NULL;
  va_list rest;

  append_field(line, first);
  va_start(rest, first);
  while ((field = va_arg(rest, const char *)) != NULL) {
    g_string_append_c(line, '\t');
    append_field(line, field);
  }
  va_end(rest);
  g_string_append_c(line, '\n');
  nrd_answer_text(line->str);
}

void
nrd_answer_json(JsonObject *object)
{
  g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
  g_autofree char *text = json_to_string(root, FALSE);

  nrd_answer_text(text);
  nrd_answer_text("\n");
}

gboolean
nrd_answer_flush(GError **error)
{
  if (failure == 0 && fflush(stdout) == EOF)
    failure = errno;
  if (failure != 0)
    return nrd_fail(error, _("The answer could not be written: %s."), g_strerror(failure));
  return TRUE;
}

gboolean
nrd_answer_has_failed(void)
{
  return failure != 0;
}

void
nrd_json_set_file_name(JsonObject *object, const char *member, const char *name)
{
  g_autofree char *valid = g_utf8_make_valid(name, -1);

  json_object_set_string_member(object, member, valid);
}

void
nrd_json_set_strings(JsonObject *object, const char *member, char *const *strings)
{
  JsonArray *array = json_array_new();

  for (; *strings != NULL; strings++)
    json_array_add_string_element(array, *strings);
  json_object_set_array_member(object, member, array);
}
