// SPDX-License-Identifier: GPL-2.0-only
/* Telling a row's new text, which starts from its beginning, from one that scrolls on. */
#include "marquee.h"

/* Not digits, signs or symbols, which are what counters, spinners and bars are made of */
static bool is_letter(u32 c)
{
	if (c < 0xc0)
		return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
	return (c < 0x2000 || c >= 0x2c00) && c < 0x1f000;
}

/* A hash of a line's words, leaving out the cells that have any of @unwanted flags */
static u32 hash_letters(const u32 *line, u32 unwanted)
{
	u32 hash = 0;

	for (int column = 0; column < LCD_LONG_LINE_LENGTH; column++) {
		u32 c = line[column] & LCD_CELL_CHAR;

		if (!(line[column] & unwanted) && is_letter(c))
			hash = hash * 65599 + c;
	}
	return hash;
}

/* After a write */
void lcd_marquee_notice_text(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows && screen->overflow == LCD_OVERFLOW_MARQUEE; row++) {
		struct lcd_marquee *marquee = &screen->marquees[row];
		u32 fresh = hash_letters(screen->lines[row], LCD_CELL_STALE);

		/* With the old text that still shows, it may be the same one, half rewritten. */
		if (fresh != marquee->letters && hash_letters(screen->lines[row], 0) != marquee->letters)
			*marquee = (struct lcd_marquee) { .letters = fresh };
	}
}
