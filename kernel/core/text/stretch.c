// SPDX-License-Identifier: GPL-2.0-only
/* Fitting a 5x8 glyph to a cell of any size. */
#include "font.h"

/* The dots of a cell that one column, or one row, of a glyph becomes */
struct span {
	int start, length;
};

/* Rounding to the nearest dot keeps a symmetric glyph symmetric. In a tiny cell, spans overlap. */
static struct span span_of(int part, int parts, int dots)
{
	int start = min((2 * part * dots + parts) / (2 * parts), dots - 1);
	int end = (2 * (part + 1) * dots + parts) / (2 * parts);

	return (struct span) { start, max(end - start, 1) };
}

static bool is_lit(const struct lcd_glyph *glyph, int x, int y)
{
	return x >= 0 && x < LCD_GLYPH_WIDTH && y >= 0 && y < LCD_GLYPH_HEIGHT &&
	       glyph->rows[y] >> (LCD_GLYPH_WIDTH - 1 - x) & 1;
}

/* Light the triangle of a block that lies towards the corner @dx, @dy; each is 1 or -1. */
static void fill_corner(u64 *columns, struct span across, struct span down, int dx, int dy)
{
	int width = across.length, height = down.length;

	for (int i = 0; i < width; i++) {
		u64 *column = &columns[across.start + (dx < 0 ? i : width - 1 - i)];

		/* The dots whose centres are on this side of the block's diagonal */
		for (int j = 0; (2 * j + 1) * width < (2 * (width - i) - 1) * height; j++)
			*column |= BIT_ULL(down.start + (dy < 0 ? j : height - 1 - j));
	}
}

/* Where two lit dots touch only at a corner, their dark neighbour @x, @y gets a triangle. */
static void round_steps(const struct lcd_glyph *glyph, int x, int y, u64 *columns,
			struct span across, struct span down)
{
	/* Four triangles would close a hole that is one dot wide. */
	if (is_lit(glyph, x, y) || (is_lit(glyph, x - 1, y) && is_lit(glyph, x + 1, y) &&
				    is_lit(glyph, x, y - 1) && is_lit(glyph, x, y + 1)))
		return;
	for (int dx = -1; dx <= 1; dx += 2)
		for (int dy = -1; dy <= 1; dy += 2)
			if (is_lit(glyph, x + dx, y) && is_lit(glyph, x, y + dy) &&
			    !is_lit(glyph, x + dx, y + dy))
				fill_corner(columns, across, down, dx, dy);
}

/* Light the dots of @glyph in the cell of @font that begins at @columns and @top. */
void lcd_stretch_glyph(const struct lcd_font *font, const struct lcd_glyph *glyph,
		       enum lcd_stretch style, u64 *columns, int top)
{
	/* About a sixth of the cell is the gap to the next one. */
	int width = font->width - (font->width + 2) / (LCD_GLYPH_WIDTH + 1);
	/* A stroke that is one dot thick has no room for a triangle. */
	bool rounds = style == LCD_STRETCH_ROUNDED && width >= 2 * LCD_GLYPH_WIDTH &&
		      font->height >= 2 * LCD_GLYPH_HEIGHT;
	struct span rows[LCD_GLYPH_HEIGHT];
	u64 row_dots[LCD_GLYPH_HEIGHT];

	for (int y = 0; y < LCD_GLYPH_HEIGHT; y++) {
		rows[y] = span_of(y, LCD_GLYPH_HEIGHT, font->height);
		rows[y].start += top;
		row_dots[y] = lcd_column_dots(rows[y].start, rows[y].length);
	}
	for (int x = 0; x < LCD_GLYPH_WIDTH; x++) {
		struct span across = span_of(x, LCD_GLYPH_WIDTH, width);
		u64 dots = 0;

		if (style == LCD_STRETCH_JOINED && x == LCD_GLYPH_WIDTH - 1)
			across.length = font->width - across.start;
		for (int y = 0; y < LCD_GLYPH_HEIGHT; y++)
			dots |= is_lit(glyph, x, y) ? row_dots[y] : 0;
		for (int i = 0; i < across.length; i++)
			columns[across.start + i] |= dots;
		for (int y = 0; rounds && y < LCD_GLYPH_HEIGHT; y++)
			round_steps(glyph, x, y, columns, across, rows[y]);
	}
}
