// SPDX-License-Identifier: GPL-2.0-only
/* The table of modules, made from module-list.h. Each chip's row is in its family's file. */
#include "chips.h"

#define CELLS(across, down)	.glass.columns = across, .glass.rows = down
#define DOTS(across, down)	.glass.width = across, .glass.height = down
#define ROM(name)		.glass.rom = LCD_ROM_##name

/* With a 3.3 V PWM, these settings give V0 = 0.5 V for a 5 V module, and 0 V for a 3.3 V module. */
#define CONTRAST_5V		.contrast = 216
#define CONTRAST_3V3		.contrast = LCD_MAX_PWM_CONTRAST

#define V0(one_over, ratio, volume) \
	.drive.bias = one_over, .drive.resistor_ratio = ratio, .drive.booster = 4, \
	.contrast = volume

/*
 * An ST7032's V0 is the supply times (contrast + 36) / 100, times 2 for ratio 4 or 1.25 for ratio
 * 1. V0 starts at 4.75 V on a 3.3 V supply and at 4.5 V on a 5 V supply, and stays under 7 V at any
 * contrast.
 */
#define ST7032_3V3	.drive.booster = 2, .drive.resistor_ratio = 4, .contrast = 36, ROM(0D)
#define ST7032_5V	.drive.booster = 1, .drive.resistor_ratio = 1, .contrast = 36, ROM(0D)

#define LIGHT(chip, address)	.light = { &lcd_##chip, address }

#define MIRRORED		.drive.mirror_x = true, .drive.mirror_y = true

/* The contrast is moderate, since a brighter OLED burns in sooner. */
#define OLED(across, down, offset, its_precharge, its_vcomh) \
	DOTS(across, down), .glass.glows = true, .drive.column_offset = offset, \
	.drive.precharge = its_precharge, .drive.vcomh = its_vcomh, .contrast = 127

#define SSD1306_GLASS(across, down)	OLED(across, down, 0, 0xf1, 0x20)
#define SH1106_GLASS			OLED(128, 64, 2, 0x22, 0x35)
#define REFERENCE_19_UA			.drive.reference = 0x10
#define REFERENCE_30_UA			.drive.reference = 0x30

const struct lcd_panel lcd_modules[LCD_MODULES] = {
#define LCD_MODULE(name, vendor, part, chip, ...) \
	{ #name, vendor "," part, &lcd_##chip, __VA_ARGS__ },
#include "module-list.h"
};

/* A graphic panel on I2C is most likely an SSD1306, whose modules are adjacent in the list. */
static enum lcd_module graphic_module_of_size(u32 width, u32 height, enum lcd_carrier carrier)
{
	if (carrier != LCD_ON_I2C)
		return LCD_MODULE_st7565r;
	for (enum lcd_module module = LCD_MODULE_ssd1306; module <= LCD_MODULE_oled64x32; module++)
		if (lcd_modules[module].glass.width == width &&
		    lcd_modules[module].glass.height == height)
			return module;
	return LCD_MODULE_ssd1306;
}

/**
 * lcd_panel_of_size() - start a panel of which only the size is known
 * @panel: the result
 * @across: its width in characters, or in dots if above LCD_MAX_COLUMNS
 * @down: its height
 * @carrier: how it is connected, which hints at its chip
 *
 * Return: whether a panel can have that size.
 */
bool lcd_panel_of_size(struct lcd_panel *panel, u32 across, u32 down, enum lcd_carrier carrier)
{
	if (across <= LCD_MAX_COLUMNS) {
		lcd_panel_init(panel, &lcd_modules[LCD_MODULE_hd44780u]);
		panel->glass.columns = across;
		panel->glass.rows = down;
		return across && down && down <= HD44780_MAX_ROWS;
	}
	lcd_panel_init(panel, &lcd_modules[graphic_module_of_size(across, down, carrier)]);
	panel->glass.width = across;
	panel->glass.height = down;
	return across <= LCD_MAX_WIDTH && down >= LCD_MIN_HEIGHT && down <= LCD_MAX_HEIGHT;
}
