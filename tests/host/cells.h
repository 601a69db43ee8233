/* SPDX-License-Identifier: GPL-2.0-only */
/* For the tests that use ncurses: what one cell of the glass should look like. */
#ifndef CELLS_H
#define CELLS_H

#include <wchar.h>

#include "../../kernel/core/text/chars.h"
#include "../../kernel/core/text/glyph.h"
#include "../selftests/rig.h"

#define GRAPHIC_CELL_WIDTH	6

/* What terminfo(5) says a letter of acsc stands for, or 0 */
static inline u32 line_drawing(char letter)
{
	static const char lines[] = "jklmnopqrstuvwx", symbols[] = "+,-.0`afgyz{|}~";
	const char *found = strchr(lines, letter);

	if (found)
		return L"┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│"[found - lines];
	found = strchr(symbols, letter);
	return found ? L"→←↑↓█◆▒°±≤≥π≠£·"[found - symbols] : 0;
}

static inline bool cell_shows(const struct sim *sim, int row, int column, u32 c, bool reverse)
{
	struct lcd_glyph glyph;

	if (!lcd_builtin_glyph(lcd_char_shape(c), &glyph))
		fail("the font has no U+%04X", c);
	if (!sim_is_graphic(sim)) {
		struct sim_cell cell = sim_cell(sim, row, column);

		if (cell.unicode)
			return cell.unicode == c;
		return !memcmp(cell.dots, glyph.rows, LCD_GLYPH_HEIGHT);
	}

	for (int y = 0; y < LCD_GLYPH_HEIGHT; y++) {
		for (int x = 0; x < LCD_GLYPH_WIDTH; x++) {
			enum sim_dot dot = sim_dot(sim, column * GRAPHIC_CELL_WIDTH + x,
						   row * LCD_GLYPH_HEIGHT + y);
			bool ink = glyph.rows[y] & 0x10 >> x;

			if (dot != (ink == reverse ? SIM_DARK : SIM_LIT))
				return false;
		}
	}
	return true;
}

#endif
