#include "app/cli/answer.h"
#include "app/cli/input.h"
#include "app/cli/verbs.h"
#include "core/base/token.h"
#include "core/operations/properties.h"

#include <glib/gi18n-lib.h>

/* What one property of a listing may spend: enough for the classroom, and soon used up. */
#define LISTING_MAX_STATES 100000
#define LISTING_MAX_STEPS 20000000
#define LISTING_MAX_MEGABYTES 64

typedef struct {
  NrdCommand *command;
  const char *source;
  const NrdSnapshot *document;
  JsonObject *json; /* NULL for text */
} Inquiry;

static char *
spell_names(GVariant *value)
{
  g_autofree const char **names = g_variant_get_strv(value, NULL);
  GString *text = g_string_new(NULL);

  for (guint i = 0; names[i] != NULL; i++) {
    if (i > 0)
      g_string_append_c(text, ' ');
    nrd_token_append(text, names[i]);
  }
  return g_string_free(text, FALSE);
}

/* VALUE, here and below, is NULL if a limit was reached. */
static char *
spell_value(GVariant *value)
{
  if (value == NULL)
    return g_strdup(nrd_verdict_get_keyword(NRD_VERDICT_UNKNOWN));
  if (g_variant_is_of_type(value, G_VARIANT_TYPE_STRING))
    return g_variant_dup_string(value, NULL);
  if (g_variant_is_of_type(value, G_VARIANT_TYPE_STRING_ARRAY))
    return spell_names(value);
  return g_variant_print(value, FALSE);
}

static void
answer(const Inquiry *inquiry, const char *key, GVariant *value)
{
  g_autofree char *text = spell_value(value);

  if (inquiry->json != NULL && value == NULL)
    json_object_set_null_member(inquiry->json, key);
  else if (inquiry->json != NULL)
    json_object_set_member(inquiry->json, key, json_gvariant_serialize(value));
  else if (inquiry->command->n_operands > 1)
    nrd_answer_fields(text, NULL);
  else
    nrd_answer_fields(key, text, NULL);
}

static gboolean
is_limit(const GError *error)
{
  return g_error_matches(error, NRD_ERROR, NRD_ERROR_LIMIT);
}

static void
answer_one(const Inquiry *inquiry, const NrdProperty *property)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GVariant) value =
      nrd_property_compute(property, inquiry->document, &inquiry->command->budget, &error);

  if (value != NULL || is_limit(error))
    answer(inquiry, property->key, value);
  if (value == NULL)
    nrd_command_fail(inquiry->command, inquiry->source, error);
}

static void
note_cost(const Inquiry *inquiry, const char *key)
{
  g_autofree char *note =
      g_strdup_printf(_("“%s” takes longer than a listing allows. Ask for it alone."), key);

  nrd_report_note(inquiry->source, NRD_NOWHERE, note);
}

static void
list_property(const Inquiry *inquiry, const NrdProperty *property)
{
  NrdCommand *command = inquiry->command;
  NrdBudget small = { .max_states = LISTING_MAX_STATES,
                      .max_steps = LISTING_MAX_STEPS,
                      .max_megabytes = LISTING_MAX_MEGABYTES };
  NrdBudget *budget = command->chose_limits ? &command->budget : &small;
  g_autoptr(GError) error = NULL;
  g_autoptr(GVariant) value = nrd_property_compute(property, inquiry->document, budget, &error);

  if (value != NULL || is_limit(error))
    answer(inquiry, property->key, value);
  if (is_limit(error) && command->chose_limits)
    nrd_command_fail(command, inquiry->source, error);
  else if (is_limit(error))
    note_cost(inquiry, property->key);
}

static void
refuse_key(NrdCommand *command, const char *key)
{
  g_autoptr(GString) keys = g_string_new(NULL);

  for (guint i = 0; i < nrd_properties_get_count(); i++)
    g_string_append_printf(keys, i > 0 ? ", %s" : "%s", nrd_properties_get(i)->key);
  nrd_command_refuse(command, NULL, _("There is no property “%s”. The properties are: %s."), key,
                     keys->str);
}

static void
describe_file(NrdCommand *command)
{
  const char *key = command->operands[1];
  const NrdProperty *property = key != NULL ? nrd_properties_find(key) : NULL;
  g_autoptr(NrdSnapshot) document = NULL;
  g_autoptr(JsonObject) json = command->json ? json_object_new() : NULL;
  Inquiry inquiry = { command, command->operands[0], NULL, json };

  if (key != NULL && property == NULL) {
    refuse_key(command, key);
    return;
  }
  inquiry.document = document = nrd_input_read_document(command, inquiry.source);
  if (document == NULL)
    return;
  if (property != NULL)
    answer_one(&inquiry, property);
  else
    for (guint i = 0; i < nrd_properties_get_count(); i++)
      list_property(&inquiry, nrd_properties_get(i));
  if (json != NULL && command->status != NRD_EXIT_BAD_INPUT)
    nrd_answer_json(json);
}

const NrdVerb nrd_verb_info = {
  .name = "info",
  .operands = "FILE [KEY]",
  .summary = N_("Show a document’s properties, or one value alone"),
  .details = N_("Without KEY, prints a key and its value on each line. A costly property may be\n"
                "“unknown” there, to keep the listing quick: ask for it alone."),
  .min_operands = 1,
  .max_operands = 2,
  .function = describe_file,
};
