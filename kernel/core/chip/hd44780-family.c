// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its relatives: the chips, and the rules that a panel must keep. */
#include "../bus/i2c.h"
#include "chips.h"

/* 43 us at the nominal 270 kHz, with the oscillator at its slowest, 190 kHz */
#define HD44780_EXECUTION_US	62
#define HD44780_BUSY_US		37
#define HD44780_POWER_UP_MS	40
/* The slowest of the HD44780U, the ST7066U and the SPLC780D */
#define HD44780_CLEAR_US	4100

#define MAX_EXECUTION_US	10000
#define FONT_TABLES		(BIT(LCD_ROM_A00) | BIT(LCD_ROM_CYRILLIC) | BIT(LCD_ROM_0B))

static const struct lcd_property properties[] = {
	LCD_PROPERTY("display-width-chars", NUMBER, glass.columns),
	LCD_PROPERTY("display-height-chars", NUMBER, glass.rows),
	LCD_PROPERTY("internal-buffer-width", NUMBER, glass.buffer_width),
	LCD_PROPERTY("hit,rom", ROM, glass.rom),
	LCD_PROPERTY("hit,linear-row", FLAG, glass.linear_row),
	LCD_PROPERTY("hit,font-5x10", FLAG, glass.tall_font),
	LCD_PROPERTY("hit,execution-time-us", NUMBER, execution_us),
	LCD_PROPERTY("hit,contrast", NUMBER, contrast),
	LCD_PROPERTY("hit,read-back", FLAG, read_back),
	{ }
};

/* The worst of the chips at 2.7 V: a 1200 ns cycle with E high for 480 */
#define PARALLEL(bits, how, data) {							\
	.type = LCD_BUS_6800_##bits, .encoding = &lcd_bus_##how,			\
	.advice = "a character panel takes only data-, rs-, rw- and enable-gpios",	\
	.needed = BIT(LCD_RS) | BIT(LCD_E) | (data), .for_reading = BIT(LCD_RW),	\
	.timing = { .rest = 720, .pulse = 480, .hold = 20 } }

static const struct lcd_link parallel_links[] = {
	PARALLEL(4, edges, LCD_HIGH_DATA),
	PARALLEL(8, edges, LCD_ALL_DATA),
	PARALLEL(4, expander, LCD_HIGH_DATA),
	{ }
};

static const struct lcd_link i2c_links[] = {
	{ .type = LCD_BUS_I2C, .encoding = &lcd_bus_control_byte,
	  .advice = "this module takes no bus lines", .i2c_address = LCD_BUILT_IN_ADDRESS },
	{ }
};

static struct lcd_mistake check_traits(const struct lcd_panel *panel, const struct lcd_port *port)
{
	const struct lcd_glass *glass = &panel->glass;
	unsigned int traits = panel->chip->traits;

	if (traits & LCD_CHIP_FONT_TABLES && !(BIT(glass->rom) & FONT_TABLES))
		return LCD_MISTAKE(&glass->rom,
				   "must be a00, cyrillic or 0b; this chip has no other table");
	if (traits & LCD_CHIP_FONT_TABLES && glass->rom == LCD_ROM_0B && port->data_lines == 4)
		return LCD_MISTAKE(&glass->rom,
				   "can be 0b only on an 8-bit bus, as this chip's sheet says");
	if (traits & LCD_CHIP_NO_TALL_FONT && glass->tall_font)
		return LCD_MISTAKE(&glass->tall_font, "is not in this chip; leave it out");
	if (traits & LCD_CHIP_FOUR_LINES && glass->buffer_width)
		return LCD_MISTAKE(&glass->buffer_width, "is fixed in this chip; leave it out");
	if (traits & LCD_CHIP_FOUR_LINES && lcd_port_has(port, LCD_E2))
		return LCD_MISTAKE(&glass->columns,
				   "must be at most 20 for this chip's four rows, on one E");
	return LCD_NO_MISTAKE;
}

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	const struct lcd_glass *glass = &panel->glass;

	if (!glass->columns || glass->columns > LCD_MAX_COLUMNS)
		return LCD_MISTAKE(&glass->columns, "must be given, from 1 to 40");
	if (!glass->rows || glass->rows > HD44780_MAX_ROWS)
		return LCD_MISTAKE(&glass->rows, "must be given, from 1 to 4");
	if (glass->rows > 2 && !lcd_port_has(port, LCD_E2) && glass->buffer_width &&
	    (glass->buffer_width < glass->columns ||
	     glass->buffer_width > HD44780_LINE_LENGTH - glass->columns))
		return LCD_MISTAKE(&glass->buffer_width,
				   "must be from the width to 40 less the width");
	if (glass->tall_font && glass->rows > 1)
		return LCD_MISTAKE(&glass->tall_font, "is for panels of one row; leave it out");
	if (!panel->execution_us || panel->execution_us > MAX_EXECUTION_US)
		return LCD_MISTAKE(&panel->execution_us, "must be from 1 to 10000");
	if (panel->contrast > lcd_panel_max_contrast(panel))
		return LCD_MISTAKE(&panel->contrast, lcd_panel_sets_own_contrast(panel) ?
				   "must be from 0 to 63" : "must be from 0 to 255");
	return check_traits(panel, port);
}

static const struct lcd_family family = {
	.properties = properties,
	.check = check,
	.plan = lcd_hd44780_plan,
	.step = lcd_hd44780_step,
};

const struct lcd_chip lcd_hd44780u = {
	.name = "hd44780u",
	.family = &family,
	.links = parallel_links,
	.variant = &lcd_hitachi_steps,
	.traits = LCD_CHIP_STARTS_BY_REPAIR,
	.power_up_ms = HD44780_POWER_UP_MS,
	.clear_us = HD44780_CLEAR_US,
	.execution_us = HD44780_EXECUTION_US,
	.poll_after_us = HD44780_BUSY_US,
};

const struct lcd_chip lcd_st7066u = {
	.name = "st7066u",
	.family = &family,
	.links = parallel_links,
	.variant = &lcd_hitachi_steps,
	.traits = LCD_CHIP_STARTS_BY_REPAIR,
	.power_up_ms = HD44780_POWER_UP_MS,
	.clear_us = HD44780_CLEAR_US,
	.execution_us = HD44780_EXECUTION_US,
	/* Its sheet asks for this wait before the flag is read. */
	.poll_after_us = 80,
};

const struct lcd_chip lcd_splc780d = {
	.name = "splc780d",
	.family = &family,
	.links = parallel_links,
	.variant = &lcd_hitachi_steps,
	.traits = LCD_CHIP_STARTS_BY_REPAIR,
	.power_up_ms = HD44780_POWER_UP_MS,
	.clear_us = HD44780_CLEAR_US,
	/* What its sheet allows from -20 to 75 degrees C */
	.execution_us = 100,
	.poll_after_us = HD44780_BUSY_US,
};

const struct lcd_chip lcd_ws0010 = {
	.name = "ws0010",
	.family = &family,
	.links = parallel_links,
	.variant = &lcd_ws0010_steps,
	.traits = LCD_CHIP_FONT_TABLES | LCD_CHIP_SET_UP_DARK,
	.power_up_ms = 500,
	/* 6.2 ms at 250 kHz, plus the HD44780's allowance for a slow oscillator */
	.clear_us = 8200,
	.execution_us = HD44780_EXECUTION_US,
	.poll_after_us = HD44780_BUSY_US,
};

const struct lcd_chip lcd_ks0073 = {
	.name = "ks0073",
	.family = &family,
	.links = parallel_links,
	.variant = &lcd_ks0073_steps,
	.traits = LCD_CHIP_NO_TALL_FONT | LCD_CHIP_FOUR_LINES,
	.power_up_ms = HD44780_POWER_UP_MS,
	.clear_us = HD44780_CLEAR_US,
	.execution_us = HD44780_EXECUTION_US,
	.poll_after_us = HD44780_BUSY_US,
};

const struct lcd_chip lcd_st7032 = {
	.name = "st7032",
	.family = &family,
	.links = i2c_links,
	.variant = &lcd_st7032_steps,
	.traits = LCD_CHIP_NO_TALL_FONT,
	.power_up_ms = HD44780_POWER_UP_MS,
	/* 1.08 ms and 26.3 us at 380 kHz, with the oscillator at its slowest, 350 kHz */
	.clear_us = 1200,
	.execution_us = 29,
	/* Each module's ratio keeps V0 within its limit over all of this range. */
	.max_contrast = 63,
};

const struct lcd_chip lcd_aip31068 = {
	.name = "aip31068",
	.family = &family,
	.links = i2c_links,
	.variant = &lcd_hitachi_steps,
	.traits = LCD_CHIP_STARTS_BY_REPAIR,
	/* The sheet says 15 ms, but the module makers' libraries wait this long. */
	.power_up_ms = 50,
	.clear_us = HD44780_CLEAR_US,
	.execution_us = HD44780_EXECUTION_US,
};
