#pragma once

#include <adwaita.h>

#define NRD_TYPE_APPLICATION (nrd_application_get_type())
G_DECLARE_FINAL_TYPE(NrdApplication, nrd_application, NRD, APPLICATION, AdwApplication)

NrdApplication *nrd_application_new(void);
