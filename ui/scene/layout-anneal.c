/* After Davidson and Harel's method, but on a lattice. Links are taken to be straight, which is
 * quick to price and close enough: the real diagram is judged afterwards. */
#include "ui/scene/layout-anneal.h"

#include "ui/scene/layout-lattice.h"

#define COST_OF_CELL 5.0
#define COST_OF_DIAGONAL 1.0
#define COST_OF_HALF_DIAGONAL 1.5
#define COST_OF_SKEW 5.0
#define COST_OF_RISING 3.5 /* a forward link that goes up or down */
#define COST_OF_RETREAT 8.0
#define COST_OF_CROSSING 28.0
#define COST_OF_VAULTING 13.0 /* a link along a row or column, over a state */
#define COST_OF_GRAZING 26.0
#define COST_OF_LEADING 10.0 /* a state to the left of the root */
#define COST_OF_DISTANCE 0.06

/* In cells, from a link to the centre of a state. */
#define CLEARANCE 0.7
#define DOUBLE_CLEARANCE 1.05

#define HOT 16.0
#define WARM 4.0
#define COLD 0.5
#define N_TEMPERATURES 32

typedef struct {
  const NrdLayoutGraph *graph;
  NrdCell *cells;
  NrdState root;
  NrdState lifted; /* a state that is left out of prices for the moment, with its links */
  guint64 dice;
} Annealer;

static const NrdCell hops[] = {
  { 2, 0 },  { -2, 0 },  { 0, 2 },  { 0, -2 }, { 2, 0 },   { -2, 0 },  { 0, 2 },
  { 0, -2 }, { 2, 2 },   { 2, -2 }, { -2, 2 }, { -2, -2 }, { 2, 1 },   { 2, -1 },
  { -2, 1 }, { -2, -1 }, { 1, 2 },  { 1, -2 }, { -1, 2 },  { -1, -2 }, { 1, 0 },
  { -1, 0 }, { 0, 1 },   { 0, -1 }, { 4, 0 },  { -4, 0 },  { 3, 0 },   { -3, 0 },
};

/* Knuth's MMIX generator. GRand's doubles and ranges cost more here than a move does. */
static guint32
roll(Annealer *self, guint32 n_faces)
{
  self->dice = self->dice * 6364136223846793005U + 1442695040888963407U;
  return (self->dice >> 32U) * n_faces >> 32U;
}

static gboolean
touches(const NrdLink *link, NrdState state)
{
  return link->first == state || link->second == state;
}

static int
get_side(NrdCell start, NrdCell end, NrdCell cell)
{
  return (end.column - start.column) * (cell.row - start.row) -
         (end.row - start.row) * (cell.column - start.column);
}

static gboolean
straddles(const NrdCell *cells, const NrdLink *ends, const NrdLink *axis)
{
  NrdCell start = cells[axis->first];
  NrdCell end = cells[axis->second];
  gint64 first_side = get_side(start, end, cells[ends->first]);

  return first_side * get_side(start, end, cells[ends->second]) < 0;
}

static double
price_course(const NrdCell *cells, const NrdLink *link)
{
  int ahead = cells[link->second].column - cells[link->first].column;
  int across = ABS(ahead);
  int down = ABS(cells[link->second].row - cells[link->first].row);
  double cost = COST_OF_CELL * sqrt(across * across + down * down);

  if (link->is_forward && ahead <= 0)
    cost += ahead < 0 ? COST_OF_RETREAT : COST_OF_RISING;
  if (across == 0 || down == 0)
    return cost;
  if (across == down)
    return cost + COST_OF_DIAGONAL;
  return cost + (across == 2 * down || down == 2 * across ? COST_OF_HALF_DIAGONAL : COST_OF_SKEW);
}

static double
price_passing(const NrdCell *cells, const NrdLink *link, NrdCell cell)
{
  NrdCell start = cells[link->first];
  NrdCell end = cells[link->second];
  NrdCell span = { end.column - start.column, end.row - start.row };
  int square = span.column * span.column + span.row * span.row;
  int along = span.column * (cell.column - start.column) + span.row * (cell.row - start.row);
  double side = get_side(start, end, cell);
  double clearance = link->is_double ? DOUBLE_CLEARANCE : CLEARANCE;

  if (along <= 0 || along >= square || side * side >= clearance * clearance * square)
    return 0;
  return side == 0 && (span.column == 0 || span.row == 0) && !link->is_double ? COST_OF_VAULTING
                                                                              : COST_OF_GRAZING;
}

static double
price_encounters(const Annealer *self, const NrdLink *link)
{
  const NrdLayoutGraph *graph = self->graph;
  double cost = 0;

  for (NrdState state = 0; state < graph->n_states; state++)
    if (state != self->lifted)
      cost += price_passing(self->cells, link, self->cells[state]);
  for (const NrdLink *other = graph->links; other < graph->links + graph->n_links; other++)
    if (straddles(self->cells, other, link) && straddles(self->cells, link, other) &&
        !touches(other, self->lifted))
      cost += COST_OF_CROSSING * (1 + link->is_double) * (1 + other->is_double);
  return cost;
}

static double
price_standing(const Annealer *self, NrdState state)
{
  NrdCell cell = self->cells[state];
  NrdCell root = self->cells[self->root];

  return (cell.column < root.column ? COST_OF_LEADING : 0) +
         COST_OF_DISTANCE * (ABS(cell.column - root.column) + 2 * ABS(cell.row - root.row));
}

static double
price_standings(const Annealer *self, NrdState state)
{
  double cost = 0;

  if (state != self->root)
    return self->lifted != self->root ? price_standing(self, state) : 0;
  for (NrdState other = 0; other < self->graph->n_states; other++)
    if (other != self->lifted)
      cost += price_standing(self, other);
  return cost;
}

/* Every cost that involves STATE. It may stop counting at LIMIT, so the quick ones come first. */
static double
price_state(const Annealer *self, NrdState state, double limit)
{
  const NrdLink *links = self->graph->links;
  const NrdLink *end = links + self->graph->n_links;
  double cost = price_standings(self, state);

  for (const NrdLink *link = links; link < end; link++)
    if (touches(link, state) && !touches(link, self->lifted))
      cost += price_course(self->cells, link);
  for (const NrdLink *link = links; link < end && cost < limit; link++) {
    if (touches(link, self->lifted))
      continue;
    cost += touches(link, state) ? price_encounters(self, link)
                                 : price_passing(self->cells, link, self->cells[state]);
  }
  return cost;
}

/* Every cost that involves either, once. PARTNER may be NRD_NO_STATE. */
static double
price_pair(Annealer *self, NrdState state, NrdState partner, double limit)
{
  double cost = price_state(self, state, limit);

  if (partner == NRD_NO_STATE || cost >= limit)
    return cost;
  self->lifted = state;
  cost += price_state(self, partner, limit - cost);
  self->lifted = NRD_NO_STATE;
  return cost;
}

/* A hop from where the state is, or from one of its neighbours. */
static NrdCell
pick_destination(Annealer *self, NrdState state)
{
  const NrdNode *node = &self->graph->diagram->nodes[state];
  guint choice = roll(self, node->n_arcs + 1);
  NrdState origin =
      choice < node->n_arcs ? nrd_arc_get_far_state(node->arcs[choice], state) : state;
  NrdCell hop = hops[roll(self, G_N_ELEMENTS(hops))];

  return (NrdCell){ self->cells[origin].column + hop.column, self->cells[origin].row + hop.row };
}

static NrdState
find_occupant(const Annealer *self, NrdCell cell, NrdState visitor)
{
  for (NrdState state = 0; state < self->graph->n_states; state++)
    if (state != visitor && nrd_cells_collide(self->cells[state], cell))
      return state;
  return NRD_NO_STATE;
}

/* Moves a state to a free cell, or swaps it with the state that is in the way. */
static void
try_move(Annealer *self, double temperature)
{
  NrdState state = roll(self, self->graph->n_states);
  NrdCell source = self->cells[state];
  NrdCell destination = pick_destination(self, state);
  NrdState partner = find_occupant(self, destination, state);
  double luck = -log((roll(self, G_MAXINT32) + 1.0) / G_MAXINT32);
  double limit = price_pair(self, state, partner, INFINITY) + temperature * luck;

  if (partner != NRD_NO_STATE) {
    destination = self->cells[partner];
    self->cells[partner] = source;
  }
  self->cells[state] = destination;
  if (price_pair(self, state, partner, limit) < limit)
    return;
  self->cells[state] = source;
  if (partner != NRD_NO_STATE)
    self->cells[partner] = destination;
}

gboolean
nrd_layout_anneal(const NrdLayoutGraph *graph, NrdAnnealing annealing, NrdCell *cells,
                  NrdBudget *budget, GError **error)
{
  Annealer self = { graph, cells, nrd_layout_graph_get_root(graph), NRD_NO_STATE, annealing.seed };
  double first = annealing.keeps_outline ? WARM : HOT;

  for (guint stage = 0; stage <= N_TEMPERATURES; stage++) {
    double temperature = first * pow(COLD / first, (double)stage / N_TEMPERATURES);

    if (!nrd_budget_check(budget, error))
      return FALSE;
    for (guint move = 0; move < annealing.n_moves / N_TEMPERATURES; move++)
      try_move(&self, stage < N_TEMPERATURES ? temperature : 0);
  }
  return TRUE;
}
