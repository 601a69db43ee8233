/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATE_H
#define STATE_H

#include "setting/settings.h"

struct light {
	unsigned int brightness;
	u8 color[LCD_COLORS];
};

bool state_load(const struct settings *settings, struct lcd_screen *screen, struct light *light);
void state_save(const struct settings *settings, const struct lcd_screen *screen,
		const struct light *light);

#endif
