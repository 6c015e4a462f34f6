/* A block of text: runs in one style each, broken into lines. It is plain data, measured in ems, so
 * it belongs to no thread and can be resized by changing SIZE.
 *
 * Append to it, call nrd_text_break_lines(), and then read the fields. */
#pragma once

#include "ui/scene/font.h"
#include "ui/scene/geometry.h"

/* The size of subscripts and exponents. */
#define NRD_SCRIPT_SCALE 0.72

typedef enum {
  NRD_LEVEL_BASE,
  NRD_LEVEL_SUBSCRIPT,
  NRD_LEVEL_SUPERSCRIPT,
} NrdLevel;

/* What stands between a run and the one before it. */
typedef enum {
  NRD_JOINT_NONE,
  NRD_JOINT_BREAK, /* nothing, but a line may end here */
  NRD_JOINT_FIXED_SPACE,
  NRD_JOINT_SPACE, /* a space, or the end of a line */
  NRD_JOINT_NEW_LINE,
} NrdJoint;

typedef enum {
  NRD_ALIGN_START,
  NRD_ALIGN_CENTRE,
  NRD_ALIGN_END,
} NrdAlign;

typedef struct {
  guint offset; /* see nrd_text_get_string() */
  NrdFace face;
  NrdLevel level;
  NrdJoint joint;
  double padding; /* added to its joint */
  NrdMetrics metrics;
  double x; /* from the start of its line */
} NrdRun;

typedef struct {
  guint first_run;
  guint n_runs;
  double width;
} NrdTextLine;

typedef struct {
  double size;    /* of an em */
  double leading; /* from one baseline to the next */
  NrdAlign align;
  GArray *runs;  /* NrdRun */
  GArray *lines; /* NrdTextLine */
  double width;
  double ascent;  /* of the first line */
  double descent; /* of the last */

  /*< private >*/
  GString *strings;
  NrdJoint next_joint;
  double next_padding;
} NrdText;

NrdText *nrd_text_new(double size, NrdAlign align);
NrdText *nrd_text_ref(NrdText *self);
void nrd_text_unref(NrdText *self);

/* A character that cannot be printed is replaced by something that can. */
void nrd_text_append_character(NrdText *self, gunichar character, NrdFace face, NrdLevel level);
void nrd_text_append(NrdText *self, const char *string, NrdFace face, NrdLevel level);

/* Sets what comes before the next character, unless something stronger already does. */
void nrd_text_join(NrdText *self, NrdJoint joint);

/* Widens the joint that has just been set. */
void nrd_text_pad(NrdText *self, double ems);

/* Measures the text, in lines no wider than MAX_WIDTH ems where it can be broken. It may be called
 * again. */
void nrd_text_break_lines(NrdText *self, double max_width);

/* The same, but evens the lines out, so that the last is not left short. */
void nrd_text_balance_lines(NrdText *self, double max_width);

/* Its size in the scene's units, at the origin. */
NrdRect nrd_text_get_box(const NrdText *self);

const NrdRun *nrd_text_get_run(const NrdText *self, guint index);
const NrdTextLine *nrd_text_get_line(const NrdText *self, guint index);
const char *nrd_text_get_string(const NrdText *self, const NrdRun *run);

/* The point of a line's baseline that the alignment holds fixed, when the text fills BOX. */
NrdPoint nrd_text_get_anchor(const NrdText *self, NrdRect box, guint line);

/* The left end of the same baseline. */
NrdPoint nrd_text_get_origin(const NrdText *self, NrdRect box, guint line);

gboolean nrd_run_follows_space(const NrdRun *self);

/* The room, besides any space, between a run and the one before it on the same line. */
double nrd_run_get_kern(const NrdRun *self, const NrdRun *previous);

/* How far below the baseline the level is set, in ems of the text. */
double nrd_level_get_drop(NrdLevel level);
double nrd_level_get_scale(NrdLevel level);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdText, nrd_text_unref)
