/* SPDX-License-Identifier: GPL-2.0-only */
/* The LED chips that some modules have beside their controller, at an address of their own. */
#ifndef LCD_LIGHT_CHIP_H
#define LCD_LIGHT_CHIP_H

#include "../text/color.h"

#define LCD_LIGHT_MAX_WRITES	6

struct lcd_register_write {
	u8 address, value;
};

/**
 * struct lcd_light_chip - one kind
 * @lights: BIT(light) for those that it has
 * @plan: fill in the writes that show @levels, and return their number. They work from
 *	any state that a loss of power can leave, and do not disturb a light that is right.
 */
struct lcd_light_chip {
	unsigned int lights;
	size_t (*plan)(const u8 levels[LCD_LIGHTS], struct lcd_register_write *writes);
};

extern const struct lcd_light_chip lcd_pca9633, lcd_sgm31323, lcd_sn3193;

#endif
