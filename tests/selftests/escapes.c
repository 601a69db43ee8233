// SPDX-License-Identifier: GPL-2.0-only
/* Escape sequences, overflow and mainline's dialect, on both kinds of panel. */
#include "harness.h"

/* Each is appended to this, with the cursor on the h. */
#define START	"abcde\nfghij\nklmno\e[2;3H"
#define FULL_SCREEN	"\e[?1049h"

#define CASE(label, written, glass)	{ #label, written, glass }
#define IGNORED(label, written)		CASE(label, written "*", "abcde\nfg*ij\nklmno")

static const struct {
	const char *label, *written, *glass;
} cases[] = {
	CASE(up, "\e[A*\e[9A+", "ab*+e\nfghij\nklmno"),
	CASE(down, "\e[B*", "abcde\nfghij\nkl*no"),
	CASE(forward_and_back, "\e[2C*\e[4D+\e[99D-", "abcde\n-+hi*\nklmno"),
	CASE(next_and_previous_row, "\e[E*\e[2F+", "+bcde\nfghij\n*lmno"),
	CASE(column_and_row, "\e[5G*\e[1d+\e[2`-", "a-cde+\nfghi*\nklmno"),
	CASE(position, "\e[;2H*\e[3;1f+\e[0;0H-", "-*cde\nfghij\n+lmno"),
	CASE(save_and_restore, "\e7\e[H+\e8*\e[s\e[H\e[u-", "+bcde\nfg*-j\nklmno"),
	CASE(erase_to_end_of_row, "\e[K", "abcde\nfg\nklmno"),
	CASE(erase_from_start_of_row, "\e[1K", "abcde\n   ij\nklmno"),
	CASE(erase_row, "\e[2K*", "abcde\n  *\nklmno"),
	CASE(erase_cells, "\e[2X", "abcde\nfg  j\nklmno"),
	CASE(erase_to_end, "\e[J", "abcde\nfg"),
	CASE(erase_from_start, "\e[1J", "\n   ij\nklmno"),
	CASE(erase_all, "\e[2J*", "\n  *"),
	CASE(reset, "\e[Ld\e[L<\e[LS\e[Ln\e[LB\e[LL\e]0;\ec*", "*"),

	CASE(repeat, "=\e[3b", "abcde\nfg====\nklmno"),
	CASE(repeat_an_accented_letter, "e\u0301\e[b", "abcde\nfgééj\nklmno"),
	CASE(repeat_nothing, "\e[3b*", "abcde\nfg*ij\nklmno"),
	CASE(insert_cells, "\e[2@*", "abcde\nfg* hij\nklmno"),
	CASE(delete_cells, "\e[2P", "abcde\nfgj\nklmno"),
	CASE(cells_that_pass_the_edge_are_lost, "\e[99@\e[9P", "abcde\nfg\nklmno"),
	CASE(insert_mode, "\e[4h12\e[4l3", "abcde\nfg123ij\nklmno"),
	CASE(insert_row, "\e[1L*", "abcde\n*\nfghij\nklmno"),
	CASE(insert_row_without_a_count, "\e[LA", "abcde\nA\nfghij\nklmno"),
	CASE(insert_row_at_the_very_end, "\e[L", "abcde\n\nfghij\nklmno"),
	CASE(delete_row, "\e[M*", "abcde\n*lmno"),
	CASE(scroll_up, "\e[S*", "fghij\nkl*no"),
	CASE(scroll_down, "\e[T*", "\nab*de\nfghij\nklmno"),
	CASE(index, "\eD*\eM\eM\eM-\eE+", "   -\n+bcde\nfghij\nkl*no"),
	CASE(region, "\e[1;2r\e[2H\eD*\e[H\eM+", "+\nfghij\nklmno"),
	CASE(a_log_in_a_region, "\e[2;3r\e[3;6H\none\ntwo", "abcde\none\ntwo"),
	CASE(back_tab, "\e[12G\e[2Z*", "abcde\n*ghij\nklmno"),
	CASE(line_drawing, "\e(0ltk\e(Bq\e)0\016x\017x", "abcde\nfg┌├┐q│x\nklmno"),
	CASE(linux_palette, "\e]P1aabbcc*\e]R+", "abcde\nfg*+j\nklmno"),

	CASE(full_screen_insert_row, FULL_SCREEN "\e[LDebian", "abcde\nDebian\nfghij\nklmno"),
	CASE(full_screen_by_region, "\e[1;24r\e[LDebian", "Debian\nabcde\nfghij\nklmno"),
	CASE(full_screen_newline, FULL_SCREEN "\n\a*", "abcde\nfghij\n*lmno"),
	CASE(full_screen_wide_character, FULL_SCREEN "Ａ*", "abcde\nfgA *\nklmno"),
	CASE(full_screen_ends, FULL_SCREEN "\e[?1049l\e[Lk\n*", "abcde\nfg\n*lmno"),
	CASE(full_screen_ends_with_its_region, "\e[1;24r\e[r\e[L+", "abcde\nfghij\nklmno"),
	CASE(full_screen_outlasts_a_region, FULL_SCREEN "\e[1;24r\e[r\e[L+",
	     "+\nabcde\nfghij\nklmno"),
	CASE(full_screen_inserts_both_halves, FULL_SCREEN "\e[4hＡ", "abcde\nfgA hij\nklmno"),

	CASE(charlcd_position, "\e[Lx4;*\e[Ly0x1;+\e[Ly2;-", "a+cde\nfghi*\nkl-no"),
	CASE(charlcd_left_and_right, "\e[Ll*\e[Lr+", "abcde\nf*h+j\nklmno"),
	CASE(charlcd_kill, "\e[Lk", "abcde\nfg\nklmno"),
	CASE(charlcd_display, "\e[Ld", ""),
	CASE(charlcd_display_again, "\e[Ld*\e[LD", "abcde\nfg*ij\nklmno"),
	CASE(charlcd_initialise, "\e[LI*", "*"),
	CASE(shift_left, "\e[LL\e[LL*", "cde\n*ij\nmno"),
	CASE(shift_right, "\e[LR", " abcde\n fghij\n klmno"),
	CASE(shift_on_write, "\e[LS12\e[Ls3", "cde\n123\nmno"),
	CASE(right_to_left, "\e[L<12\e[L>3", "abcde\n321ij\nklmno"),
	CASE(right_to_left_shifts_right, "\e[L<\e[LS12", "  abcde\n  f21ij\n  klmno"),
	CASE(glyph, "\e[LG1111111 1f 111111 00;\x01\x02", "abcde\nfgH j\nklmno"),

	IGNORED(colors, "\e[0m\e[01;34m\e[38;5;7m\e[48;2;7;7;7m\e[38:5:7m\e[m"),
	IGNORED(window_title, "\e]0;user@pi: ~/größe\a\e]2;title\e\\"),
	IGNORED(hyperlink, "\e]8;;file:///tmp\e\\"),
	IGNORED(device_control, "\eP1$qm\e\\"),
	IGNORED(unknown, "\e[?2004h\e[>0c\e[2 q\e(B\e#8\e=\e[5z\e[3J\e[?1049l\e[1;2;3;4;5;6;7r"),
	IGNORED(cancelled, "\e[1;\x18\e]0;\x1a"),
	IGNORED(bad_positions, "\e[Lx;\e[Lx1y;\e[Lxy1;\e[Lx1z;\e[LG;\e[LG800;"),
	CASE(huge_numbers, "\e[99999999999999999999A*\e[Lx0y00000000000000000002;+",
	     "ab*de\nfghij\n+lmno"),
	CASE(many_parameters, "\e[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;9H*",
	     "*bcde\nfghij\nklmno"),
	CASE(cut_short_by_a_newline, "\e]0;title\n*", "abcde\nfg\n*lmno"),
	CASE(cut_short_by_text, "\e[1ä\eö", "abcde\nfgäöj\nklmno"),
};

PANELS_FIXTURE(sequences)

ON_PANEL(sequences, character, "20x4-4");
ON_PANEL(sequences, graphic, "g12864e-8080");

/* Starting a panel costs far more than a case does, so they share one. */
TEST_F(sequences, each_does_what_it_should)
{
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		rig_append(rig, "\ec");
		rig_replace(rig, START);
		rig_append(rig, cases[i].written);
		EXPECT_GLASS(cases[i].glass)
			TH_LOG("%s", cases[i].label);
	}
}

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, gpio, "16x2-4");
ON_PANEL(lcd, ws0010, "ws0010-4");
ON_VM_PANEL(lcd, i2c, "16x2-i2c-4");
ON_PANEL(lcd, st7032, "st7032-a00-fast-i2c-8");
ON_PANEL(lcd, aip31068, "aip31068-fast-i2c-8");

TEST_F(lcd, coloured_listings_leave_no_junk)
{
	rig_replace(rig, "\e[0m\e[01;34mbin\e[0m  \e[01;32mrun.sh\e[0m\n");
	rig_append(rig, "0123456789abcde\e[01;31m\e[Kf\e[m\e[K\r\n");
	EXPECT_GLASS("bin  run.sh\n0123456789abcdef");
}

TEST_F(lcd, a_progress_line_is_redrawn_in_place)
{
	rig_replace(rig, "Copying\n10% of many");
	rig_replace(rig, "\r\e[K95%");
	EXPECT_GLASS("Copying\n95%");
}

TEST_F(lcd, a_sequence_that_never_ends_stops_at_its_limit)
{
	static char text[5000];

	memset(text, '1', sizeof(text) - 1);
	strcpy(text + 1 + 128, "ok");
	memcpy(text, "\e[", 2);
	rig_replace(rig, text);
	EXPECT_GLASS("ok");

	memset(text, '1', sizeof(text) - 1);
	strcpy(text + 1 + 4096, "fine");
	memcpy(text, "\e]", 2);
	rig_replace(rig, text);
	EXPECT_GLASS("fine");

	rig_replace(rig, "\e]0;the writer dies here");
	rig_append(rig, "!");
	EXPECT_GLASS("fine!");
}

TEST_F(lcd, full_rows_redraw_in_place_in_both_dialects)
{
	for (int i = 0; i < 20; i++) {
		char frame[64], glass[64];

		rig_set(rig, "dialect", i < 10 ? "terminal" : "charlcd");
		sprintf(glass, "%016d\n%016d", i, -i);
		sprintf(frame, "\e[H%.33s\n", glass);
		(i % 2 ? rig_append : rig_replace)(rig, frame);
		EXPECT_GLASS(glass);
	}
}

TEST_F(lcd, the_cursor_shows_and_hides)
{
	rig_replace(rig, "ab\e[?25h");
	EXPECT_TRUE(sim_cell(rig_look(rig), 0, 2).underline);
	rig_append(rig, "\e[Lc\e[LB\e[?25l");
	EXPECT_FALSE(sim_cell(rig_look(rig), 0, 2).blink);
	rig_append(rig, "\e[?25h\e[LR");
	EXPECT_TRUE(sim_cell(rig_look(rig), 0, 3).blink);
	EXPECT_FALSE(sim_cell(&rig->sim, 0, 3).underline);
}

TEST_F(lcd, right_to_left_text_starts_wraps_and_erases_from_the_right)
{
	rig_replace(rig, "old text that is long\e[L<");
	rig_replace(rig, "abc\n0123456789abcdef");
	EXPECT_GLASS("             cba\nfedcba9876543210");
	rig_append(rig, "g");
	EXPECT_GLASS("fedcba9876543210\n               g");
}

TEST_F(lcd, shift_on_write_is_a_ticker_without_end)
{
	rig_replace(rig, "\e[1;16H\e[LS");
	for (int i = 0; i < 10; i++)
		rig_append(rig, "0123456789");
	EXPECT_GLASS("567890123456789");
}

TEST_F(lcd, shift_on_write_does_not_let_a_blank_wait)
{
	rig_replace(rig, "A\n0123\n\e[LS ");
	EXPECT_GLASS("123");
}

TEST_F(lcd, a_clipping_full_screen_writer_stays_on_the_last_cell)
{
	rig_replace(rig, FULL_SCREEN "\e[?7l0123456789abcdef\e[?7hX");
	EXPECT_GLASS("0123456789abcdeX");
	rig_replace(rig, FULL_SCREEN "\e[?7l0123456789abcdeＡ");
	EXPECT_GLASS("0123456789abcdA");
}

TEST_F(lcd, one_line_mode_and_back)
{
	rig_replace(rig, "one\ntwo\e[Ln");
	EXPECT_GLASS("one");
	rig_append(rig, "!\e[LN");
	EXPECT_GLASS("one\ntwo!");
}

TEST_F(lcd, charlcd_has_raw_bytes_and_no_replacing_wrapping_or_scrolling)
{
	rig_set(rig, "dialect", "charlcd");
	rig_replace(rig, "30\xdf\\\t");
	rig_replace(rig, "");
	rig_replace(rig, "x\b0123456789abcdef\nsecond");
	EXPECT_GLASS("30°¥ 0123456789a\nsecond");
	rig_replace(rig, "\nA\n");
	EXPECT_GLASS("A\nsecond");
	rig_replace(rig, "\e[2JB");
	EXPECT_GLASS("B");
}

TEST_F(lcd, charlcd_has_no_utf8_or_edits_and_starts_with_its_cursor)
{
	rig_set(rig, "dialect", "charlcd");
	rig_replace(rig, "\e[LI\xc3\xb1z\e[H\e[P");
	EXPECT_GLASS("ﾃｱz");
	EXPECT_TRUE(sim_cell(&rig->sim, 0, 0).blink);
}

TEST_F(lcd, a_marquee_wraps_no_right_to_left_text_round_the_ring)
{
	rig_replace(rig, "\e[?4478h\e[L<a\e[49b");
	EXPECT_CAT("aaaaaaaaaaaaaaaa\n\n");
}

TEST_F(lcd, replacing_the_screen_ends_a_region)
{
	rig_replace(rig, "\e[2;2r");
	rig_replace(rig, "one\ntwo\nthree");
	EXPECT_GLASS("two\nthree");
}

TEST_F(lcd, taking_a_region_away_ends_full_screen_rules)
{
	rig_replace(rig, "one\ntwo");
	rig_replace(rig, "\e[1;2r\e[r\e[L+");
	EXPECT_GLASS("one\ntwo");
}

TEST_F(lcd, edits_reach_the_end_of_a_long_line)
{
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, "abcdefghijklmnopqrstuvwxyz\r\e[2P");
	EXPECT_CAT("cdefghijklmnopqrstuvwxyz\n\n");
	rig_replace(rig, "abcdefghijklmnopqrstuvwxyz\r\e[2@");
	EXPECT_CAT("  abcdefghijklmnopqrstuvwxyz\n\n");
	rig_replace(rig, "abcdefghijklmnop\r\e[4h12");
	EXPECT_CAT("12abcdefghijklmnop\n\n");

	/* This is how ncurses fills the last cell, which must not set the row scrolling. */
	rig_replace(rig, "\e[?1049habcdefghijklmnpX\e[1;15H\e[@o");
	EXPECT_CAT("abcdefghijklmnop\n\n");
}

TEST_F(lcd, part_of_a_character_reads_back_as_what_shows)
{
	rig_replace(rig, "21℃\bF 5℃\b\bx");
	EXPECT_GLASS("21°F 5xC");
	EXPECT_CAT("21°F 5xC\n\n");
	rig_replace(rig, "0123456789abcde℃");
	EXPECT_CAT("0123456789abcde°\nC\n");
	rig_replace(rig, "℃ ℃\e[LL");
	EXPECT_CAT("C ℃\n\n");
	rig_replace(rig, "\e[1;2H\e[L<\e[K\e[L>\e[LR");
	EXPECT_CAT("   ℃\n\n");
	rig_replace(rig, "a℃\e[1;2H\e[L<x\e[1;9H℃");
	EXPECT_GLASS("axC    C°");
	EXPECT_CAT("axC    C°\n\n");
}

TEST_F(lcd, glyph_0_repeats)
{
	rig_replace(rig, "\e[LG01111111f11111100;");
	rig_write_bytes(rig, rig_open(rig, O_TRUNC), "\0\e[3b", 5);
	EXPECT_GLASS("HHHH");
}

TEST_F(lcd, a_long_repeat_ends_where_it_should)
{
	rig_replace(rig, "=\e[9999bxyz");
	EXPECT_GLASS("================\nxyz");
}

PANELS_FIXTURE(four_rows)

ON_PANEL(four_rows, hd44780u, "20x4-4");
ON_PANEL(four_rows, ks0073, "ks0073-4");

TEST_F(four_rows, clipped_text_does_not_spill_into_row_3)
{
	rig_set(rig, "overflow", "clip");
	rig_replace(rig, "0123456789abcdefghijklmnopqr");
	EXPECT_GLASS("0123456789abcdefghij");
	EXPECT_CAT("0123456789abcdefghij\n\n\n\n");
	rig_append(rig, "stuvwxyz0123456789e\u0301\nnext\e[LL");
	EXPECT_GLASS("123456789abcdefghijk\next");
}

TEST_F(four_rows, padding_below_a_region_shows_on_the_last_row)
{
	int writer = rig_open(rig, O_TRUNC);

	rig_write(rig, writer, "\e[1;2r\e[3Hthree\nfour \e[35b");
	rig_sleep(rig, 100);
	EXPECT_GLASS("\n\nthree");
	rig_write(rig, writer, "\r");
	EXPECT_GLASS("\n\nthree\nfour");
	rig_close(rig, writer);
}

PANEL_FIXTURE(chip, "20x4-4")

TEST_F(chip, charlcd_shifts_row_3_into_row_1)
{
	rig_set(rig, "dialect", "charlcd");
	rig_replace(rig, "\e[3Hab\e[LL");
	EXPECT_GLASS("                   a\n\nb");
}

PANEL_FIXTURE(graphic, "g12864e-8080")

TEST_F(graphic, italics_are_standout_only_for_a_full_screen_writer)
{
	rig_replace(rig, "\e[3m " FULL_SCREEN "\e[3m ");
	rig_set(rig, "dialect", "charlcd");
	rig_append(rig, "\e[3m ");
	rig_look(rig);
	for (int cell = 0; cell < 3; cell++)
		EXPECT_EQ(cell == 1, sim_dot(&rig->sim, 6 * cell, 0) == SIM_LIT);
}

TEST_F(graphic, a_cursor_saved_in_padding_stays_in_the_region)
{
	rig_replace(rig, "\e[3Hbelow\e[1;2r\e[2Ha \e[40b\e7\e8x");
	EXPECT_GLASS("\nx\nbelow");
}

TEST_F(graphic, padding_scrolls_a_picture_before_it_is_final)
{
	static __u8 shown[17 * 64];
	const __u8 *picture = random_raster(&rig->sim, 1);
	int writer = rig_open(rig, O_APPEND);

	rig_draw(rig, picture, raster_size(&rig->sim));
	rig_write(rig, writer, "\e[8H\t\t\t                     ");
	rig_sleep(rig, 100);
	memcpy(shown, picture + 8 * 16, 56 * 16);
	EXPECT_TRUE(glass_shows(rig_look(rig), shown));
	rig_write(rig, writer, "\r");
	EXPECT_TRUE(glass_shows(rig_look(rig), picture));
}

TEST_F(graphic, reverse_video_fills_the_cell)
{
	rig_replace(rig, "\e[1;7mH \e[27m \e[7m \e[m ");
	rig_look(rig);
	EXPECT_EQ(SIM_DARK, sim_dot(&rig->sim, 0, 0));
	EXPECT_EQ(SIM_LIT, sim_dot(&rig->sim, 1, 0));
	for (int x = 5; x < 30; x++)
		EXPECT_EQ(x < 12 || x / 6 == 3, sim_dot(&rig->sim, x, 7) == SIM_LIT);
}

TEST_HARNESS_MAIN
