#include "ui/scene/layout-contest.h"

#include "ui/scene/layout-anneal.h"
#include "ui/scene/layout-graphviz.h"
#include "ui/scene/layout-lattice.h"
#include "ui/scene/layout-plain.h"
#include "ui/scene/layout-score.h"

#include <string.h>

#define MIN_STATES_FOR_DOT 4
#define MAX_STATES_FOR_DOT 100
#define MAX_LINKS_FOR_DOT 160
#define MIN_STATES_FOR_SPRINGS 13
#define MIN_DENSITY_FOR_SPRINGS 0.9 /* Graphviz takes long to pack many separate parts */
#define MAX_STATES_FOR_NEATO 150
#define MAX_STATES_FOR_ANNEALING 80
#define MAX_STATES_FOR_CIRCLE 16
#define MAX_STATES_FOR_ONE_ROW 16

/* The circle would stand it on a corner. */
#define STATES_OF_A_SQUARE 4

/* Annealing may spend this many tests of a link against a state or another link. */
#define ANNEALING_WORK 9e6
#define MOVES_PER_STATE 400
#define MAX_ANNEALINGS 12

/* A picture that shows how the machine is built is worth some longer arcs. */
#define APPEAL_OF_LAYERS 0.18
#define APPEAL_OF_CHAIN 0.3
#define APPEAL_OF_RING 0.3

#define N_FINALISTS 3
#define MAX_STRETCHES 8
#define STRETCH 1.18
#define MAX_BENDS_TRIED 24

/* dot's rows are often this little out of line. */
#define NEARLY_LEVEL 14.0

typedef struct {
  NrdPoint *points;
  double *bends;       /* to try, one for each arc; may be NULL */
  gboolean is_regular; /* a regular polygon: its slants cost nothing, and it keeps its shape */
  double appeal;       /* the share of its untidiness that is forgiven */
  double faults;
  double cost;
} Entry;

typedef struct {
  NrdDiagram *diagram;
  const NrdLayoutGraph *graph;
  NrdBudget *budget;
  GArray *entries;
} Contest;

static void
clear_entry(gpointer data)
{
  g_free(((Entry *)data)->points);
  g_free(((Entry *)data)->bends);
}

/* Faults count for little until stretching has had its chance to cure them. */
static int
compare_promise(gconstpointer first, gconstpointer second)
{
  const double curable = 0.8;
  const Entry *one = first;
  const Entry *other = second;
  double difference = one->cost - other->cost - curable * (one->faults - other->faults);

  return (difference > 0) - (difference < 0);
}

static gboolean
is_cancelled(const Contest *self)
{
  return !nrd_budget_check(self->budget, NULL);
}

static Entry
new_entry(const Contest *self)
{
  return (Entry){ .points = g_new0(NrdPoint, self->graph->n_states) };
}

static NrdCell *
new_cells(const Contest *self)
{
  return g_new0(NrdCell, self->graph->n_states);
}

/* Leaves the diagram arranged as the entry has it. */
static void
judge(const Contest *self, Entry *entry)
{
  NrdScore score;

  for (NrdState state = 0; state < self->graph->n_states; state++)
    self->diagram->nodes[state].ellipse.centre =
        (NrdPoint){ round(entry->points[state].x), round(entry->points[state].y) };
  nrd_diagram_arrange(self->diagram);
  score = nrd_layout_score(self->graph);
  entry->faults = score.faults;
  entry->cost = score.faults +
                (1 - entry->appeal) * (score.untidiness + (entry->is_regular ? 0 : score.slant));
}

/* Takes the entry's arrays. */
static void
enter(Contest *self, Entry entry)
{
  if (!is_cancelled(self))
    judge(self, &entry);
  g_array_append_val(self->entries, entry);
}

static Entry
scale_entry(const Contest *self, const Entry *entry, NrdPoint factors)
{
  Entry scaled = new_entry(self);

  scaled.is_regular = entry->is_regular;
  scaled.appeal = entry->appeal;
  for (NrdState state = 0; state < self->graph->n_states; state++)
    scaled.points[state] =
        (NrdPoint){ entry->points[state].x * factors.x, entry->points[state].y * factors.y };
  return scaled;
}

/* Loops and detours prefer to go up, so a picture upside down is a different picture. */
static void
enter_cells(Contest *self, const NrdCell *cells, double appeal)
{
  Entry entry = new_entry(self);

  entry.appeal = appeal;
  nrd_lattice_spread(self->graph, cells, entry.points);
  enter(self, entry);
  if (self->diagram->effort == NRD_EFFORT_FULL)
    enter(self, scale_entry(self, &entry, (NrdPoint){ 1, -1 }));
}

static guint
count_affordable_moves(const NrdLayoutGraph *graph)
{
  double degree = 2.0 * graph->n_links / graph->n_states;

  return (guint)(ANNEALING_WORK / ((1 + degree) * (graph->n_states + graph->n_links)));
}

static void
enter_annealed(Contest *self, const NrdCell *start, NrdAnnealing annealing)
{
  g_autofree NrdCell *cells = g_memdup2(start, self->graph->n_states * sizeof(NrdCell));

  if (self->graph->n_states <= MAX_STATES_FOR_ANNEALING &&
      nrd_layout_anneal(self->graph, annealing, cells, self->budget, NULL))
    enter_cells(self, cells, 0);
}

/* Enters CELLS as they are, and tidied. */
static void
enter_outline(Contest *self, const NrdCell *cells, double appeal)
{
  guint n_moves =
      MIN(MOVES_PER_STATE * self->graph->n_states, count_affordable_moves(self->graph) / 2);

  enter_cells(self, cells, appeal);
  enter_annealed(self, cells, (NrdAnnealing){ .n_moves = n_moves, .keeps_outline = TRUE });
}

static void
enter_layers(Contest *self)
{
  g_autofree NrdCell *cells = new_cells(self);
  guint n_moves = MOVES_PER_STATE * MAX(self->graph->n_states, 1);
  guint n_annealings = MIN(count_affordable_moves(self->graph) / n_moves, MAX_ANNEALINGS);

  nrd_layout_in_layers(self->graph, self->graph->ranks, cells);
  enter_cells(self, cells, APPEAL_OF_LAYERS);
  nrd_layout_in_layers(self->graph, self->graph->depths, cells);
  enter_outline(self, cells,
                nrd_layout_graph_is_chain(self->graph) ? APPEAL_OF_CHAIN : APPEAL_OF_LAYERS);
  for (guint32 seed = 1; seed <= n_annealings; seed++)
    enter_annealed(self, cells, (NrdAnnealing){ seed, n_moves });
}

static void
enter_rows(Contest *self)
{
  const double aspect = 2;
  g_autofree NrdCell *cells = new_cells(self);
  guint n_states = self->graph->n_states;

  nrd_layout_in_rows(self->graph,
                     n_states <= MAX_STATES_FOR_ONE_ROW ? n_states : (guint)sqrt(aspect * n_states),
                     cells);
  enter_cells(self, cells, 0);
}

static void
enter_circle(Contest *self)
{
  Entry entry = new_entry(self);

  entry.is_regular = TRUE;
  entry.appeal = nrd_layout_graph_is_ring(self->graph) ? APPEAL_OF_RING : 0;
  nrd_layout_in_circle(self->graph, entry.points);
  enter(self, entry);
}

static void
level_rows(const NrdLayoutGraph *graph, NrdPoint *points)
{
  for (guint i = 1; i < graph->n_states; i++) {
    NrdPoint *point = &points[graph->depth_first[i]];

    for (guint earlier = i; earlier-- > 0;) {
      double level = points[graph->depth_first[earlier]].y;

      if (fabs(point->y - level) < NEARLY_LEVEL) {
        point->y = level;
        break;
      }
    }
  }
}

static void
enter_dot(Contest *self)
{
  Entry entry = new_entry(self);

  entry.appeal = APPEAL_OF_LAYERS;
  entry.bends = g_new0(double, self->diagram->n_arcs);
  if (nrd_layout_with_graphviz(self->graph, NRD_GRAPHVIZ_DOT, self->budget, entry.points,
                               entry.bends)) {
    level_rows(self->graph, entry.points);
    enter(self, entry);
  } else {
    clear_entry(&entry);
  }
}

static void
enter_springs(Contest *self)
{
  g_autofree NrdPoint *points = g_new0(NrdPoint, self->graph->n_states);
  g_autofree NrdCell *cells = new_cells(self);
  NrdGraphvizEngine engine =
      self->graph->n_states <= MAX_STATES_FOR_NEATO ? NRD_GRAPHVIZ_NEATO : NRD_GRAPHVIZ_SFDP;

  if (!nrd_layout_with_graphviz(self->graph, engine, self->budget, points, NULL))
    return;
  nrd_lattice_snap(self->graph, points, cells);
  enter_outline(self, cells, 0);
}

static void
gather_entries(Contest *self)
{
  guint n_states = self->graph->n_states;

  enter_rows(self);
  enter_layers(self);
  if (n_states <= MAX_STATES_FOR_CIRCLE && n_states != STATES_OF_A_SQUARE)
    enter_circle(self);
  if (n_states >= MIN_STATES_FOR_DOT && n_states <= MAX_STATES_FOR_DOT &&
      self->graph->n_links <= MAX_LINKS_FOR_DOT)
    enter_dot(self);
  if (n_states >= MIN_STATES_FOR_SPRINGS &&
      self->graph->n_links >= MIN_DENSITY_FOR_SPRINGS * n_states)
    enter_springs(self);
}

/* Gives the entry more room for as long as things touch, and keeps the best that it comes to. */
static void
stretch(const Contest *self, Entry *entry)
{
  guint n_rounds = self->diagram->effort == NRD_EFFORT_FULL ? MAX_STRETCHES : 2;
  NrdPoint best = { 1, 1 };
  Entry result;

  for (guint round = 1; round <= n_rounds && entry->faults > 0 && !is_cancelled(self); round++) {
    double factor = pow(STRETCH, round);
    const NrdPoint options[] = { { factor, factor }, { factor, 1 }, { 1, factor } };

    for (guint i = 0; i < (entry->is_regular || round > 2 ? 1 : G_N_ELEMENTS(options)); i++) {
      Entry trial = scale_entry(self, entry, options[i]);

      judge(self, &trial);
      if (trial.cost < entry->cost) {
        entry->cost = trial.cost;
        entry->faults = trial.faults;
        best = options[i];
      }
      clear_entry(&trial);
    }
  }
  result = scale_entry(self, entry, best);
  memcpy(entry->points, result.points, self->graph->n_states * sizeof(NrdPoint));
  clear_entry(&result);
}

/* Chosen shapes stay when the user moves a state, so one is kept only if it clearly helps. */
static void
try_bends(const Contest *self, Entry *entry)
{
  const double worthwhile = 10;
  guint n_tried = 0;

  for (guint i = 0; i < self->diagram->n_arcs && n_tried < MAX_BENDS_TRIED; i++) {
    NrdArc *arc = &self->diagram->arcs[i];
    Entry trial = *entry;

    if (arc->is_chosen || fabs(entry->bends[i]) < NRD_STATE_RADIUS || is_cancelled(self))
      continue;
    n_tried++;
    arc->is_chosen = TRUE;
    arc->shape = (NrdEdgeShape){ arc->shape.edge, round(entry->bends[i]), NRD_HALFWAY };
    judge(self, &trial);
    arc->is_chosen = trial.cost < entry->cost - worthwhile;
    if (arc->is_chosen)
      *entry = trial;
  }
}

static Entry *
pick_winner(Contest *self)
{
  guint n_finalists = self->diagram->effort == NRD_EFFORT_FULL ? N_FINALISTS : 1;
  Entry *winner = &g_array_index(self->entries, Entry, 0);

  g_array_sort(self->entries, compare_promise);
  for (guint i = 0; i < self->entries->len; i++) {
    Entry *entry = &g_array_index(self->entries, Entry, i);

    if (i < n_finalists && self->diagram->effort > NRD_EFFORT_LOW)
      stretch(self, entry);
    if (entry->cost < winner->cost)
      winner = entry;
  }
  return winner;
}

gboolean
nrd_layout_hold_contest(NrdDiagram *diagram, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdLayoutGraph) graph = nrd_layout_graph_new(diagram);
  g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
  Contest self = { diagram, graph, budget, entries };
  Entry *winner = NULL;

  g_array_set_clear_func(entries, clear_entry);
  gather_entries(&self);
  if (!nrd_budget_check(budget, error))
    return FALSE;
  winner = pick_winner(&self);
  if (winner->bends != NULL)
    try_bends(&self, winner);
  judge(&self, winner);
  return nrd_budget_check(budget, error);
}
