// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R and its relatives: how a panel is described, and the rules that it must keep. */
#include "st7565r.h"

#define VREG_MV		2100
#define MAX_VOLUME	63
#define MAX_RATIO	7

#define SERIAL_WIRES	(BIT(LCD_SCK) | BIT(LCD_MOSI))
#define READ_WIRES	(BIT(LCD_RW) | BIT(LCD_RD))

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

static struct lcd_wires wires(const struct lcd_panel *panel, unsigned int wired)
{
	unsigned int strobe = wired & BIT(LCD_WR) ?: BIT(LCD_E);
	unsigned int read = wired & BIT(LCD_WR) ? BIT(LCD_RD) : BIT(LCD_RW);
	struct lcd_wires wires = { BIT(LCD_A0) | BIT(LCD_RESET), BIT(LCD_CS) };

	if (wired & SERIAL_WIRES || !(wired & (strobe | LCD_ALL_DATA))) {
		wires.needed |= SERIAL_WIRES;
	} else {
		wires.needed |= strobe | LCD_ALL_DATA | (panel->read_back ? read : 0);
		wires.optional |= read;
	}
	return wires;
}

static const char *check_wiring(const struct lcd_panel *panel, const struct lcd_port *port)
{
	unsigned int wired = lcd_port_wires(port), wrong = lcd_panel_wrong_wires(panel, wired);

	if (port->on_i2c)
		return "a graphic panel cannot be an I2C device; give it GPIO lines or SPI";
	if (wrong & BIT(LCD_A0))
		return "a0-gpios is missing; give the line wired to A0";
	if (wrong & BIT(LCD_RESET))
		return "reset-gpios is missing; give the line wired to /RES, as the chip needs it";
	if (port->encoding == &lcd_bus_runs) {
		if (wired != (BIT(LCD_A0) | BIT(LCD_RESET)))
			return "an SPI device takes a0-gpios and reset-gpios, and no other line";
		return NULL;
	}
	if (wrong && wired & SERIAL_WIRES)
		return "4-SPI takes sck-gpios and mosi-gpios, and no parallel bus's lines";
	if (wrong & ~wired & READ_WIRES)
		return "sitronix,read-back needs rw-gpios with E, or rd-gpios with /WR";
	if (wrong & ~LCD_ALL_DATA)
		return "give one bus: enable-gpios [rw-], wr-gpios [rd-], or sck- and mosi-gpios";
	return wrong ? "data-gpios must list 8 lines (DB0-DB7)" : NULL;
}

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	const char *wiring = check_wiring(panel, port);
	const struct lcd_glass *glass = &panel->glass;
	const struct lcd_drive *drive = &panel->drive;

	if (wiring)
		return LCD_MISTAKE(NULL, wiring);
	if (panel->read_back && !(port->lines & READ_WIRES))
		return LCD_MISTAKE(&panel->read_back, "needs a parallel bus");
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
	/* At 2.7 V: a 400 ns cycle, low for 220 and high for 180, in either sense */
	.timing = { .rest = 220, .pulse = 220, .hold = 20 },
	.properties = properties,
	.wires = wires,
	.check = check,
	.max_contrast = max_contrast,
	.plan = lcd_st7565r_plan,
	.step = lcd_st7565r_step,
};
