// SPDX-License-Identifier: GPL-2.0-only
/* The table of chips, and the table of modules that is made from module-list.h. */
#include "chips.h"

/* 43 us at the nominal 270 kHz, with the oscillator at its slowest, 190 kHz */
#define HD44780_EXECUTION_US	62
#define HD44780_BUSY_US		37
#define HD44780_POWER_UP_MS	40
/* The slowest of the first three chips */
#define HD44780_CLEAR_US	4100

static const struct {
	struct lcd_chip hd44780u, st7066u, splc780d, ws0010, ks0073, st7032, aip31068;
	struct lcd_chip st7565r, st7567, st7567a, uc1701, uc1701x;
} chips = {
	.hd44780u = {
		.name = "hd44780u",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_parallel,
		.power_up_ms = HD44780_POWER_UP_MS,
		.clear_us = HD44780_CLEAR_US,
		.execution_us = HD44780_EXECUTION_US,
		.poll_after_us = HD44780_BUSY_US,
	},
	.st7066u = {
		.name = "st7066u",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_parallel,
		.power_up_ms = HD44780_POWER_UP_MS,
		.clear_us = HD44780_CLEAR_US,
		.execution_us = HD44780_EXECUTION_US,
		/* Its sheet asks for this wait before the flag is read. */
		.poll_after_us = 80,
	},
	.splc780d = {
		.name = "splc780d",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_parallel,
		.power_up_ms = HD44780_POWER_UP_MS,
		.clear_us = HD44780_CLEAR_US,
		/* What its sheet allows from -20 to 75 degrees C */
		.execution_us = 100,
		.poll_after_us = HD44780_BUSY_US,
	},
	.ws0010 = {
		.name = "ws0010",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_parallel,
		.wake_up = LCD_WAKE_UP_WS0010,
		.traits = LCD_CHIP_FONT_TABLES | LCD_CHIP_SET_UP_DARK,
		.power_up_ms = 500,
		/* 6.2 ms at 250 kHz, with the same allowance for a slow oscillator */
		.clear_us = 8200,
		.execution_us = HD44780_EXECUTION_US,
		.poll_after_us = HD44780_BUSY_US,
	},
	.ks0073 = {
		.name = "ks0073",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_parallel,
		.wake_up = LCD_WAKE_UP_KS0073,
		.traits = LCD_CHIP_NO_TALL_FONT | LCD_CHIP_FOUR_LINES,
		.power_up_ms = HD44780_POWER_UP_MS,
		.clear_us = HD44780_CLEAR_US,
		.execution_us = HD44780_EXECUTION_US,
		.poll_after_us = HD44780_BUSY_US,
	},
	.st7032 = {
		.name = "st7032",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_i2c,
		.wake_up = LCD_WAKE_UP_ST7032,
		.traits = LCD_CHIP_NO_TALL_FONT,
		.power_up_ms = HD44780_POWER_UP_MS,
		/* 1.08 ms and 26.3 us at 380 kHz, with the oscillator at its slowest, 350 kHz */
		.clear_us = 1200,
		.execution_us = 29,
		.max_v0_mv = 7000,
	},
	.aip31068 = {
		.name = "aip31068",
		.family = &lcd_hd44780_family,
		.links = lcd_hd44780_i2c,
		/* Its sheet says 15, and its makers' libraries wait this long. */
		.power_up_ms = 50,
		.clear_us = HD44780_CLEAR_US,
		.execution_us = HD44780_EXECUTION_US,
	},
	.st7565r = {
		.name = "st7565r",
		.family = &lcd_st7565r_family,
		.wake_up = LCD_WAKE_UP_ST7565R,
		.reset_us = 5,
		.max_booster = 6,
		.max_v0_mv = 13500,
		.links = lcd_st7565r_links,
	},
	/* No driver for it sends the A's further commands. */
	.st7567 = {
		.name = "st7567",
		.family = &lcd_st7565r_family,
		.traits = LCD_CHIP_TELLS_REVERSED,
		.reset_us = 5,
		.max_booster = 5,
		.max_v0_mv = 13650,
		.links = lcd_st7565r_links,
	},
	.st7567a = {
		.name = "st7567a",
		.family = &lcd_st7565r_family,
		.wake_up = LCD_WAKE_UP_ST7567A,
		.traits = LCD_CHIP_TELLS_REVERSED,
		.reset_us = 5,
		.max_booster = 5,
		.max_v0_mv = 13650,
		.links = lcd_st7565r_links,
	},
	/* What is sold under this name may be an ST7565R, to which the X's command is a test. */
	.uc1701 = {
		.name = "uc1701",
		.family = &lcd_st7565r_family,
		.traits = LCD_CHIP_TELLS_REVERSED | LCD_CHIP_TELLS_ON,
		.reset_us = 6000,
		.max_v0_mv = 11500,
		.links = lcd_uc1701_links,
	},
	.uc1701x = {
		.name = "uc1701x",
		.family = &lcd_st7565r_family,
		.wake_up = LCD_WAKE_UP_UC1701X,
		.traits = LCD_CHIP_TELLS_REVERSED | LCD_CHIP_TELLS_ON,
		.reset_us = 6000,
		.max_v0_mv = 11500,
		.links = lcd_uc1701_links,
	},
};

#define CELLS(across, down)	.glass.columns = across, .glass.rows = down
#define DOTS(across, down)	.glass.width = across, .glass.height = down
#define ROM(name)		.glass.rom = LCD_ROM_##name

/* A 3.3 V PWM then gives V0 = 0.5 V, as a 5 V module wants, or 0 V for a 3.3 V one. */
#define CONTRAST_5V		.contrast = 216
#define CONTRAST_3V3		.contrast = LCD_MAX_PWM_CONTRAST

#define V0(one_over, ratio, volume) \
	.drive.bias = one_over, .drive.resistor_ratio = ratio, .drive.booster = 4, \
	.contrast = volume

/*
 * An ST7032's V0 is the supply times (contrast + 36) / 100, times 2 for ratio 4 or 1.25 for
 * ratio 1. These start at 4.75 V and 4.5 V, and stay under 7 V at any contrast.
 */
#define ST7032_3V3	.drive.booster = 2, .drive.resistor_ratio = 4, .contrast = 36, ROM(0D)
#define ST7032_5V	.drive.booster = 1, .drive.resistor_ratio = 1, .contrast = 36, ROM(0D)

#define LIGHT(chip, address)	.light = { &lcd_##chip, address }

#define MIRRORED		.drive.mirror_x = true, .drive.mirror_y = true

const struct lcd_panel lcd_modules[LCD_MODULES] = {
#define LCD_MODULE(name, vendor, part, chip, ...) \
	{ #name, vendor "," part, &chips.chip, __VA_ARGS__ },
#include "module-list.h"
};
