/* The inside of a scene, for the files that paint and write it. */
#pragma once

#include "ui/scene/diagram.h"
#include "ui/scene/shape.h"

struct _NrdScene {
  NrdKind kind;
  GArray *shapes; /* NrdShape */
  NrdRect bounds;
  NrdDiagram *diagram; /* NULL unless it shows a machine */
};
