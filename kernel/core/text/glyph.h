/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_GLYPH_H
#define LCD_GLYPH_H

#include "../base.h"

#define LCD_GLYPH_WIDTH		5
#define LCD_GLYPH_HEIGHT	8
#define LCD_GLYPH_ROW_MASK	0x1f

/* Rows from the top; bit 4 is the left dot, as in an HD44780's CGRAM. */
struct lcd_glyph {
	u8 rows[LCD_GLYPH_HEIGHT];
};

bool lcd_builtin_glyph(u32 shape, struct lcd_glyph *glyph);

#endif
