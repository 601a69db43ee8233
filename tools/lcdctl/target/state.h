/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATE_H
#define STATE_H

#include "core/text/light.h"
#include "setting/settings.h"

/**
 * struct memory - what lcdctl keeps of a panel, beside its screen
 * @light: the backlight's brightness
 * @color: the backlight's colour
 * @longest_message: the longest I2C message that the adapter has turned out to take; 0 before the
 *	first run
 */
struct memory {
	struct lcd_backlight light;
	u8 color[LCD_COLORS];
	u8 longest_message;
};

char *state_path(const struct settings *settings);
bool state_load(const char *path, const struct settings *settings, struct lcd_screen *screen,
		struct memory *memory, struct font *font);
void state_save(const char *path, const struct settings *settings, const struct lcd_screen *screen,
		const struct memory *memory, const struct font *font);

#endif
