/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATE_H
#define STATE_H

#include "core/text/light.h"
#include "setting/settings.h"

struct light {
	struct lcd_backlight rules;
	u8 color[LCD_COLORS];
};

char *state_path(const struct settings *settings);
bool state_load(const char *path, const struct settings *settings, struct lcd_screen *screen,
		struct light *light);
void state_save(const char *path, const struct settings *settings, const struct lcd_screen *screen,
		const struct light *light);

#endif
