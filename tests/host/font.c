// SPDX-License-Identifier: GPL-2.0-only
/* The font and the character tables, against each other and the simulator's ROMs. */
#include <iconv.h>
#include <kselftest_harness.h>
#include <locale.h>

#include "../../kernel/core/text/utf8.h"
#include "host.h"

static const u32 promised[][2] = {
	{ 0x0020, 0x007e }, { 0x00a0, 0x017f }, { 0x0386, 0x0386 }, { 0x0388, 0x038a },
	{ 0x038c, 0x038c }, { 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x045f },
	{ 0x0490, 0x0491 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2580, 0x259f },
	{ 0xff61, 0xff9e },
};

TEST(every_promised_character_has_a_picture_of_its_own)
{
	static struct lcd_glyph glyphs[1024];
	static u32 shapes[1024];
	int count = 0;

	for (size_t range = 0; range < ARRAY_SIZE(promised); range++) {
		for (u32 c = promised[range][0]; c <= promised[range][1]; c++, count++) {
			shapes[count] = lcd_char_shape(c);
			ASSERT_TRUE(lcd_builtin_glyph(shapes[count], &glyphs[count]))
				TH_LOG("U+%04X", c);
			/* Five columns cannot tell all the eighths of a block apart. */
			for (int i = 0; i < count && (c < 0x2580 || c > 0x259f); i++) {
				ASSERT_TRUE(shapes[i] == shapes[count] ||
					    memcmp(&glyphs[i], &glyphs[count], sizeof(glyphs[i])))
					TH_LOG("U+%04X looks like U+%04X", c, shapes[i]);
			}
		}
	}
}

TEST(every_character_falls_back_to_something_in_every_rom)
{
	for (u32 c = ' '; c < 0x20000; c++) {
		u32 shape = lcd_char_shape(c);

		ASSERT_EQ(shape, lcd_char_shape(shape));
		for (int steps = 0; steps < 5; steps++)
			shape = lcd_char_simpler(shape);
		ASSERT_EQ('?', shape);
	}
}

static bool is_spelt(u32 shape)
{
	u32 tail[LCD_MAX_TAIL];

	return lcd_char_tail(shape, tail);
}

/* A cell is drawn without regard to its neighbours, so nothing else may lead to a spelling. */
TEST(a_spelling_is_never_drawn_whole_nor_cut_short)
{
	for (u32 c = ' '; c < 0x10000; c++) {
		u32 tail[LCD_MAX_TAIL];
		struct lcd_glyph glyph;

		EXPECT_FALSE(is_spelt(c) && lcd_builtin_glyph(c, &glyph))
			TH_LOG("U+%04X", c);
		EXPECT_FALSE(is_spelt(lcd_char_simpler(c)))
			TH_LOG("U+%04X", c);
		for (int i = lcd_char_tail(c, tail); i--;) {
			EXPECT_TRUE(lcd_builtin_glyph(lcd_char_shape(tail[i]), &glyph))
				TH_LOG("U+%04X", c);
		}
	}
}

TEST(a_letter_with_two_accents_keeps_the_one_that_the_font_has)
{
	int count = 0;

	for (u32 c = ' '; c < 0x10000; c++) {
		u32 base, letter, first, second;
		struct lcd_glyph glyph;

		if (!lcd_char_decompose(c, &base, &second) ||
		    !lcd_char_decompose(base, &letter, &first) ||
		    lcd_builtin_glyph(first, &glyph) || !lcd_builtin_glyph(second, &glyph) ||
		    !lcd_char_compose(letter, second))
			continue;
		EXPECT_EQ(lcd_char_compose(letter, second), lcd_char_simpler(c));
		count++;
	}
	EXPECT_GE(count, 20);
}

TEST(the_font_has_every_code_of_rom_a00)
{
	struct lcd_glyph glyph;

	for (int code = ' '; code <= 0xff; code++) {
		u32 shape = lcd_char_from_rom(code);

		EXPECT_TRUE(lcd_builtin_glyph(shape, &glyph))
			TH_LOG("code %02X", code);
		EXPECT_EQ(code == ' ' || (code >= 0x80 && code <= 0xa0) || code == 0xfe,
			  shape == ' ');
	}
}

static bool iconv_can_spell(iconv_t to_ascii, char *text)
{
	char ascii[32] = "", *end = ascii;
	size_t length = strlen(text), room = sizeof(ascii) - 1;

	return iconv(to_ascii, &text, &length, &end, &room) != (size_t)-1 && ascii[0] &&
	       !strchr(ascii, '?');
}

/* Of the Latin letters and symbols that iconv can spell, count those that show as '?'. */
static int count_unknown(struct rig *rig, int *total)
{
	static const u32 ranges[][2] = {
		{ 0x00a1, 0x024f }, { 0x1e00, 0x1eff }, { 0x2010, 0x218f }, { 0xfb00, 0xfb06 },
	};
	iconv_t to_ascii = iconv_open("ASCII//TRANSLIT", "UTF-8");
	char text[LCD_UTF8_MAX + 1];
	int unknown = 0;

	if (to_ascii == (iconv_t)-1)
		fail("iconv cannot transliterate");
	*total = 0;
	for (size_t range = 0; range < ARRAY_SIZE(ranges); range++) {
		for (u32 c = ranges[range][0]; c <= ranges[range][1]; c++) {
			text[lcd_utf8_encode(c, text)] = '\0';
			if (!iconv_can_spell(to_ascii, text))
				continue;
			rig_replace(rig, text);
			unknown += !!strchr(rig_glass(rig), '?');
			++*total;
		}
	}
	iconv_close(to_ascii);
	return unknown;
}

TEST(at_most_one_percent_of_what_iconv_can_spell_is_unknown)
{
	static const char *const panels[] = {
		"16x2-4", "16x2-a02-4", "16x2-cyrillic-4", "16x2-0b-4", "g12864e-8080",
	};
	static struct rig rig;

	ASSERT_NE(NULL, setlocale(LC_CTYPE, "C.UTF-8"));
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		int total, unknown, without_slots;

		rig_start(&rig, panels[i]);
		unknown = count_unknown(&rig, &total);
		rig.backend->screen.content.glyphs_defined = BIT(LCD_USER_GLYPHS) - 1;
		without_slots = count_unknown(&rig, &total);
		TH_LOG("%s: %d of %d, and %d with no slot free", panels[i], unknown, total,
		       without_slots);
		EXPECT_GE(total, 800);
		EXPECT_LE(unknown * 100, total);
		EXPECT_LE(without_slots * 100, total);
		EXPECT_TRUE(rig_finish(&rig));
	}
}

TEST(the_simulators_roms_show_what_the_tables_say)
{
	static struct sim sim;

	for (enum lcd_rom rom = 0; rom < LCD_ROMS; rom++) {
		sim_init(&sim, &(struct sim_model) { .columns = 8, .rows = 1, .rom = (int)rom }, 0);
		sim.hd44780[0].display = true;
		for (u32 c = ' '; c < 0x10000; c++) {
			int code = lcd_char_to_rom(rom, c);
			u32 shown;

			if (code < 0 || (c & ~0xff) == LCD_ROM_BASE)
				continue;
			sim.hd44780[0].ddram[0] = code;
			shown = lcd_char_shape(sim_cell(&sim, 0, 0).unicode);
			/* A code that serves two characters is labelled with one of them. */
			EXPECT_EQ(code, lcd_char_to_rom(rom, shown))
				TH_LOG("U+%04X", c);
		}
	}
}

TEST_HARNESS_MAIN
