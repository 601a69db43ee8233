/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PANEL_H
#define LCD_PANEL_H

#include "port.h"

#define LCD_MAX_COLUMNS	40
#define LCD_MAX_ROWS	4

/**
 * struct lcd_panel - what is at the end of the wires
 * @compatible: its device-tree name
 * @columns: characters in a row
 * @rows: rows of characters
 * @buffer_width: how far row 3 starts after row 1 in the controller's memory;
 *	0 for right after it
 * @execution_us: the longest that an ordinary instruction may take
 * @linear_row: a 16x1 that is one line rather than two halves
 */
struct lcd_panel {
	const char *compatible;
	u32 columns, rows;
	u32 buffer_width;
	u32 execution_us;
	bool linear_row;
};

enum lcd_preset {
	LCD_C81,
	LCD_C162,
	LCD_TC1602B,
	LCD_HD44780U,
	LCD_ST7066U,
	LCD_SPLC780D,
	LCD_PRESETS
};

extern const struct lcd_panel lcd_presets[LCD_PRESETS];

const char *lcd_panel_check(const struct lcd_panel *panel, const struct lcd_port *port);

#endif
