#include "ui/scene/grid.h"

#define MIN_CELL_SIZE 56.0
#define MAX_CELLS_A_SIDE 256

typedef struct {
  NrdRect box;
  guint last_search; /* that came across it */
} Item;

/* The items of a cell are a linked list. Links count from 1, so that 0 ends it. */
typedef struct {
  guint item;
  guint next;
} Link;

typedef struct {
  guint first_column;
  guint last_column;
  guint first_row;
  guint last_row;
} CellRange;

struct _NrdGrid {
  NrdPoint origin;
  double cells_per_unit;
  guint n_columns;
  guint n_rows;
  guint *cells; /* the first link of each */
  GArray *links;
  GArray *items;
  GArray *found; /* with room for every item */
  guint n_searches;
};

/* What lies outside the area belongs to the cells at its border. */
static guint
locate(const NrdGrid *self, double offset, guint n_cells)
{
  return (guint)CLAMP(offset * self->cells_per_unit, 0, n_cells - 1);
}

static CellRange
cover(const NrdGrid *self, NrdRect box)
{
  NrdPoint corner = { box.x - self->origin.x, box.y - self->origin.y };

  return (CellRange){ locate(self, corner.x, self->n_columns),
                      locate(self, corner.x + box.width, self->n_columns),
                      locate(self, corner.y, self->n_rows),
                      locate(self, corner.y + box.height, self->n_rows) };
}

static void
search_cell(NrdGrid *self, guint cell, NrdRect box, guint *n_found)
{
  for (guint next = self->cells[cell]; next != 0 && *n_found < NRD_GRID_MAX_FOUND;) {
    Link link = g_array_index(self->links, Link, next - 1);
    Item *item = &g_array_index(self->items, Item, link.item);

    if (item->last_search != self->n_searches && nrd_rect_overlaps(item->box, box))
      g_array_index(self->found, guint, (*n_found)++) = link.item;
    item->last_search = self->n_searches;
    next = link.next;
  }
}

NrdGrid *
nrd_grid_new(NrdRect area, guint n_expected)
{
  NrdGrid *self = g_new0(NrdGrid, 1);
  double even_size = sqrt(area.width * area.height / MAX(n_expected, 1));
  double least_size = MAX(MIN_CELL_SIZE, MAX(area.width, area.height) / MAX_CELLS_A_SIDE);

  self->origin = (NrdPoint){ area.x, area.y };
  self->cells_per_unit = 1 / MAX(even_size, least_size);
  self->n_columns = 1 + (guint)(area.width * self->cells_per_unit);
  self->n_rows = 1 + (guint)(area.height * self->cells_per_unit);
  self->cells = g_new0(guint, (gsize)self->n_columns * self->n_rows);
  self->links = g_array_sized_new(FALSE, FALSE, sizeof(Link), n_expected);
  self->items = g_array_sized_new(FALSE, FALSE, sizeof(Item), n_expected);
  self->found = g_array_sized_new(FALSE, FALSE, sizeof(guint), n_expected);
  return self;
}

void
nrd_grid_free(NrdGrid *self)
{
  g_free(self->cells);
  g_array_unref(self->links);
  g_array_unref(self->items);
  g_array_unref(self->found);
  g_free(self);
}

void
nrd_grid_add(NrdGrid *self, NrdRect box)
{
  CellRange range = cover(self, box);
  Item item = { .box = box };

  for (guint row = range.first_row; row <= range.last_row; row++) {
    for (guint column = range.first_column; column <= range.last_column; column++) {
      guint *cell = &self->cells[row * self->n_columns + column];
      Link link = { self->items->len, *cell };

      g_array_append_val(self->links, link);
      *cell = self->links->len;
    }
  }
  g_array_append_val(self->items, item);
  g_array_set_size(self->found, self->items->len);
}

const guint *
nrd_grid_find(NrdGrid *self, NrdRect box, guint *n_found)
{
  CellRange range = cover(self, box);

  *n_found = 0;
  self->n_searches++;
  for (guint row = range.first_row; row <= range.last_row; row++)
    for (guint column = range.first_column; column <= range.last_column; column++)
      search_cell(self, row * self->n_columns + column, box, n_found);
  return (const guint *)self->found->data;
}
