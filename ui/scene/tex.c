#include "ui/scene/tex.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define PREAMBLE "\\documentclass[border=4pt]{standalone}\n\\usepackage{amsmath,amssymb}\n"

/* TeX's lengths end near 575 cm. */
#define MAX_CENTIMETRES 500.0

#define FIRST_ACCENTED 0xC0
#define LAST_ACCENTED 0x17E

/* Latin letters in that range that LaTeX's default font encoding cannot make. */
#define UNMADE_LETTERS "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų"

typedef struct {
  const char *character;
  const char *mathematics;
  const char *prose; /* NULL if it needs math mode */
} Sign;

static const Sign signs[] = {
  { "#", "\\#", "\\#" },
  { "$", "\\$", "\\$" },
  { "%", "\\%", "\\%" },
  { "&", "\\&", "\\&" },
  { "_", "\\_", "\\_" },
  { "{", "\\{", "\\{" },
  { "}", "\\}", "\\}" },
  { " ", "\\ ", "\\ " },
  { "[", "[", "{[}" },
  { "\"", "\\texttt{\"}", "\\texttt{\"}" },
  { "'", "\\mbox{'}", "'" },
  { "`", "\\mbox{`}", "{`}" },
  { "-", "\\mbox{-}", "-" },
  { "^", "\\mbox{\\^{}}", "\\^{}" },
  { "–", "\\mbox{--}", "--" },
  { "—", "\\mbox{---}", "---" },
  { "“", "\\mbox{``}", "``" },
  { "”", "\\mbox{''}", "''" },
  { "‘", "\\mbox{`}", "`" },
  { "’", "\\mbox{'}", "'" },
  { "\\", "\\backslash" },
  { "~", "{\\sim}" },
  { "<", "{<}" },
  { ">", "{>}" },
  { "|", "|" },
  { "*", "{*}", "{*}" },
  { ":", "{:}", ":" },
  { "=", "{=}", "=" },
  { "+", "{+}", "+" },
  { "′", "'" },
  { "∗", "*" },
  { "−", "{-}" },
  { "…", "\\ldots" },
  { "∅", "\\emptyset" },
  { "→", "\\to" },
  { "←", "\\gets" },
  { "⊢", "{\\vdash}" },
  { "⊣", "{\\dashv}" },
  { "⊥", "\\bot" },
  { "⊤", "\\top" },
  { "□", "\\square" },
  { "␣", "\\mbox{\\textvisiblespace}" },
  { "∪", "\\cup" },
  { "∩", "\\cap" },
  { "∈", "\\in" },
  { "¬", "\\neg" },
  { "∧", "\\wedge" },
  { "∨", "\\vee" },
  { "≤", "\\leq" },
  { "≥", "\\geq" },
  { "≠", "\\neq" },
  { "×", "\\times" },
  { "÷", "\\div" },
  { "·", "\\cdot" },
  { "⟨", "\\langle" },
  { "⟩", "\\rangle" },
  { "∞", "\\infty" },
};

/* From α and from Α, in the order of Unicode. */
static const char *const small_greek[] = {
  "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
  "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
  "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
  "\\varphi", "\\chi",  "\\psi",   "\\omega",
};

static const char *const capital_greek[] = {
  "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",       "\\Theta", "I",
  "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",    "P",       "\\Sigma",
  "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega",
};

#define SMALL_ALPHA 0x3B1
#define CAPITAL_ALPHA 0x391

/* Has no mathematics if the character needs no command. */
static Sign
find_sign(gunichar character)
{
  if (character - SMALL_ALPHA < G_N_ELEMENTS(small_greek))
    return (Sign){ .mathematics = small_greek[character - SMALL_ALPHA] };
  if (character - CAPITAL_ALPHA < G_N_ELEMENTS(capital_greek))
    return (Sign){ .mathematics = capital_greek[character - CAPITAL_ALPHA] };
  for (guint i = 0; i < G_N_ELEMENTS(signs); i++)
    if (g_utf8_get_char(signs[i].character) == character)
      return signs[i];
  return (Sign){ 0 };
}

static gboolean
is_ascii(gunichar character)
{
  return character <= G_MAXINT8;
}

static void
note_if_foreign(NrdTexWriter *self, gunichar character)
{
  if (is_ascii(character) || (character >= FIRST_ACCENTED && character <= LAST_ACCENTED &&
                              g_utf8_strchr(UNMADE_LETTERS, -1, character) == NULL))
    return;
  for (guint i = 0; i < self->foreign->len; i++)
    if (g_array_index(self->foreign, gunichar, i) == character)
      return;
  g_array_append_val(self->foreign, character);
}

static char
get_last(const GString *out)
{
  return out->str[MAX(out->len, 1) - 1];
}

static gboolean
ends_in_command(const GString *out)
{
  gsize start = out->len;

  while (start > 0 && g_ascii_isalpha(out->str[start - 1]))
    start--;
  return start > 0 && start < out->len && out->str[start - 1] == '\\';
}

static gboolean
ends_in_new_row(const GString *out)
{
  gsize length = strlen(NRD_TEX_NEW_ROW);

  return out->len >= length && g_str_equal(out->str + out->len - length, NRD_TEX_NEW_ROW);
}

/* Keeps TOKEN from being read as part of the command before it. */
static void
append_token(GString *out, const char *token)
{
  if (g_ascii_isalpha(*token) && ends_in_command(out))
    g_string_append_c(out, ' ');
  else if ((*token == '[' || *token == '*') && ends_in_new_row(out))
    g_string_append(out, "{}");
  g_string_append(out, token);
}

/* Writes the letters and other ordinary characters that AT begins with, and returns the rest. */
static const char *
write_word(NrdTexWriter *self, const char *at, NrdFace face)
{
  g_autoptr(GString) word = g_string_new(NULL);
  gboolean is_italic = face == NRD_FACE_ITALIC;

  for (; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);

    if (find_sign(character).mathematics != NULL || (is_ascii(character) && !g_ascii_isalpha(*at)))
      break;
    note_if_foreign(self, character);
    g_string_append_unichar(word, character);
  }
  if (!g_str_is_ascii(word->str))
    g_string_append_printf(self->out, "\\text%s{%s}", is_italic ? "it" : "rm", word->str);
  else if (!is_italic || word->len > 1)
    g_string_append_printf(self->out, "\\math%s{%s}", is_italic ? "it" : "rm", word->str);
  else
    append_token(self->out, word->str);
  return at;
}

static void
write_run(NrdTexWriter *self, const char *string, NrdFace face)
{
  for (const char *at = string; *at != '\0';) {
    gunichar character = g_utf8_get_char(at);
    const char *command = find_sign(character).mathematics;

    if (command == NULL && (!is_ascii(character) || g_ascii_isalpha(*at))) {
      at = write_word(self, at, face);
      continue;
    }
    /* A prime is a superscript, and a base can have only one. */
    if (g_strcmp0(command, "'") == 0 && get_last(self->out) == '}')
      g_string_append(self->out, "{}");
    append_token(self->out, command != NULL ? command : (char[]){ *at, '\0' });
    at = g_utf8_next_char(at);
  }
}

/* The command for a run that is an operator, which TeX spaces by itself; otherwise NULL. */
static const char *
get_operator(const NrdText *text, const NrdRun *run)
{
  const char *string = nrd_text_get_string(text, run);

  if (!nrd_run_follows_space(run))
    return NULL;
  if (g_str_equal(string, "|"))
    return "\\mid";
  if (g_str_equal(string, "∗"))
    return "\\ast";
  return g_str_equal(string, "+") ? "+" : NULL;
}

static void
write_space(NrdTexWriter *self, const NrdText *text, const NrdRun *run)
{
  gboolean is_automatic = get_last(self->out) == ',' || get_operator(text, run) != NULL ||
                          get_operator(text, run - 1) != NULL;

  g_string_append(self->out, is_automatic ? " " : "\\ ");
}

static void
write_line(NrdTexWriter *self, const NrdText *text, const NrdTextLine *line)
{
  NrdLevel level = NRD_LEVEL_BASE;

  for (guint i = 0; i < line->n_runs; i++) {
    const NrdRun *run = nrd_text_get_run(text, line->first_run + i);
    const char *command = get_operator(text, run);

    if (run->level != level && level != NRD_LEVEL_BASE)
      g_string_append_c(self->out, '}');
    if (i > 0 && nrd_run_follows_space(run))
      write_space(self, text, run);
    if (run->level != level && run->level != NRD_LEVEL_BASE) {
      if (get_last(self->out) == '\'' && run->level == NRD_LEVEL_SUPERSCRIPT)
        g_string_append(self->out, "{}");
      g_string_append(self->out, run->level == NRD_LEVEL_SUBSCRIPT ? "_{" : "^{");
    }
    level = run->level;
    if (command != NULL)
      g_string_append(self->out, command);
    else
      write_run(self, nrd_text_get_string(text, run), run->face);
  }
  if (level != NRD_LEVEL_BASE)
    g_string_append_c(self->out, '}');
}

static void
write_prose_run(NrdTexWriter *self, const char *string)
{
  for (const char *at = string; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    Sign sign = find_sign(character);

    if (sign.prose != NULL) {
      g_string_append(self->out, sign.prose);
    } else if (sign.mathematics != NULL) {
      g_string_append_printf(self->out, "$%s$", sign.mathematics);
    } else {
      note_if_foreign(self, character);
      g_string_append_unichar(self->out, character);
    }
  }
}

void
nrd_tex_write_mathematics(NrdTexWriter *self, const NrdText *text, const char *separator)
{
  for (guint index = 0; index < text->lines->len; index++) {
    if (index > 0)
      g_string_append(self->out, separator);
    write_line(self, text, nrd_text_get_line(text, index));
  }
}

void
nrd_tex_write_prose(NrdTexWriter *self, const NrdText *text)
{
  for (guint index = 0; index < text->lines->len; index++) {
    const NrdTextLine *line = nrd_text_get_line(text, index);

    if (index > 0)
      g_string_append(self->out, "\\\\");
    for (guint i = 0; i < line->n_runs; i++) {
      const NrdRun *run = nrd_text_get_run(text, line->first_run + i);

      if (i > 0 && nrd_run_follows_space(run))
        g_string_append_c(self->out, ' ');
      write_prose_run(self, nrd_text_get_string(text, run));
    }
  }
}

/* Makes pdfLaTeX print the number of each foreign character, not stop. */
static void
declare_foreign(const NrdTexWriter *self, GString *preamble)
{
  g_string_append(preamble, "\\ifdefined\\DeclareUnicodeCharacter\n");
  for (guint i = 0; i < self->foreign->len; i++) {
    gunichar character = g_array_index(self->foreign, gunichar, i);

    g_string_append_printf(preamble, "  \\DeclareUnicodeCharacter{%04X}{{[U+%04X]}}\n", character,
                           character);
  }
  g_string_append(preamble, "\\fi\n");
}

gboolean
nrd_tex_check_size(NrdRect bounds, GError **error)
{
  if (MAX(bounds.width, bounds.height) * NRD_TEX_CM_PER_UNIT <= MAX_CENTIMETRES)
    return TRUE;
  g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
              _("This picture is larger than TeX can measure. Choose SVG or PDF."));
  return FALSE;
}

GBytes *
nrd_tex_make_document(const NrdTexWriter *self, const char *preamble, GPtrArray *warnings)
{
  GString *document = g_string_new(PREAMBLE);

  g_string_append(document, preamble);
  if (self->foreign->len > 0) {
    nrd_warn(warnings, _("pdfLaTeX does not know some of the characters, and will print "
                         "their numbers unless you change the preamble."));
    declare_foreign(self, document);
  }
  g_string_append_printf(document, "\\begin{document}\n%s\\end{document}\n", self->out->str);
  return g_string_free_to_bytes(document);
}
