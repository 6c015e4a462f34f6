#include "config.h"

#include "ui/panels/run-bar.h"

#include "ui/scene/markup.h"
#include "ui/views/tape.h"

#include <glib/gi18n-lib.h>

#define MILLISECONDS_PER_SECOND 1000

struct _NrdRunBar {
  AdwBin parent_instance;

  NrdTape *tape;
  GtkLabel *description;
  GtkButton *play_button;
  GtkAdjustment *step;
  GtkAdjustment *speed;

  GSettings *settings;
  NrdSnapshot *machine;
  GArray *word;
  NrdRun *run;
  guint timer;
};

G_DEFINE_FINAL_TYPE(NrdRunBar, nrd_run_bar, ADW_TYPE_BIN)

static guint moved_signal;
static guint closed_signal;

static guint
get_index(NrdRunBar *self)
{
  return (guint)(gtk_adjustment_get_value(self->step) + 0.5);
}

static gboolean
is_at_end(NrdRunBar *self)
{
  return get_index(self) + 1 >= nrd_run_get_n_frames(self->run);
}

static NrdMark
get_mark(NrdRunBar *self)
{
  if (!is_at_end(self))
    return NRD_MARK_ACTIVE;
  return nrd_run_get_accepting_path(self->run) != NULL ? NRD_MARK_ACCEPTED : NRD_MARK_REJECTED;
}

static void
show_step(NrdRunBar *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  g_autofree char *sentence = NULL;
  g_autofree char *markup = NULL;

  if (self->run == NULL)
    return;
  sentence = nrd_run_describe_frame(self->run, get_index(self));
  markup = nrd_sentence_to_markup(sentence);
  gtk_label_set_markup(self->description, markup);
  nrd_tape_show(self->tape, self->word, nrd_run_get_frame(self->run, get_index(self)).position,
                get_mark(self));
  gtk_widget_action_set_enabled(widget, "run.first", get_index(self) > 0);
  gtk_widget_action_set_enabled(widget, "run.back", get_index(self) > 0);
  gtk_widget_action_set_enabled(widget, "run.next", !is_at_end(self));
  gtk_widget_action_set_enabled(widget, "run.last", !is_at_end(self));
  g_signal_emit(self, moved_signal, 0);
}

static void
show_playing(NrdRunBar *self, gboolean playing)
{
  gtk_button_set_icon_name(self->play_button, playing ? "media-playback-pause-symbolic"
                                                      : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text(GTK_WIDGET(self->play_button), playing ? _("Pause") : _("Play"));
}

static void
pause_run(NrdRunBar *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  show_playing(self, FALSE);
}

static void
go_to(NrdRunBar *self, guint index)
{
  pause_run(self);
  gtk_adjustment_set_value(self->step, index);
}

static void schedule_step(NrdRunBar *self);

static void
on_timer(gpointer data)
{
  NrdRunBar *self = data;

  self->timer = 0;
  gtk_adjustment_set_value(self->step, get_index(self) + 1);
  schedule_step(self);
}

/* A step at a time, so that a change of speed takes effect at once. */
static void
schedule_step(NrdRunBar *self)
{
  double interval = MILLISECONDS_PER_SECOND / gtk_adjustment_get_value(self->speed);

  g_clear_handle_id(&self->timer, g_source_remove);
  if (!is_at_end(self))
    self->timer = g_timeout_add_once((guint)interval, on_timer, self);
  show_playing(self, self->timer != 0);
}

static void
on_first(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_RUN_BAR(widget), 0);
}

static void
on_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_RUN_BAR(widget), get_index(NRD_RUN_BAR(widget)) - 1);
}

static void
on_next(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_RUN_BAR(widget), get_index(NRD_RUN_BAR(widget)) + 1);
}

static void
on_last(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_RUN_BAR(widget), G_MAXUINT);
}

static void
on_play_clicked(NrdRunBar *self)
{
  if (self->timer != 0)
    pause_run(self);
  else
    nrd_run_bar_play(self);
}

static void
on_close_clicked(NrdRunBar *self)
{
  nrd_run_bar_clear(self);
  g_signal_emit(self, closed_signal, 0);
}

static void
forget_run(NrdRunBar *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->run, nrd_run_free);
  g_clear_pointer(&self->word, g_array_unref);
  g_clear_pointer(&self->machine, nrd_snapshot_unref);
}

static void
nrd_run_bar_dispose(GObject *object)
{
  forget_run(NRD_RUN_BAR(object));
  g_clear_object(&NRD_RUN_BAR(object)->settings);
  G_OBJECT_CLASS(nrd_run_bar_parent_class)->dispose(object);
}

static void
nrd_run_bar_class_init(NrdRunBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_run_bar_dispose;
  moved_signal = g_signal_new("moved", NRD_TYPE_RUN_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
  closed_signal = g_signal_new("closed", NRD_TYPE_RUN_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  g_type_ensure(NRD_TYPE_TAPE);
  gtk_widget_class_set_css_name(widget_class, "runbar");
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/run-bar.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdRunBar, tape);
  gtk_widget_class_bind_template_child(widget_class, NrdRunBar, description);
  gtk_widget_class_bind_template_child(widget_class, NrdRunBar, play_button);
  gtk_widget_class_bind_template_child(widget_class, NrdRunBar, step);
  gtk_widget_class_bind_template_child(widget_class, NrdRunBar, speed);
  gtk_widget_class_bind_template_callback(widget_class, show_step);
  gtk_widget_class_bind_template_callback(widget_class, on_play_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_close_clicked);
  gtk_widget_class_install_action(widget_class, "run.first", NULL, on_first);
  gtk_widget_class_install_action(widget_class, "run.back", NULL, on_back);
  gtk_widget_class_install_action(widget_class, "run.next", NULL, on_next);
  gtk_widget_class_install_action(widget_class, "run.last", NULL, on_last);
}

static void
nrd_run_bar_init(NrdRunBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->settings = g_settings_new(NRD_APP_ID);
  g_settings_bind(self->settings, "play-speed", self->speed, "value", G_SETTINGS_BIND_DEFAULT);
}

void
nrd_run_bar_show_run(NrdRunBar *self, const NrdSnapshot *machine, const NrdJudgement *judgement,
                     NrdRun *run, gboolean resume)
{
  guint last = nrd_run_get_n_frames(run) - 1;
  guint index = resume && self->run != NULL && !is_at_end(self) ? get_index(self) : last;

  pause_run(self);
  forget_run(self);
  gtk_adjustment_set_upper(self->step, last);
  gtk_adjustment_set_value(self->step, index);
  self->machine = nrd_snapshot_ref(machine);
  self->word = g_array_ref(judgement->word);
  self->run = run;
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  show_step(self);
}

void
nrd_run_bar_clear(NrdRunBar *self)
{
  forget_run(self);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
  g_signal_emit(self, moved_signal, 0);
}

void
nrd_run_bar_rewind(NrdRunBar *self)
{
  go_to(self, 0);
}

void
nrd_run_bar_play(NrdRunBar *self)
{
  if (self->run == NULL)
    return;
  if (is_at_end(self))
    go_to(self, 0);
  schedule_step(self);
}

/* The whole accepting path, and the accepting states that it ends among. */
static void
mark_acceptance(NrdRunBar *self, NrdFrame frame, NrdMarks *marks)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(self->machine);
  const GArray *path = nrd_run_get_accepting_path(self->run);

  nrd_marks_set_transitions(marks, machine, (const guint32 *)path->data, path->len,
                            NRD_MARK_ACCEPTED);
  for (guint i = 0; i < frame.n_states; i++)
    nrd_marks_set(marks, nrd_hit_state(frame.states[i]),
                  nrd_machine_is_accepting(machine, frame.states[i]) ? NRD_MARK_ACCEPTED
                                                                     : NRD_MARK_ACTIVE);
}

NrdMarks *
nrd_run_bar_get_marks(NrdRunBar *self)
{
  NrdMarks *marks = NULL;
  NrdFrame frame;

  if (self->run == NULL)
    return NULL;
  marks = nrd_marks_new();
  frame = nrd_run_get_frame(self->run, get_index(self));
  nrd_marks_set_transitions(marks, nrd_snapshot_get_machine(self->machine), frame.transitions,
                            frame.n_transitions, NRD_MARK_ACTIVE);
  /* A run that is stuck shows where. */
  if (is_at_end(self) && frame.n_states == 0 && get_index(self) > 0)
    frame = nrd_run_get_frame(self->run, get_index(self) - 1);
  if (get_mark(self) == NRD_MARK_ACCEPTED)
    mark_acceptance(self, frame, marks);
  else
    nrd_marks_set_states(marks, frame.states, frame.n_states, get_mark(self));
  return marks;
}
