// SPDX-License-Identifier: GPL-2.0-only
/* Characters that take more than one cell. */
#include "spell.h"

/* What the cells after @c's own must show on this glass; returns how many there are. */
int lcd_spell(const struct lcd_glass *glass, u32 c, u32 tail[LCD_MAX_TAIL])
{
	u32 shape;

	if (c < 0x80)
		return 0;
	tail[0] = lcd_char_voicing(c);
	if (tail[0])
		return 1;

	shape = lcd_char_shape(c);
	if (!lcd_glass_has_dots(glass) && lcd_char_to_rom(glass->rom, shape) >= 0)
		return 0;
	return lcd_char_tail(shape, tail);
}
