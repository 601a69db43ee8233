// SPDX-License-Identifier: GPL-2.0-only
/* The known panels, and the rules that any panel and its wiring must keep. */
#include "hd44780.h"
#include "panel.h"

/* 43 us at the nominal 270 kHz, with the oscillator at its slowest, 190 kHz */
#define HD44780_EXECUTION_US	62
/* What the SPLC780D's sheet allows from -20 to 75 degrees C */
#define SPLC780D_EXECUTION_US	100
#define MAX_EXECUTION_US	10000

#define HD44780U	.execution_us = HD44780_EXECUTION_US
#define ST7066U		.execution_us = HD44780_EXECUTION_US
#define SPLC780D	.execution_us = SPLC780D_EXECUTION_US

const struct lcd_panel lcd_presets[LCD_PRESETS] = {
	[LCD_C81] = {
		.compatible = "focuslcds,c81albsbsw6wn33xaa",
		ST7066U, .columns = 8, .rows = 1,
	},
	[LCD_C162] = {
		.compatible = "focuslcds,c162albfgs16wn55pab",
		ST7066U, .columns = 16, .rows = 2,
	},
	[LCD_TC1602B] = {
		.compatible = "tinsharp,tc1602b-01",
		SPLC780D, .columns = 16, .rows = 1,
	},
	[LCD_HD44780U] = { .compatible = "hit,hd44780u", HD44780U },
	[LCD_ST7066U] = { .compatible = "sitronix,st7066u", ST7066U },
	[LCD_SPLC780D] = { .compatible = "sunplus,splc780d", SPLC780D },
};

static const char *check_character_wiring(const struct lcd_port *port)
{
	if (port->data_lines != 4 && port->data_lines != 8)
		return "data-gpios must list 4 lines (DB4-DB7) or 8 (DB0-DB7)";
	if (!lcd_port_has(port, LCD_RS))
		return "rs-gpios is missing; give the line wired to RS";
	if (!lcd_port_has(port, LCD_E))
		return "enable-gpios is missing; give the line wired to E";
	return NULL;
}

static const char *check_character_panel(const struct lcd_panel *panel, const struct lcd_port *port)
{
	bool two_chips = lcd_port_has(port, LCD_E2);

	if (!panel->columns || panel->columns > LCD_MAX_COLUMNS)
		return "display-width-chars must be given, from 1 to 40";
	if (!panel->rows || panel->rows > HD44780_MAX_ROWS)
		return "display-height-chars must be given, from 1 to 4";
	if (panel->rows <= 2 && two_chips)
		return "enable-gpios must list 1 line; only four-row panels have a second E";
	if (panel->rows > 2 && !two_chips) {
		if (2 * panel->columns > HD44780_LINE_LENGTH)
			return "enable-gpios must list 2 lines (E1, E2) for a panel this large";
		if (panel->buffer_width &&
		    (panel->buffer_width < panel->columns ||
		     panel->buffer_width > HD44780_LINE_LENGTH - panel->columns))
			return "internal-buffer-width must be from the width to 40 less the width";
	}
	if (!panel->execution_us || panel->execution_us > MAX_EXECUTION_US)
		return "hit,execution-time-us must be from 1 to 10000";
	return NULL;
}

/**
 * lcd_panel_check() - see whether a panel can be driven as described
 * @panel: the panel
 * @port: its wiring
 *
 * Return: NULL, or a sentence that names the wrong property and what is right.
 */
const char *lcd_panel_check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	return check_character_wiring(port) ?: check_character_panel(panel, port);
}
