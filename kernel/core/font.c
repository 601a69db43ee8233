// SPDX-License-Identifier: GPL-2.0-only
/* The 5x8 font. */
#include "font.h"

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

/* Return false if the font lacks the character. */
bool lcd_font_glyph(u32 c, struct lcd_glyph *glyph)
{
	const struct drawing *drawing;

	drawing = bsearch(&c, drawings, ARRAY_SIZE(drawings), sizeof(*drawings), compare);
	if (drawing)
		*glyph = drawing->glyph;
	return drawing;
}
