// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to ROM codes, glyphs and fallbacks. */
#include "harness.h"

/* The codes in the first row, without trailing blanks */
static const char *codes(void)
{
	static char text[64];
	char *end = text;

	rig_look(rig);
	for (int column = 0; column < rig->sim.model.columns; column++)
		*end++ = sim_cell(&rig->sim, 0, column).code;
	while (end > text && end[-1] == ' ')
		end--;
	*end = '\0';
	return text;
}

FIXTURE_VARIANT(text) {
	const char *panel, *written, *codes, *glass, *read_back;
};

PANEL_FIXTURE(text, variant->panel)

/* The glass is read with Latin letters where one looks the same. NULL means "as written". */
#define CODES(label, panel, written, codes, read_back) \
	FIXTURE_VARIANT_ADD(text, label) { panel, written, codes, NULL, read_back }
#define READS(label, panel, written, glass, read_back) \
	FIXTURE_VARIANT_ADD(text, label) { panel, written, NULL, glass, read_back }

#define A00	"16x2-4"
#define A02	"16x2-a02-4"
#define GRAPHIC	"g12864e-8080"

CODES(degree, A00, "30°C", "\x33\x30\xdf\x43", NULL);
CODES(latin_1_degree, A00, "30\260C", "\x33\x30\xdf\x43", "30°C");
CODES(umlauts, A00, "äöü", "\xe1\xef\xf5", NULL);
CODES(decomposed, A00, "a\u0308o\u0308u\u0308", "\xe1\xef\xf5", "äöü");
CODES(symbols, A00, "¥→←·√¢ñ∞÷█", "\x5c\x7e\x7f\xa5\xe8\xec\xee\xf3\xfd\xff", NULL);
CODES(greek, A00, "αßβεµμσρθ", "\xe0\xe2\xe2\xe3\xe4\xe4\xe5\xe6\xf2", NULL);
CODES(more_symbols, A00, "\u03a9\u2126Σπ千万円", "\xf4\xf4\xf6\xf7\xfa\xfb\xfc", NULL);
CODES(look_alikes, A00, "РАСХОТ ΑΒ Ａ１", "PACXOT AB A1", NULL);
CODES(typography, A00, "“a” ‘b’ –—−\u00a0c", "\"a\" 'b' --- c", NULL);
CODES(katakana, A00, "ｱアあ。ー", "\xb1\xb1\xb1\xa1\xb0", NULL);
CODES(voiced_kana, A00, "ガパが", "\xb6\xde\xca\xdf\xb6\xde", NULL);
CODES(decomposed_kana, A00, "カ\u3099か\u3099", "\xb6\xde\xb6\xde", "ガが");
CODES(rom_codes, A00, "\uf0f8\uf05c\uf041", "\xf8\x5c\x41", NULL);
CODES(unknown, A00, "a中b", "a?b", NULL);
CODES(emoji, A00, "a🐧b", "a?b", NULL);
CODES(emoji_family, A00, "a👨\u200d👩🏽\u200d👧b", "a?b", "a👨b");
CODES(emoji_flags, A00, "🇩🇪🇫🇷.☠\ufe0f1\ufe0f\u20e3", "??.?1", "🇩🇫.☠1");
CODES(lone_joiners, A00, "a\u200db\u200b\ufe0f\u0301\177c", "abc", "abc");
CODES(a02, A02, "\\~é°ÄЖ", "\x5c\x7e\xe9\xb0\xc4\x82", NULL);

READS(backslash, A00, "a\\b~", NULL, NULL);
READS(russian, A00, "Привет", "Πpивeт", NULL);
READS(polish, A00, "Łódź", NULL, NULL);
READS(decomposed_polish, A00, "Łodz\u0301", "Łodź", "Łodź");
READS(bar_graph, A00, "▁▂▃▄▅▆▇█", "_▂▃▄▅▆▇█", NULL);
READS(windows_1252, A00, "5\200 \223caf\351\224", "5€ \"café\"", "5€ “café”");
READS(overlong, A00, "\xc0\xaf\xed\xa0\x80", "À¯í €", "À¯í\u00a0€");
READS(two_accents, A00, "Vie\u0323\u0302t ế", "Viêt ê", "Việt ế");
READS(graphic, GRAPHIC, "Łódź 30°C a\\b €→", NULL, NULL);
READS(graphic_russian, GRAPHIC, "Привет", "Πpивeт", NULL);
READS(graphic_fallbacks, GRAPHIC, "ế中🐧“\uf0df", "ê??\"°", NULL);

#define ON_BOTH(label, written, glass)			\
	READS(label, A00, written, glass, NULL);	\
	READS(graphic_##label, GRAPHIC, written, glass, NULL)

ON_BOTH(units, "21℃ CO₂ №5", "21°C CO2 No5");
ON_BOTH(ring_for_degree, "21˚C 70℉ 5㎡ ǅ", "21°C 70°F 5m² Dž");
ON_BOTH(spellings, "ﬁx Ⅷ 1⅒", "fix VIII 1 1/10");
ON_BOTH(letters_by_name, "ƁƙȥɎ", "BkzY");
ON_BOTH(styled_letters, "𝐀𝐳𝘡𝚊𝟘𝟿", "AzZa09");
ON_BOTH(vietnamese, "Nhiệt độ ặớ", "Nhiêt đô ăó");
ON_BOTH(above_and_below, "Ǭḉ", NULL);
ON_BOTH(player, "♫⏸⏮⏭⏪⏩⏏⏯", NULL);
ON_BOTH(weather, "☀☁☂☃❄⚡⛅☾", NULL);
ON_BOTH(status, "⚠✗✓★⌂⌛✉⏻", NULL);
ON_BOTH(currencies, "₹₩₪₫₴₺₿₱", NULL);
ON_BOTH(near_glyphs, "🎵🎶🌞🌧✅❌⏹🔴", "♪♫☀⛆✓✗■●");
READS(curses_signs, GRAPHIC, "◆▒░☃▮", "◆▒░☃█", NULL);
READS(curses_lines, GRAPHIC, "⎺⎻⎼⎽┏╬╌", "¯⎻⎼_┌┼-", NULL);
READS(graphic_kana, GRAPHIC, "ｱアあガぱ千万円", "ｱｱｱｶﾞﾊﾟ千万円", NULL);
READS(graphic_rom_codes, GRAPHIC, "\uf0b1\uf0a0\uf0de\uf0e7\uf0fc", "ｱ ﾞg円", NULL);
READS(kana_from_the_font, A02, "ガラス", "ｶﾞﾗｽ", NULL);
READS(capitals_stand_in, A02, "бджзилфцчя", "бджзилфцЧЯ", NULL);
READS(numero_in_the_rom, "16x2-cyrillic-4", "№5", NULL, NULL);
READS(fractions_in_the_font, A00, "1½ 2™…", NULL, NULL);
READS(sharp_s_is_no_degree, A00, "21\337C", "21βC", "21ßC");

static void write_in_two(const char *text, size_t split)
{
	int writer = rig_open(rig, O_TRUNC);

	rig_write_bytes(rig, writer, text, split);
	rig_look(rig);
	rig_write(rig, writer, text + split);
	rig_close(rig, writer);
}

TEST_F(text, shows_however_it_is_split)
{
	const char *read_back = variant->read_back ?: variant->written, *text;

	for (size_t split = 0; split < strlen(variant->written); split++) {
		write_in_two(variant->written, split);
		ASSERT_STREQ(variant->codes ?: variant->glass ?: variant->written,
			     variant->codes ? codes() : rig_glass(rig));
		text = rig_cat(rig);
		ASSERT_EQ(0, strncmp(read_back, text, strlen(read_back)))
			TH_LOG("it reads back as %s", text);
		text += strlen(read_back);
		ASSERT_EQ(strlen(text), strspn(text, "\n"));
	}
}

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, gpio, A00);
ON_PANEL(lcd, ws0010, "ws0010-4");
ON_VM_PANEL(lcd, i2c, "16x2-i2c-4");
ON_PANEL(lcd, st7032, "st7032-a00-fast-i2c-8");
ON_PANEL(lcd, aip31068, "aip31068-fast-i2c-8");

TEST_F(lcd, a_file_from_windows_looks_like_the_clean_one)
{
	rig_replace(rig, "0123456789abcdef\nold text\n");
	rig_replace(rig, "\ufeffGrüße\r\n0123456789abcdef\r\n");
	EXPECT_GLASS("Grüβe\n0123456789abcdef");
	EXPECT_CAT("Grüße\n0123456789abcdef\n");
	rig_replace(rig, "\ufeff");
	EXPECT_GLASS("");
}

TEST_F(lcd, an_accent_joins_the_last_letter_of_a_row)
{
	rig_replace(rig, "0123456789abcdee\u0301\n\u0301x");
	EXPECT_GLASS("0123456789abcdeé\nx");
	rig_replace(rig, "\e[?7l0123456789abcdeee\u0301\ne\r\u0301\ta\e[m\u0301e\b\u0301");
	EXPECT_GLASS("0123456789abcdee\ne       áe");
}

TEST_F(lcd, a_ninth_glyph_falls_back_and_gets_its_slot_later)
{
	rig_replace(rig, " àáâãåèéê");
	EXPECT_GLASS(" àáâãåèéê");
	rig_replace(rig, "\e[Hł");
	EXPECT_GLASS("làáâãåèéê");
	EXPECT_CAT("łàáâãåèéê\n\n");
	rig_replace(rig, "\e[1;3H.");
	EXPECT_GLASS("łà.âãåèéê");
	EXPECT_EQ(0, rig->sim.counts.redefined_on_show);
}

TEST_F(lcd, a_spelling_wraps_like_any_text)
{
	rig_replace(rig, "21℃ CO₂ №5 21˚C");
	EXPECT_GLASS("21°C CO2 No5 21°\nC");
}

/* Twelve letters want a slot. м, н and т do well without, and п comes last of the rest. */
TEST_F(lcd, slots_go_first_to_letters_with_no_readable_stand_in)
{
	static const char text[] = "Сейчас играет:\nЛюбимая песня";

	for (size_t split = 0; split < strlen(text); split++) {
		rig_replace(rig, "");
		rig_look(rig);
		write_in_two(text, split);
		ASSERT_STREQ("Ceйчac игpaeT:\nЛюбиMaя necHя", rig_glass(rig));
	}
	EXPECT_EQ(0, rig->sim.counts.redefined_on_show);
}

TEST_F(lcd, a_slot_changes_hands_once)
{
	rig_replace(rig, "àáâãåèéê");
	rig_look(rig);
	rig_append(rig, "ж");
	EXPECT_GLASS("àáâãåèéeж");
	EXPECT_EQ(0, rig->sim.counts.redefined_on_show);

	rig_zero_counts(rig);
	for (int i = 0; i < 3; i++) {
		rig_replace(rig, "àáâãåèéêж");
		EXPECT_GLASS("àáâãåèéeж");
	}
	EXPECT_EQ(0, rig->sim.counts.bytes);
}

TEST_F(lcd, symbols_have_plain_forms_for_when_the_slots_are_gone)
{
	rig_replace(rig, "джилфцыэ♫⏸⏮⚠✗₹₩◆\n");
	rig_append(rig, "▒░±☃┘⎺⎻─⎼⎽│≤≥≠↑↓");
	EXPECT_GLASS("джилфцыэ*\"<!xRW*\n#:+8+----_|<>#^v");
}

TEST_F(lcd, no_glyph_is_redefined_under_the_text)
{
	static const char *const screens[] = {
		"àáâãåèéê\nêéèåãâáà", "бгджзилф\nфлизждгб",
		"ąćęłńśźż", "źż€£ąć\\~",
	};

	for (int i = 0; i < 8; i++) {
		rig_replace(rig, screens[i % 4]);
		EXPECT_GLASS(screens[i % 4]);
	}
	EXPECT_EQ(0, rig->sim.counts.redefined_on_show);
}

TEST_F(lcd, the_users_slots_are_never_taken)
{
	rig_replace(rig, "àáâãåèéê");
	rig_look(rig);
	rig_append(rig, "\e[LG31f1f1f1f1f1f1f1f;\e[LG51f00000000000000;\n\x03");
	EXPECT_EQ(0, memcmp("\x1f\x1f\x1f\x1f\x1f\x1f\x1f\x1f",
			    sim_cell(rig_look(rig), 1, 0).dots, 8));
	EXPECT_EQ(0, rig->sim.counts.redefined_on_show);

	rig_replace(rig, "ąćęłńśźż");
	EXPECT_GLASS("ąćęłńśzz");
	rig_replace(rig, "\x05");
	EXPECT_EQ(0x1f, sim_cell(rig_look(rig), 0, 0).dots[0]);
	rig_replace(rig, "\ecąćęłńśźż");
	EXPECT_GLASS("ąćęłńśźż");
}

PANEL_FIXTURE(two_chips, "40x4-4")

TEST_F(two_chips, have_eight_slots_each)
{
	rig_replace(rig, "àáâãåèéê\n\nąćęłńśźż");
	EXPECT_GLASS("àáâãåèéê\n\nąćęłńśźż");
}

PANEL_FIXTURE(tall, "16x1-tall-4")

TEST_F(tall, font_has_four_slots_of_eleven_rows)
{
	rig_replace(rig, "àáâãå 0123456789");
	EXPECT_GLASS("àáâãa 0123456789");
	EXPECT_EQ(11, sim_glass_height(&rig->sim));
	EXPECT_EQ(0, memcmp("\0\0\0", sim_cell(&rig->sim, 0, 0).dots + 8, 3));

	rig_replace(rig, "\e[LG20102030405060708;\e[LG3090a0b;\x02");
	EXPECT_EQ(0, memcmp("\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b",
			    sim_cell(rig_look(rig), 0, 0).dots, 11));
	rig_replace(rig, "\e[Lfàáâãå");
	EXPECT_GLASS("àáâãå");
	EXPECT_EQ(8, sim_glass_height(&rig->sim));
}

TEST_HARNESS_MAIN
