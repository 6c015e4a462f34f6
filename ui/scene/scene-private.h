/* The inside of a scene, for the files that paint and write it. */
#pragma once

#include "ui/scene/diagram.h"
#include "ui/scene/shape.h"
#include "ui/scene/tree-figure.h"

struct _NrdScene {
  NrdKind kind;
  GArray *shapes; /* NrdShape */
  NrdRect bounds;
  NrdDiagram *diagram;   /* NULL unless it shows a machine */
  NrdTreeFigure *figure; /* NULL unless it shows a tree */
};

NrdScene *nrd_scene_new_blank(NrdKind kind);

/* Sets the bounds, once all shapes are there. */
void nrd_scene_measure(NrdScene *self);
