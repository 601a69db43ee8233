/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_GLASS_H
#define LCD_GLASS_H

#include "chars.h"
#include "frame.h"

#define LCD_MAX_COLUMNS	40
#define LCD_MAX_ROWS	8

/**
 * struct lcd_glass - what a reader sees of a panel
 * @width: dots in a row; 0 for a character panel
 * @height: rows of dots; 0 for a character panel
 * @glows: a lit dot is bright, as on an OLED, and not dark
 * @columns: characters in a row; this member and those below are for a character panel
 * @rows: rows of characters
 * @buffer_width: how far row 3 starts after row 1 in the chip's memory; 0 for
 *	right after it
 * @rom: the characters that the chip can draw by itself
 * @linear_row: a 16x1 that is one line rather than two halves
 * @tall_font: its cells are 5x10
 */
struct lcd_glass {
	u32 width, height;
	bool glows;
	u32 columns, rows;
	u32 buffer_width;
	enum lcd_rom rom;
	bool linear_row, tall_font;
};

/* A glass with dots shows pictures, and the core draws its text and its cursor. */
static inline bool lcd_glass_has_dots(const struct lcd_glass *glass)
{
	return glass->width;
}

static inline size_t lcd_glass_raster_size(const struct lcd_glass *glass)
{
	return lcd_raster_stride(glass->width) * glass->height;
}

/* Most 16x1 modules are 8x2 inside, with the lines side by side. */
static inline bool lcd_glass_has_split_row(const struct lcd_glass *glass)
{
	return glass->rows == 1 && glass->columns == 16 && !glass->linear_row && !glass->tall_font;
}

/* One chip holds two lines of 40, which can make four rows of 20. */
static inline bool lcd_glass_needs_two_chips(const struct lcd_glass *glass)
{
	return glass->rows > 2 && glass->columns > LCD_MAX_COLUMNS / 2;
}

#endif
