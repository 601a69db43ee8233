// SPDX-License-Identifier: GPL-2.0-only
/* Drawing a character: from the font's file if it is there, or else from the built-in font. */
#include "font.h"

#define SYMBOLS_FIRST		0x2190
#define SYMBOLS_LAST		0xff60
#define SCAN_LINES_FIRST	0x23ba
#define SCAN_LINES_LAST		0x23bd
#define BOX_DRAWING_FIRST	0x2500
#define BLOCK_ELEMENTS_LAST	0x259f

const char *const lcd_font_sizes[] = {
	"6x8", "6x16", "6x24", "6x32",
	"12x8", "12x16", "12x24", "12x32",
	"18x8", "18x16", "18x24", "18x32",
	"24x8", "24x16", "24x24", "24x32",
	NULL
};

/* If a file lists a character twice, the later bitmap wins, as it does on the console. */
static const u8 *find_bitmap(const struct lcd_font *font, u32 c)
{
	u32 low = 0, high = font->chars;

	while (low < high) {
		u32 middle = (low + high) / 2;

		if (font->index[middle].c <= c)
			low = middle + 1;
		else
			high = middle;
	}
	if (!low || font->index[low - 1].c != c)
		return NULL;
	return font->bitmaps +
	       font->index[low - 1].bitmap * lcd_raster_stride(font->width) * font->height;
}

bool lcd_font_has_bitmap(const struct lcd_font *font, u32 c)
{
	return find_bitmap(font, c);
}

/* Returns false if the font's file lacks @c. */
static bool draw_bitmap(const struct lcd_font *font, u32 c, u64 *columns, int top)
{
	const u8 *byte = find_bitmap(font, c);

	for (int y = top; byte && y < top + font->height; y++)
		for (int left = 0; left < font->width; left += 8)
			for (u8 dots = *byte++, x = left; dots && x < font->width; dots <<= 1, x++)
				columns[x] |= (u64)(dots >> 7) << y;
	return byte;
}

/* Lines and bars join up with their neighbours. Rounding would blur the details of a symbol. */
static enum lcd_stretch style_of(u32 shape)
{
	if ((shape >= BOX_DRAWING_FIRST && shape <= BLOCK_ELEMENTS_LAST) ||
	    (shape >= SCAN_LINES_FIRST && shape <= SCAN_LINES_LAST))
		return LCD_STRETCH_JOINED;
	if (shape >= SYMBOLS_FIRST && shape <= SYMBOLS_LAST)
		return LCD_STRETCH_PLAIN;
	return LCD_STRETCH_ROUNDED;
}

/* Light the dots of @c, or of its best stand-in, in the cell that begins at @columns and @top. */
void lcd_font_draw(const struct lcd_font *font, u32 c, u64 *columns, int top)
{
	struct lcd_glyph glyph;
	u32 shape;

	if (draw_bitmap(font, c, columns, top))
		return;
	for (shape = lcd_char_shape(c); !draw_bitmap(font, shape, columns, top);
	     shape = lcd_char_simpler(shape)) {
		if (lcd_builtin_glyph(shape, &glyph)) {
			lcd_stretch_glyph(font, &glyph, style_of(shape), columns, top);
			return;
		}
	}
}
