/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_CGRAM_H
#define LCD_CGRAM_H

#include "../text/chars.h"
#include "../text/glyph.h"

#define CGRAM_SLOTS	8

/**
 * struct cgram - who has the eight glyph slots of an HD44780
 * @shapes: the font's shape in each slot; 0 if it is the user's, or empty
 * @rom: the chip's ROM, which is tried first
 * @span: slots to a glyph: 2 in the 5x10 font, otherwise 1
 * @users: BIT(slot) for those that hold the user's glyphs
 * @needed: BIT(slot) for those that the screen needs, the user's included
 * @reassigned: BIT(slot) for those that the last assignment gave a new meaning
 */
struct cgram {
	u16 shapes[CGRAM_SLOTS];
	enum lcd_rom rom;
	int span;
	unsigned int users, needed, reassigned;
};

void lcd_cgram_assign(struct cgram *cgram, const u32 *chars, int count,
		      unsigned int user_glyphs);
u8 lcd_cgram_code(const struct cgram *cgram, u32 c, unsigned int unusable);
unsigned int lcd_cgram_slots_of(const struct cgram *cgram, int code);
void lcd_cgram_glyph(const struct cgram *cgram, int slot, const struct lcd_glyph *user_glyphs,
		     struct lcd_glyph *glyph);

#endif
