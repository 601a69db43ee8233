// SPDX-License-Identifier: GPL-2.0-only
/* The modules' LED chips. Stock kernels have few drivers for them or none, so we drive them. */
#include "light-chip.h"

#define RGB			(7 << LCD_RED)

#define PCA9633_MODE1		0x00	/* 0 is awake, and deaf to all other addresses */
#define PCA9633_MODE2		0x01	/* 0 is open drain */
#define PCA9633_BLUE		0x02
#define PCA9633_GREEN		0x03
#define PCA9633_RED		0x04
#define PCA9633_OUTPUTS		0x08
#define  PCA9633_EACH_BY_PWM	0xaa

#define SGM31323_CONTROL	0x00	/* 0 is awake */
#define SGM31323_OUTPUTS	0x04	/* two bits for each output; 1 is on */
#define SGM31323_RED		0x06	/* then green and blue */
#define  SGM31323_STEPS		192	/* of current; the lowest is still lit */

#define SN3193_SHUTDOWN		0x00
#define  SN3193_RUNNING		0x20
#define SN3193_MODE		0x02	/* 0 is steady */
#define SN3193_CURRENT		0x03
#define  SN3193_42_MA		0x00
#define  SN3193_10_MA		0x04
#define SN3193_LEVEL		0x04	/* then the levels of the other two outputs */
#define SN3193_UPDATE		0x07
#define SN3193_OUTPUTS		0x1d	/* a bit for each output */

/* DFRobot does not name the chip of its RGB module V2.0. It needs no set-up. */
#define DFR0464_RED		0x01	/* then green and blue */

static void set(struct lcd_light_wire *wire, u8 address, u8 value)
{
	if (!wire->error)
		wire->error = wire->send(wire->context, (u8[]){ address, value });
}

static void show_pca9633(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	set(wire, PCA9633_MODE1, 0);
	set(wire, PCA9633_MODE2, 0);
	set(wire, PCA9633_RED, levels[LCD_RED]);
	set(wire, PCA9633_GREEN, levels[LCD_RED + 1]);
	set(wire, PCA9633_BLUE, levels[LCD_RED + 2]);
	set(wire, PCA9633_OUTPUTS, PCA9633_EACH_BY_PWM);
}

static void show_sgm31323(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	u8 outputs = 0;

	set(wire, SGM31323_CONTROL, 0);
	for (int i = 0; i < LCD_COLORS; i++) {
		u8 level = levels[LCD_RED + i];

		outputs |= !!level << 2 * i;
		set(wire, SGM31323_RED + i, level * SGM31323_STEPS / 256);
	}
	set(wire, SGM31323_OUTPUTS, outputs);
}

/* The current comes first: the chip wakes at 42 mA, which may be too much for the light. */
static void show_sn3193(struct lcd_light_wire *wire, u8 drive, int outputs, u8 level)
{
	set(wire, SN3193_CURRENT, drive);
	set(wire, SN3193_SHUTDOWN, SN3193_RUNNING);
	set(wire, SN3193_MODE, 0);
	set(wire, SN3193_OUTPUTS, BIT(outputs) - 1);
	for (int i = 0; i < outputs; i++)
		set(wire, SN3193_LEVEL + i, level);
	set(wire, SN3193_UPDATE, 0);
}

static void show_sn3193_42ma(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	show_sn3193(wire, SN3193_42_MA, 1, levels[LCD_MASTER]);
}

static void show_sn3193_10ma(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	show_sn3193(wire, SN3193_10_MA, 3, levels[LCD_MASTER]);
}

static void show_dfr0464(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	for (int i = 0; i < LCD_COLORS; i++)
		set(wire, DFR0464_RED + i, levels[LCD_RED + i]);
}

const struct lcd_light_chip lcd_pca9633 = { RGB, show_pca9633 };
/* With no colour to set, all three outputs follow the brightness. */
const struct lcd_light_chip lcd_pca9633_mono = { BIT(LCD_MASTER), show_pca9633 };
const struct lcd_light_chip lcd_sgm31323 = { RGB, show_sgm31323 };
const struct lcd_light_chip lcd_sn3193_42ma = { BIT(LCD_MASTER), show_sn3193_42ma };
const struct lcd_light_chip lcd_sn3193_10ma = { BIT(LCD_MASTER), show_sn3193_10ma };
const struct lcd_light_chip lcd_dfr0464 = { RGB, show_dfr0464 };
