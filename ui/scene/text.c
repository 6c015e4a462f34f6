#include "ui/scene/text.h"

/* In ems. Every line is taken to be at least this tall, so that neighbours share a baseline. */
#define MIN_ASCENT 0.70
#define MIN_DESCENT 0.18
#define LEADING 1.15
#define AFTER_SCRIPT 0.04
#define SUBSCRIPT_DROP 0.2
#define SUPERSCRIPT_DROP (-0.38)

/* Longer runs are cut, so that even text without spaces can be wrapped. */
#define MAX_RUN_BYTES 48
#define BALANCING_ROUNDS 5

#define REPLACEMENT_CHARACTER 0xFFFD

static void
clear_text(gpointer data)
{
  NrdText *self = data;

  g_array_unref(self->runs);
  g_array_unref(self->lines);
  g_string_free(self->strings, TRUE);
}

static gboolean
is_printable(gunichar character)
{
  GUnicodeType type = g_unichar_type(character);

  return type != G_UNICODE_CONTROL && type != G_UNICODE_UNASSIGNED &&
         type != G_UNICODE_LINE_SEPARATOR && type != G_UNICODE_PARAGRAPH_SEPARATOR;
}

static gboolean
may_break_before(const NrdRun *run)
{
  return run->joint != NRD_JOINT_NONE && run->joint != NRD_JOINT_FIXED_SPACE;
}

/* Makes the last run one that CHARACTER can join. */
static void
prepare_run(NrdText *self, gunichar character, NrdFace face, NrdLevel level)
{
  NrdRun run = { .face = face, .level = level };

  if (self->runs->len > 0 && self->next_joint == NRD_JOINT_NONE) {
    const NrdRun *last = nrd_text_get_run(self, self->runs->len - 1);

    if (g_unichar_iszerowidth(character))
      return;
    if (self->strings->len - last->offset >= MAX_RUN_BYTES)
      self->next_joint = NRD_JOINT_BREAK;
    else if (last->face == face && last->level == level)
      return;
  }
  g_string_append_c(self->strings, '\0');
  run.offset = self->strings->len;
  run.joint = self->next_joint;
  run.padding = self->next_padding;
  self->next_joint = NRD_JOINT_NONE;
  self->next_padding = 0;
  g_array_append_val(self->runs, run);
}

static void
measure_runs(NrdText *self)
{
  for (guint i = 0; i < self->runs->len; i++) {
    NrdRun *run = &g_array_index(self->runs, NrdRun, i);
    NrdMetrics metrics = nrd_font_measure(run->face, nrd_text_get_string(self, run));
    double scale = nrd_level_get_scale(run->level);
    double drop = nrd_level_get_drop(run->level);

    run->metrics = (NrdMetrics){ metrics.advance * scale, metrics.overhang * scale,
                                 metrics.ascent * scale - drop, metrics.descent * scale + drop };
  }
}

/* The room between the run at INDEX and the one before it on the same line. */
static double
measure_joint(const NrdText *self, guint index)
{
  const NrdRun *run = nrd_text_get_run(self, index);

  return nrd_run_get_kern(run, run - 1) +
         (nrd_run_follows_space(run) ? nrd_font_measure(NRD_FACE_UPRIGHT, " ").advance : 0);
}

/* Adds runs to LINE, up to the next place where it may end. */
static void
extend_line(NrdText *self, NrdTextLine *line)
{
  guint index = line->first_run + line->n_runs;

  do {
    NrdRun *run = &g_array_index(self->runs, NrdRun, index);

    run->x = line->n_runs > 0 ? line->width + measure_joint(self, index) : 0;
    line->width = run->x + run->metrics.advance;
    line->n_runs++;
    index++;
  } while (index < self->runs->len && !may_break_before(nrd_text_get_run(self, index)));
}

static NrdTextLine
fill_line(NrdText *self, guint first_run, double max_width)
{
  NrdTextLine line = { .first_run = first_run };

  extend_line(self, &line);
  while (first_run + line.n_runs < self->runs->len &&
         nrd_text_get_run(self, first_run + line.n_runs)->joint != NRD_JOINT_NEW_LINE) {
    NrdTextLine longer = line;

    extend_line(self, &longer);
    if (longer.width > max_width)
      break;
    line = longer;
  }
  return line;
}

static void
add_line(NrdText *self, NrdTextLine line)
{
  self->width = MAX(self->width, line.width);
  self->descent = MIN_DESCENT;
  for (guint i = 0; i < line.n_runs; i++) {
    const NrdMetrics *metrics = &nrd_text_get_run(self, line.first_run + i)->metrics;

    if (self->lines->len == 0)
      self->ascent = MAX(self->ascent, metrics->ascent);
    self->descent = MAX(self->descent, metrics->descent);
  }
  g_array_append_val(self->lines, line);
}

static void
fill_lines(NrdText *self, double max_width)
{
  g_array_set_size(self->lines, 0);
  self->width = 0;
  self->ascent = MIN_ASCENT;
  for (guint next = 0; next < self->runs->len;) {
    NrdTextLine line = fill_line(self, next, max_width);

    add_line(self, line);
    next += line.n_runs;
  }
}

static double
get_share(NrdAlign align)
{
  static const double shares[] = { 0, NRD_HALFWAY, 1 };

  return shares[align];
}

NrdText *
nrd_text_new(double size, NrdAlign align)
{
  NrdText *self = g_atomic_rc_box_new0(NrdText);

  self->size = size;
  self->leading = LEADING;
  self->align = align;
  self->runs = g_array_new(FALSE, FALSE, sizeof(NrdRun));
  self->lines = g_array_new(FALSE, FALSE, sizeof(NrdTextLine));
  self->strings = g_string_new(NULL);
  return self;
}

NrdText *
nrd_text_ref(NrdText *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_text_unref(NrdText *self)
{
  g_atomic_rc_box_release_full(self, clear_text);
}

void
nrd_text_append_character(NrdText *self, gunichar character, NrdFace face, NrdLevel level)
{
  prepare_run(self, character, face, level);
  if (character == '\t')
    g_string_append(self->strings, "\\t");
  else if (character == '\n')
    g_string_append(self->strings, "\\n");
  else
    g_string_append_unichar(self->strings,
                            is_printable(character) ? character : REPLACEMENT_CHARACTER);
}

void
nrd_text_append(NrdText *self, const char *string, NrdFace face, NrdLevel level)
{
  for (const char *at = string; *at != '\0'; at = g_utf8_next_char(at))
    nrd_text_append_character(self, g_utf8_get_char(at), face, level);
}

void
nrd_text_join(NrdText *self, NrdJoint joint)
{
  self->next_joint = MAX(self->next_joint, joint);
}

void
nrd_text_pad(NrdText *self, double ems)
{
  self->next_padding = ems;
}

void
nrd_text_break_lines(NrdText *self, double max_width)
{
  measure_runs(self);
  fill_lines(self, max_width);
}

void
nrd_text_balance_lines(NrdText *self, double max_width)
{
  double too_narrow = 0;
  guint n_lines = 0;

  nrd_text_break_lines(self, max_width);
  n_lines = self->lines->len;
  if (n_lines < 2)
    return;
  for (guint round = 0; round < BALANCING_ROUNDS; round++) {
    double width = (too_narrow + max_width) / 2;

    fill_lines(self, width);
    if (self->lines->len > n_lines)
      too_narrow = width;
    else
      max_width = width;
  }
  fill_lines(self, max_width);
}

NrdRect
nrd_text_get_box(const NrdText *self)
{
  double height = self->ascent + (MAX(self->lines->len, 1) - 1) * self->leading + self->descent;

  return (NrdRect){ 0, 0, self->width * self->size, height * self->size };
}

const NrdRun *
nrd_text_get_run(const NrdText *self, guint index)
{
  return &g_array_index(self->runs, NrdRun, index);
}

const NrdTextLine *
nrd_text_get_line(const NrdText *self, guint index)
{
  return &g_array_index(self->lines, NrdTextLine, index);
}

const char *
nrd_text_get_string(const NrdText *self, const NrdRun *run)
{
  return self->strings->str + run->offset;
}

NrdPoint
nrd_text_get_anchor(const NrdText *self, NrdRect box, guint line)
{
  return (NrdPoint){ box.x + box.width * get_share(self->align),
                     box.y + (self->ascent + line * self->leading) * self->size };
}

NrdPoint
nrd_text_get_origin(const NrdText *self, NrdRect box, guint line)
{
  NrdPoint origin = nrd_text_get_anchor(self, box, line);

  origin.x -= nrd_text_get_line(self, line)->width * self->size * get_share(self->align);
  return origin;
}

gboolean
nrd_run_follows_space(const NrdRun *self)
{
  return self->joint == NRD_JOINT_SPACE || self->joint == NRD_JOINT_FIXED_SPACE;
}

double
nrd_run_get_kern(const NrdRun *self, const NrdRun *previous)
{
  if (nrd_run_follows_space(self))
    return self->padding;
  if (previous->level != NRD_LEVEL_BASE && self->level == NRD_LEVEL_BASE)
    return AFTER_SCRIPT;
  /* A leaning letter needs room before what is upright, but a subscript tucks in under it. */
  return self->level == NRD_LEVEL_SUBSCRIPT || self->face == previous->face
             ? 0
             : previous->metrics.overhang;
}

double
nrd_level_get_drop(NrdLevel level)
{
  static const double drops[] = { 0, SUBSCRIPT_DROP, SUPERSCRIPT_DROP };

  return drops[level];
}

double
nrd_level_get_scale(NrdLevel level)
{
  return level == NRD_LEVEL_BASE ? 1 : NRD_SCRIPT_SCALE;
}
