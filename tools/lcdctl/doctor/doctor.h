/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "setting/settings.h"

int doctor_command(const struct settings *settings, const char *device);

#endif
