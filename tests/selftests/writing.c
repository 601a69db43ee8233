// SPDX-License-Identifier: GPL-2.0-only
/* Replacing, appending, wrapping and scrolling. */
#include "harness.h"

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, gpio, "16x2-4");
ON_PANEL(lcd, ws0010, "ws0010-4");
ON_VM_PANEL(lcd, i2c, "16x2-i2c-4");
ON_PANEL(lcd, st7032, "st7032-fast-i2c-8");
ON_PANEL(lcd, aip31068, "aip31068-fast-i2c-8");

TEST_F(lcd, text_replaces_the_screen)
{
	rig_replace(rig, "a long first row\nand a second\n");
	rig_replace(rig, "Hello\n");
	EXPECT_GLASS("Hello");
	EXPECT_CAT("Hello\n\n");
}

TEST_F(lcd, text_without_a_newline_replaces_the_screen)
{
	rig_replace(rig, "a long first row\nand a second\n");
	rig_replace(rig, "\tHi");
	EXPECT_GLASS("        Hi");
}

TEST_F(lcd, nothing_or_a_newline_blanks)
{
	static const char *const blanks[] = { "", "\n", "\r\n", "\f" };

	for (size_t i = 0; i < ARRAY_SIZE(blanks); i++) {
		rig_replace(rig, "one\ntwo\n");
		rig_replace(rig, blanks[i]);
		EXPECT_GLASS("") TH_LOG("case %zu", i);
	}
}

TEST_F(lcd, opening_without_truncation_blanks_nothing_but_text_replaces)
{
	int writer;

	rig_replace(rig, "one\ntwo\n");
	rig_close(rig, rig_open(rig, 0));
	rig_append(rig, "");
	EXPECT_GLASS("one\ntwo");

	writer = rig_open(rig, 0);
	rig_write(rig, writer, "x");
	rig_close(rig, writer);
	EXPECT_GLASS("x");
}

TEST_F(lcd, appending_continues_and_scrolls)
{
	rig_replace(rig, "one");
	rig_append(rig, " more\n");
	rig_append(rig, "two\n");
	EXPECT_GLASS("one more\ntwo");
	rig_append(rig, "three\n");
	EXPECT_GLASS("two\nthree");
	rig_append(rig, "\n");
	EXPECT_GLASS("three");
}

TEST_F(lcd, empty_lines_at_the_end_of_a_file_push_nothing_off)
{
	rig_replace(rig, "one\r\ntwo\r\n\r\n\r\n");
	EXPECT_GLASS("one\ntwo");
	rig_replace(rig, "one\ntwo\n\nfour");
	EXPECT_GLASS("\nfour");
}

TEST_F(lcd, wrapping_is_lazy)
{
	rig_replace(rig, "0123456789abcdef\nfedcba9876543210\n");
	EXPECT_GLASS("0123456789abcdef\nfedcba9876543210");
	rig_replace(rig, "0123456789abcdefghijklmnopqrstuv");
	EXPECT_GLASS("0123456789abcdef\nghijklmnopqrstuv");
	rig_append(rig, "w");
	EXPECT_GLASS("ghijklmnopqrstuv\nw");
}

TEST_F(lcd, blanks_at_the_end_of_a_line_take_no_row)
{
	static const char *const endings[] = {
		" \n", " \r\n", " ", "   \e[m\e[K\n", " \t \n", " \n  \n",
		"\n \n \n", "\n\n \n",
		"                                        \n",
	};
	char text[128];

	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		sprintf(text, "Address\nIP 192.168.10.20%s", endings[i]);
		rig_replace(rig, text);
		EXPECT_GLASS("Address\nIP 192.168.10.20") TH_LOG("case %zu", i);
	}
	rig_replace(rig, "IP 192.168.10.20 \nup\n");
	EXPECT_GLASS("IP 192.168.10.20\nup");
	rig_replace(rig, "\e[HIP 192.168.10.21 \n");
	EXPECT_GLASS("IP 192.168.10.21\nup");
}

TEST_F(lcd, blanks_before_more_text_keep_their_places)
{
	rig_replace(rig, "0123456789abcdef  ");
	rig_append(rig, "x\n y");
	EXPECT_GLASS("  x\n y");
	rig_replace(rig, "one\ntwo\n \n  four");
	EXPECT_GLASS("\n  four");
}

static const char *frame(const char *before, const char *top, const char *bottom, const char *after)
{
	static char text[64];

	sprintf(text, "%s%-16s%-16s%s", before, top, bottom, after);
	return text;
}

TEST_F(lcd, frames_padded_to_full_rows_lay_out_as_rows)
{
	static const char *const endings[] = { "", "\n", "\e[H" };
	int writer;

	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		rig_replace(rig, frame("", "one", "   two", endings[i]));
		EXPECT_GLASS("one\n   two");
		rig_replace(rig, frame("\e[H", "three", "", endings[i]));
		EXPECT_GLASS("three");
	}

	/* One after another, each scrolling the last away */
	writer = rig_open(rig, O_TRUNC);
	rig_write(rig, writer, frame("", "four", "five", ""));
	rig_write(rig, writer, frame("", "six", "", ""));
	rig_sleep(rig, 100);
	EXPECT_GLASS("six");
	rig_write(rig, writer, frame("", "", "seven", ""));
	EXPECT_GLASS("\nseven");
	rig_close(rig, writer);
}

TEST_F(lcd, a_writer_can_clip_its_own_lines)
{
	rig_replace(rig, "\e[?7lArtist\nA title of more than one row\n");
	EXPECT_GLASS("Artist\nA title of more");
	rig_replace(rig, "Artist\nA title of more than one row\n");
	EXPECT_GLASS("A title of more\nthan one row");
	rig_replace(rig, "\e[?7l\e[?7hA title of more than one row\n");
	EXPECT_GLASS("A title of more\nthan one row");

	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, "\e[?7lA title of more than one row\n");
	EXPECT_CAT("A title of more\n\n");
}

TEST_F(lcd, a_writer_can_have_its_own_lines_scroll)
{
	rig_replace(rig, "\e[?4478hA title of more than one row\nArtist\n");
	EXPECT_CAT("A title of more than one row\nArtist\n");
	rig_append(rig, "A title of more than one row\n");
	EXPECT_CAT("A title of more\nthan one row\n");
	rig_replace(rig, "\e[?4478h\e[?4478lA title of more than one row\n");
	EXPECT_CAT("A title of more\nthan one row\n");

	rig_set(rig, "overflow", "clip");
	rig_replace(rig, "\e[?4478hA title of more than one row\e[?4478l\nAn artist of two rows");
	EXPECT_CAT("A title of more than one row\nAn artist of two\n");
}

TEST_F(lcd, a_restored_cursor_does_not_scroll_again)
{
	rig_replace(rig, "A\nB\n\e7x\e8y");
	EXPECT_GLASS("B\ny");
	rig_replace(rig, "A\nB\n\e7\e[Hx\e8y");
	EXPECT_GLASS("B\ny");
	rig_replace(rig, "A\n0123456789abcdef \e7x\e8y");
	EXPECT_GLASS("0123456789abcdef\n y");
	rig_replace(rig, "A\n0123456789abcdef \e7\e[Hx\e8y");
	EXPECT_GLASS("0123456789abcdef\n y");
	rig_replace(rig, "0123456789abcdef                \e7\e[Hx\e8y");
	EXPECT_GLASS("\ny");

	rig_replace(rig, "Copying\nfiles\n\e7");
	for (int i = 0; i < 3; i++)
		rig_replace(rig, i % 2 ? "\e850%" : "\e899%");
	EXPECT_GLASS("files\n99%");
}

TEST_F(lcd, a_move_starts_from_the_row_that_would_have_appeared)
{
	rig_replace(rig, "A\nB\n\e[BZ");
	EXPECT_GLASS("B\nZ");
	rig_replace(rig, "A\nB\n\e[AZ");
	EXPECT_GLASS("A\nZ");
	rig_replace(rig, "A\nB\n\n  \e[CZ");
	EXPECT_GLASS("\n   Z");
	rig_replace(rig, "A\nB\n\e[9;1HZ");
	EXPECT_GLASS("A\nZ");
	rig_replace(rig, "A\nB\n\e[Ly9;Z");
	EXPECT_GLASS("A\nZ");
}

#define THIRTY_BLANKS	"                              "

TEST_F(lcd, a_newline_takes_back_the_padding_that_a_pause_has_shown)
{
	int writer = rig_open(rig, O_TRUNC);

	rig_write(rig, writer, "top\nhi" THIRTY_BLANKS);
	rig_sleep(rig, 100);
	EXPECT_GLASS("hi");
	EXPECT_CAT("hi\n\n");
	/* Neither more blanks nor a writer of escapes makes it flicker, or final. */
	rig_write(rig, writer, " ");
	EXPECT_GLASS("hi");
	rig_replace(rig, "\e[L+");
	rig_write(rig, writer, "\n");
	rig_close(rig, writer);
	EXPECT_GLASS("top\nhi");

	rig_replace(rig, "top\nhi" THIRTY_BLANKS "\e[?25l\e7\n");
	EXPECT_GLASS("top\nhi");
}

TEST_F(lcd, padding_shows_by_itself_for_an_appender_too)
{
	int writer = rig_open(rig, O_APPEND);

	rig_replace(rig, "top\nhi");
	rig_write(rig, writer, THIRTY_BLANKS);
	rig_sleep(rig, 100);
	EXPECT_STREQ("hi\n\n", rig_cat(rig));
	rig_close(rig, writer);
}

TEST_F(lcd, the_next_writer_starts_after_the_padding)
{
	rig_replace(rig, frame("", "Title", "", ""));
	rig_replace(rig, "\r50%");
	EXPECT_GLASS("Title\n50%");

	rig_replace(rig, "top\nhi");
	rig_append(rig, THIRTY_BLANKS);
	rig_append(rig, "\r50%");
	EXPECT_GLASS("hi\n50%");
}

TEST_F(lcd, the_next_writer_does_not_get_the_empty_lines_of_a_file)
{
	rig_replace(rig, "one\ntwo\n\n\n");
	rig_append(rig, "three");
	EXPECT_GLASS("two\nthree");
}

TEST_F(lcd, control_characters)
{
	rig_replace(rig, "abc\rX\r\nab\b\b\bY\tZ");
	EXPECT_GLASS("X\nYb      Z");
	rig_replace(rig, "one\r\ntwo\r\r\n");
	EXPECT_GLASS("one\ntwo");
	rig_replace(rig, "one\ntwo\fthree");
	EXPECT_GLASS("three");
	rig_replace(rig, "a\t\tb");
	EXPECT_GLASS("a\nb");
}

TEST_F(lcd, cr_lf_may_come_from_two_writers)
{
	rig_replace(rig, "one\r");
	rig_append(rig, "\ntwo");
	EXPECT_GLASS("one\ntwo");
}

TEST_F(lcd, a_move_before_the_text_updates_in_place)
{
	rig_replace(rig, "21 degrees\nfan is off\n");
	rig_replace(rig, "\e[H23");
	EXPECT_GLASS("23 degrees\nfan is off");
	rig_replace(rig, "\e[2;5Hon\n");
	EXPECT_GLASS("23 degrees\nfan on");
	rig_replace(rig, "\e[1;9H");
	rig_replace(rig, "\r19");
	EXPECT_GLASS("19 degrees\nfan on");
	rig_replace(rig, "\r");
	rig_append(rig, "2");
	EXPECT_GLASS("29 degrees\nfan on");
}

TEST_F(lcd, escapes_alone_leave_the_screen)
{
	rig_replace(rig, "one\ntwo\n");
	rig_replace(rig, "\e[0m");
	rig_replace(rig, "\e[0m\n");
	rig_replace(rig, "\e[L-\n\e[L+\r\n\e[0m\n");
	EXPECT_GLASS("one\ntwo");
	rig_replace(rig, "\e[L-\n\n");
	EXPECT_GLASS("");
	rig_replace(rig, "\e[31m\nred");
	EXPECT_GLASS("\nred");
}

TEST_F(lcd, old_text_stays_until_the_writer_closes)
{
	int writer;

	rig_replace(rig, "one\ntwo\n");
	rig_zero_counts(rig);
	writer = rig_open(rig, O_TRUNC);
	rig_write(rig, writer, "One\n");
	EXPECT_GLASS("One\ntwo");
	rig_write(rig, writer, "tw");
	rig_close(rig, writer);
	EXPECT_GLASS("One\ntw");
	EXPECT_EQ(2, rig->sim.counts.data_bytes);
}

TEST_F(lcd, old_text_goes_when_the_writer_pauses)
{
	int writer;

	rig_replace(rig, "one\ntwo\n");
	writer = rig_open(rig, O_TRUNC);
	rig_sleep(rig, 200);
	EXPECT_GLASS("one\ntwo");
	rig_write(rig, writer, "1");
	rig_sleep(rig, 70);
	EXPECT_GLASS("1");
	rig_write(rig, writer, "\n2\n3\n");
	EXPECT_GLASS("2\n3");
	rig_close(rig, writer);
}

TEST_F(lcd, only_what_changed_is_sent)
{
	rig_replace(rig, "Time 12:34:56\nMonday\n");
	rig_zero_counts(rig);
	rig_replace(rig, "Time 12:34:56\nMonday\n");
	EXPECT_EQ(0, rig_look(rig)->counts.bytes);
	rig_replace(rig, "Time 12:34:57\nMonday\n");
	EXPECT_GLASS("Time 12:34:57\nMonday");
	EXPECT_EQ(2, rig->sim.counts.bytes);
	rig_replace(rig, "\f");
	EXPECT_EQ(0, rig_look(rig)->counts.clears);
}

TEST_F(lcd, each_opener_has_its_own_escape_state)
{
	int first = rig_open(rig, O_APPEND), second = rig_open(rig, O_APPEND);

	rig_write(rig, first, "\e[2;");
	rig_write(rig, second, "3Hi");
	rig_write(rig, first, "4Hx");
	EXPECT_GLASS("3Hi\n   x");
	rig_close(rig, first);
	rig_close(rig, second);
}

TEST_HARNESS_MAIN
