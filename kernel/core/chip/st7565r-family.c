// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R and its relatives: how a panel is described, and the rules that it must keep. */
#include "st7565r.h"

#define VREG_MV		2100
#define MAX_VOLUME	63
#define MAX_RATIO	7

static const struct lcd_property properties[] = {
	LCD_PROPERTY("sitronix,width", NUMBER, glass.width),
	LCD_PROPERTY("sitronix,height", NUMBER, glass.height),
	LCD_PROPERTY("sitronix,column-offset", NUMBER, drive.column_offset),
	LCD_PROPERTY("sitronix,start-line", NUMBER, drive.start_line),
	LCD_PROPERTY("sitronix,mirror-x", FLAG, drive.mirror_x),
	LCD_PROPERTY("sitronix,mirror-y", FLAG, drive.mirror_y),
	LCD_PROPERTY("sitronix,bias", NUMBER, drive.bias),
	LCD_PROPERTY("sitronix,resistor-ratio", NUMBER, drive.resistor_ratio),
	LCD_PROPERTY("sitronix,booster", NUMBER, drive.booster),
	LCD_PROPERTY("sitronix,contrast", NUMBER, contrast),
	LCD_PROPERTY("sitronix,read-back", FLAG, read_back),
	LCD_PROPERTY("rotation", NUMBER, rotation),
	{ }
};

/* V0 = ratio * VREG * (99 + volume) / 162 */
static unsigned int max_contrast(const struct lcd_panel *panel)
{
	int twice_ratio = 6 + panel->drive.resistor_ratio, max_mv = panel->chip->max_v0_mv;

	return min(max_mv * 162 * 2 / (twice_ratio * VREG_MV) - 99, MAX_VOLUME);
}

/* At 2.7 V: a 400 ns cycle, low for 220 and high for 180. The serial clocks hold down to 2.8 V. */
const struct lcd_link lcd_st7565r_links[] = {
	LCD_A0_LINKS(BIT(LCD_RESET), 0, 220, 50, 10000000), { }
}, lcd_uc1701_links[] = {
	LCD_A0_LINKS(BIT(LCD_RESET), 0, 220, 50, 33000000), { }
};

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	const struct lcd_glass *glass = &panel->glass;
	const struct lcd_drive *drive = &panel->drive;

	if (glass->width < LCD_CELL_WIDTH || glass->width > LCD_MAX_WIDTH)
		return LCD_MISTAKE(&glass->width, "must be from 6 to 132");
	if (glass->height < LCD_CELL_HEIGHT || glass->height > LCD_MAX_HEIGHT)
		return LCD_MISTAKE(&glass->height, "must be from 8 to 64");
	if (drive->column_offset > LCD_MAX_WIDTH - glass->width)
		return LCD_MISTAKE(&drive->column_offset, "must be at most 132 less the width");
	if (drive->start_line >= LCD_MAX_HEIGHT)
		return LCD_MISTAKE(&drive->start_line, "must be from 0 to 63");
	if (panel->rotation != 0 && panel->rotation != 180)
		return LCD_MISTAKE(&panel->rotation, "must be 0 or 180");
	if (drive->bias != 7 && drive->bias != 9)
		return LCD_MISTAKE(&drive->bias, "must be 7 or 9");
	if (drive->resistor_ratio > MAX_RATIO)
		return LCD_MISTAKE(&drive->resistor_ratio, "must be from 0 to 7");
	if (drive->booster < 2 || drive->booster > 6)
		return LCD_MISTAKE(&drive->booster, "must be from 2 to 6");
	if (panel->chip->max_booster && drive->booster > panel->chip->max_booster)
		return LCD_MISTAKE(&drive->booster, "is more than this chip can do; give 4 or 5");
	if (panel->contrast > MAX_VOLUME)
		return LCD_MISTAKE(&panel->contrast, "must be at most 63");
	if (panel->contrast > max_contrast(panel))
		return LCD_MISTAKE(&panel->contrast,
				   "takes V0 past the chip's limit; lower it, or the ratio");
	return LCD_NO_MISTAKE;
}

const struct lcd_family lcd_st7565r_family = {
	.properties = properties,
	.check = check,
	.max_contrast = max_contrast,
	.plan = lcd_st7565r_plan,
	.step = lcd_st7565r_step,
};
