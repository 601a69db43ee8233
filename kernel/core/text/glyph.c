// SPDX-License-Identifier: GPL-2.0-only
/* The 5x8 font: drawings, and accented letters composed from them. */
#include "chars.h"
#include "glyph.h"

#define FIRST_MARK_BELOW	0x0316
#define DOTLESS_I		0x0131
#define DOTLESS_J		0x0237

/* A mark above takes the top rows; a letter's body ends before the last one. */
#define MARK_ROWS		2
#define BODY_ROWS		7

struct drawing {
	u16 c;
	struct lcd_glyph glyph;
};

/* Made from font.txt */
#include "lcd-font.h"

static int compare(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct drawing *)entry)->c;
}

static bool find_drawing(u32 c, struct lcd_glyph *glyph)
{
	const struct drawing *drawing;

	drawing = bsearch(&c, drawings, ARRAY_SIZE(drawings), sizeof(*drawings), compare);
	if (drawing)
		*glyph = drawing->glyph;
	return drawing;
}

/* How much a letter's shape suffers without @row. The longest run of equal rows costs least. */
static int loss(const struct lcd_glyph *glyph, int row)
{
	int dots = 0, run = 0;

	for (u8 changes = glyph->rows[row] ^ glyph->rows[row - 1]; changes; changes >>= 1)
		dots += changes & 1;
	while (row + run < BODY_ROWS && glyph->rows[row + run] == glyph->rows[row - 1])
		run++;
	return dots - run;
}

/* Take two rows out of a tall letter, and let what is above them drop. */
static void make_room_for_mark(struct lcd_glyph *glyph)
{
	if (!(glyph->rows[0] | glyph->rows[1]))
		return;
	for (int top = 0; top < MARK_ROWS; top++) {
		int best = top + 1;

		for (int row = best + 1; row < BODY_ROWS; row++)
			if (loss(glyph, row) < loss(glyph, best))
				best = row;
		memmove(&glyph->rows[1], &glyph->rows[0], best);
		glyph->rows[0] = 0;
	}
}

/* @shape is from lcd_char_shape(). Return false if the font lacks it. */
bool lcd_builtin_glyph(u32 shape, struct lcd_glyph *glyph)
{
	struct lcd_glyph accent;
	u32 base, mark, letter, first_mark;

	if (find_drawing(shape, glyph))
		return true;
	if (!lcd_char_decompose(shape, &base, &mark) || !find_drawing(mark, &accent))
		return false;
	/* Eight rows have room for one accent above and one below. */
	base = lcd_char_shape(base);
	if (lcd_char_decompose(base, &letter, &first_mark) && first_mark < FIRST_MARK_BELOW)
		return false;

	if (mark < FIRST_MARK_BELOW)
		base = base == 'i' ? DOTLESS_I : base == 'j' ? DOTLESS_J : base;
	if (!lcd_builtin_glyph(base, glyph))
		return false;
	if (mark < FIRST_MARK_BELOW)
		make_room_for_mark(glyph);
	for (int row = 0; row < LCD_GLYPH_HEIGHT; row++)
		glyph->rows[row] |= accent.rows[row];
	return true;
}
