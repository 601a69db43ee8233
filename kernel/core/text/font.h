/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_FONT_H
#define LCD_FONT_H

#include "glass.h"
#include "glyph.h"

/* The built-in font is enlarged by up to this factor, in each direction. */
#define LCD_MAX_FONT_SCALE	4

/* A character of a font file, and the number of the bitmap that shows it */
struct lcd_font_entry {
	u32 c, bitmap;
};

/**
 * struct lcd_font - how a graphic panel draws its text
 * @width: of a cell, in dots
 * @height: of a cell, in dots
 * @bitmaps: from a font file, each a raster of the cell's size; NULL for the built-in font
 * @index: the characters that have a bitmap, in order. The built-in font draws all others.
 * @chars: how many entries @index has
 */
struct lcd_font {
	int width, height;
	const u8 *bitmaps;
	const struct lcd_font_entry *index;
	u32 chars;
};

/* The sizes of the built-in font, from "6x8" on. The list ends with NULL. */
extern const char *const lcd_font_sizes[];

/* The built-in font, by its place in lcd_font_sizes[]. Size 0 is the default. */
static inline struct lcd_font lcd_builtin_font(unsigned int size)
{
	return (struct lcd_font) {
		.width = (LCD_GLYPH_WIDTH + 1) * (size / LCD_MAX_FONT_SCALE + 1),
		.height = LCD_GLYPH_HEIGHT * (size % LCD_MAX_FONT_SCALE + 1),
	};
}

static inline bool lcd_font_fits(const struct lcd_font *font, const struct lcd_glass *glass)
{
	return (u32)font->width <= glass->width && (u32)font->height <= glass->height;
}

/* font.c */
bool lcd_font_has_bitmap(const struct lcd_font *font, u32 c);
void lcd_font_draw(const struct lcd_font *font, u32 c, u64 *columns, int top);

/* stretch.c */
enum lcd_stretch {
	LCD_STRETCH_PLAIN,	/* each dot becomes a block of dots */
	LCD_STRETCH_ROUNDED,	/* plain, and the steps of a diagonal are filled in */
	LCD_STRETCH_JOINED,	/* plain, and the last column runs on to the next cell */
};

void lcd_stretch_glyph(const struct lcd_font *font, const struct lcd_glyph *glyph,
		       enum lcd_stretch style, u64 *columns, int top);

#endif
