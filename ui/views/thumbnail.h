/* A small picture of a document. */
#pragma once

#include "ui/scene/scene.h"

#include <gtk/gtk.h>

GtkWidget *nrd_thumbnail_new(NrdScene *scene, int width, int height);
