// SPDX-License-Identifier: GPL-2.0-only
/* Each character ROM, from the written text to the simulated glass. */
#include "../../kernel/core/text/chars.h"
#include "../../kernel/core/text/utf8.h"
#include "harness.h"

#define COLUMNS	16

FIXTURE_VARIANT(rom) {
	const char *panel;
	enum lcd_rom rom;
	int least;	/* characters that its table must claim */
};

PANEL_FIXTURE(rom, variant->panel)

FIXTURE_VARIANT_ADD(rom, a00) { "16x2-4", LCD_ROM_A00, 180 };
FIXTURE_VARIANT_ADD(rom, a02) { "16x2-a02-4", LCD_ROM_A02, 220 };
FIXTURE_VARIANT_ADD(rom, cyrillic) { "16x2-cyrillic-4", LCD_ROM_CYRILLIC, 145 };
FIXTURE_VARIANT_ADD(rom, 0b) { "16x2-0b-4", LCD_ROM_0B, 210 };
FIXTURE_VARIANT_ADD(rom, ks0073) { "ks0073-4", LCD_ROM_KS0073, 145 };
FIXTURE_VARIANT_ADD(rom, 0d) { "st7032-i2c-8", LCD_ROM_0D, 225 };
FIXTURE_VARIANT_ADD(rom, ws0010_a00) { "ws0010-4", LCD_ROM_A00, 180 };
FIXTURE_VARIANT_ADD(rom, ws0010_cyrillic) { "ws0010-cyrillic-4", LCD_ROM_CYRILLIC, 145 };
FIXTURE_VARIANT_ADD(rom, ws0010_0b) { "ws0010-0b-8", LCD_ROM_0B, 210 };

static bool is_claimed(enum lcd_rom rom, u32 c)
{
	return lcd_char_to_rom(rom, c) >= 0 && (c & ~0xff) != LCD_ROM_BASE;
}

/* The ROM's own drawing of @c, or of its double, is in the first row. */
static bool rom_shows(int column, u32 c)
{
	static const u16 doubles[][2] = {
		{ u'ß', u'β' }, { u'Ь', 'b' }, { u'･', u'·' }, { u'ﾟ', u'°' },
	};
	u32 shown = lcd_char_shape(sim_cell(&rig->sim, 0, column).unicode);

	for (size_t i = 0; i < ARRAY_SIZE(doubles); i++)
		if (c == doubles[i][0] && shown == doubles[i][1])
			return true;
	return shown == lcd_char_shape(c);
}

TEST_F(rom, every_character_that_its_table_claims_is_on_the_glass)
{
	char text[COLUMNS * LCD_UTF8_MAX + 1], *end = text;
	int count = 0, total = 0;
	u32 row[COLUMNS];

	for (u32 c = ' '; c <= 0xffff; c++) {
		if (is_claimed(variant->rom, c)) {
			end += lcd_utf8_encode(c, end);
			row[count++] = c;
		}
		if (count < COLUMNS && c < 0xffff)
			continue;
		*end = '\0';
		rig_replace(rig, text);
		rig_look(rig);
		for (total += count; count--;) {
			EXPECT_TRUE(rom_shows(count, row[count]))
				TH_LOG("U+%04X", row[count]);
		}
		count = 0;
		end = text;
	}
	EXPECT_GE(total, variant->least);
}

TEST_F(rom, all_of_ascii_reads_right)
{
	rig_replace(rig, "{a|b}\\~[`_^]@$ü");
	EXPECT_GLASS("{a|b}\\~[`_^]@$ü");
}

PANELS_FIXTURE(cyrillic)

ON_PANEL(cyrillic, lcd, "16x2-cyrillic-4");
ON_PANEL(cyrillic, oled, "ws0010-cyrillic-4");

TEST_F(cyrillic, russian_takes_no_slot)
{
	char letter[LCD_UTF8_MAX + 1];
	u16 characters[70] = u"Ёё«»№";

	for (int i = 0; i < 64; i++)
		characters[5 + i] = u'А' + i;
	for (const u16 *c = characters; *c; c++) {
		letter[lcd_utf8_encode(*c, letter)] = '\0';
		rig_replace(rig, letter);
		rig_look(rig);
		EXPECT_TRUE(rom_shows(0, *c))
			TH_LOG("%s", letter);
	}
}

TEST_F(cyrillic, its_neighbours_letters_and_the_degree_come_from_the_font)
{
	rig_replace(rig, "ЄґЎђљњџ°");
	EXPECT_GLASS("ЄґЎђљњџ°");
	for (int column = 0; column < 8; column++)
		EXPECT_LT(sim_cell(&rig->sim, 0, column).code, 8);
}

TEST_HARNESS_MAIN
