// SPDX-License-Identifier: GPL-2.0-only
/* The modules' LED chips. Stock kernels have drivers for few of them or none, so we do not ask. */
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
#define SGM31323_OUTPUTS	0x04	/* two bits for each; 1 is on */
#define SGM31323_RED		0x06	/* then green and blue */
#define  SGM31323_STEPS		192	/* of current; the lowest is still lit */

#define SN3193_SHUTDOWN		0x00
#define  SN3193_RUNNING		0x20
#define SN3193_MODE		0x02	/* 0 is steady */
#define SN3193_CURRENT		0x03	/* 0 is 42 mA */
#define SN3193_LEVEL		0x04
#define SN3193_UPDATE		0x07
#define SN3193_OUTPUTS		0x1d
#define  SN3193_FIRST		0x01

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

static void show_sn3193(struct lcd_light_wire *wire, const u8 levels[LCD_LIGHTS])
{
	set(wire, SN3193_SHUTDOWN, SN3193_RUNNING);
	set(wire, SN3193_MODE, 0);
	set(wire, SN3193_CURRENT, 0);
	set(wire, SN3193_OUTPUTS, SN3193_FIRST);
	set(wire, SN3193_LEVEL, levels[LCD_MASTER]);
	set(wire, SN3193_UPDATE, 0);
}

const struct lcd_light_chip lcd_pca9633 = { RGB, show_pca9633 };
const struct lcd_light_chip lcd_sgm31323 = { RGB, show_sgm31323 };
const struct lcd_light_chip lcd_sn3193 = { BIT(LCD_MASTER), show_sn3193 };
