/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_CHARS_H
#define LCD_CHARS_H

#include "../base.h"

/* Characters 0 to 7 are the user's own glyphs. */
#define LCD_USER_GLYPHS	8

/* LCD_ROM_BASE + n, in Unicode's private use area, is ROM code n. */
#define LCD_ROM_BASE	0xf000

/* A character may take this many cells after its own. */
#define LCD_MAX_TAIL	4

enum lcd_rom {
	LCD_ROM_A00,
	LCD_ROM_A02,
	LCD_ROM_CYRILLIC,
	LCD_ROM_0B,
	LCD_ROM_KS0073,
	LCD_ROM_0D,
	LCD_ROMS
};

/* It ends with NULL. */
extern const char *const lcd_rom_names[LCD_ROMS + 1];

/* What came last in a stream, to tell where an emoji ends. Zero it to begin. */
struct lcd_cluster {
	bool emoji, joined, half_flag;
};

/* How much harder a shape is to read as its stand-in */
enum lcd_loss {
	LCD_LOSS_SLIGHT,	/* e for é, M for м */
	LCD_LOSS_SOME,		/* 4 for Ч */
	LCD_LOSS_SEVERE,	/* L for Л, and '?' */
};

bool lcd_char_takes_cell(struct lcd_cluster *cluster, u32 c);
u32 lcd_char_compose(u32 base, u32 mark);
bool lcd_char_decompose(u32 c, u32 *base, u32 *mark);
u32 lcd_char_voicing(u32 c);

u32 lcd_char_shape(u32 c);
u32 lcd_char_simpler(u32 shape);
enum lcd_loss lcd_char_loss(u32 shape);
int lcd_char_tail(u32 shape, u32 tail[LCD_MAX_TAIL]);
u32 lcd_char_first_letter(u32 c);
int lcd_char_user_glyph(u32 c);
int lcd_char_to_rom(enum lcd_rom rom, u32 shape);
u32 lcd_char_from_rom(u8 code);

#endif
