/* SPDX-License-Identifier: GPL-2.0-only */
/* The LED chips that some modules have beside their controller, at an address of their own. */
#ifndef LCD_LIGHT_CHIP_H
#define LCD_LIGHT_CHIP_H

#include "../text/color.h"

/**
 * struct lcd_light_wire - how to reach an LED chip
 * @send: send the chip a register's address and a value; returns 0 or a negative errno
 * @context: for @send
 * @error: the first error that @send has returned; nothing is sent after it
 */
struct lcd_light_wire {
	int (*send)(void *context, const u8 message[2]);
	void *context;
	int error;
};

/**
 * struct lcd_light_chip - one kind of LED chip, as a module has wired it
 * @lights: BIT(light) for each light that the chip drives
 * @show: write the registers that show @levels. This must work from any state that a loss of power
 *	can leave, and must not disturb a light that is already right.
 */
struct lcd_light_chip {
	unsigned int lights;
	void (*show)(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS]);
};

extern const struct lcd_light_chip lcd_pca9633, lcd_pca9633_mono, lcd_sgm31323;
extern const struct lcd_light_chip lcd_sn3193_42ma, lcd_sn3193_10ma, lcd_dfr0464;

#endif
