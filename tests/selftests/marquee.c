// SPDX-License-Identifier: GPL-2.0-only
/* Rows that scroll by themselves. */
#include "harness.h"
#include "vm.h"

#define LONG	"The quick brown fox jumps over the dog"
#define REST_MS	1200

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, character, "16x2-4");
ON_PANEL(lcd, graphic, "g12864e-8080");

/* How far the first row has scrolled; -1 if the glass shows anything else. */
static int offset(void)
{
	int columns = atoi(vm_get(rig, "columns"));
	const char *glass = rig_glass(rig);

	for (size_t i = 0; i < strlen(LONG "    "); i++) {
		int length = columns;

		while (length && (LONG "    " LONG)[i + length - 1] == ' ')
			length--;
		if (!strcmp(glass, format("%.*s\nshort", length, &(LONG "    " LONG)[i])))
			return i;
	}
	return -1;
}

TEST_F(lcd, only_the_long_row_scrolls_and_comes_round)
{
	int last = 0, steps = 0;

	rig_set(rig, "overflow", "marquee");
	rig_set(rig, "scroll_step_ms", "0");
	rig_replace(rig, LONG "\nshort\n");
	EXPECT_EQ(0, offset());
	rig_set(rig, "scroll_step_ms", "100");

	for (int look = 0; look < 1000 && steps < 50; look++) {
		int now = offset();

		/* A step may have begun between the wait for the glass and the look at it. */
		if (now < 0)
			now = offset();
		ASSERT_GE(now, 0);
		steps += (now + 42 - last) % 42;
		last = now;
		rig_sleep(rig, 30);
		/* As a script that refreshes the screen would */
		rig_replace(rig, LONG "\nshort\n");
	}
	EXPECT_GE(steps, 50);
	EXPECT_EQ(0, strncmp(LONG "\nshort\n", rig_cat(rig), strlen(LONG) + 7));
}

/* Whether a row that has scrolled for a while is at its start once it is written anew */
static bool starts_afresh(const char *first, const char *second)
{
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, "");
	rig_replace(rig, first);
	rig_set(rig, "scroll_step_ms", "100");
	rig_sleep(rig, REST_MS + 550);
	rig_set(rig, "scroll_step_ms", "0");
	rig_replace(rig, second);
	return !strncmp(second, rig_glass(rig), 10);
}

TEST_F(lcd, a_new_text_starts_from_its_beginning)
{
	EXPECT_TRUE(starts_afresh("♪ Morning news and weather\n",
				  "♪ Evening concert from the hall\n"));
	EXPECT_TRUE(starts_afresh("Now playing on the radio: news",
				  "Now playing on the radio: jazz"));
	EXPECT_TRUE(starts_afresh("Now playing on the radio: news", "Now playing on the radio"));
}

TEST_F(lcd, a_text_whose_counter_ticks_scrolls_on)
{
	EXPECT_FALSE(starts_afresh("9:59 The quick brown fox jumps",
				   "10:00 The quick brown fox jumps"));
	EXPECT_FALSE(starts_afresh("Copying the files | ##... so far",
				   "Copying the files / ###.. so far"));
	EXPECT_FALSE(starts_afresh("Outside it is 10.5 degrees now",
				   "Outside it is -9 degrees now"));
}

/* How long the row stays at its start, from now or from when it next comes round */
static int ms_at_start(void)
{
	__s64 start;

	for (int look = 0; look < 1000 && offset(); look++)
		rig_sleep(rig, 20);
	start = rig_now();
	for (int look = 0; look < 1000 && !offset(); look++)
		rig_sleep(rig, 20);
	return (rig_now() - start) / 1000000;
}

TEST_F(lcd, it_rests_at_its_start_each_time_round)
{
	rig_set(rig, "overflow", "marquee");
	rig_set(rig, "scroll_step_ms", "100");
	rig_replace(rig, LONG "\nshort\n");
	for (int round = 0; round < 2; round++) {
		int ms = ms_at_start();

		/* A look takes time, and so does the first update. */
		EXPECT_GT(ms, REST_MS * 2 / 3);
		EXPECT_LT(ms, REST_MS * 3);
	}
}

TEST_F(lcd, a_writer_can_ask_for_one_that_outlives_it)
{
	rig_set(rig, "scroll_step_ms", "100");
	rig_replace(rig, "\e[?4478h" LONG "\nshort\n");
	EXPECT_STREQ("wrap\n", read_file(vm_attribute(rig, "overflow")));
	rig_sleep(rig, REST_MS + 550);
	rig_set(rig, "scroll_step_ms", "0");
	EXPECT_GT(offset(), 0);

	rig_set(rig, "scroll_step_ms", "100");
	rig_replace(rig, LONG);
	EXPECT_NE(NULL, strchr(rig_glass(rig), '\n'));
	EXPECT_EQ(0, vm_count_work(1500));
}

TEST_F(lcd, a_row_holds_256_characters)
{
	char text[301] = "";

	memset(text, 'x', 300);
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, text);
	EXPECT_EQ(256, strcspn(rig_cat(rig), "\n"));
	EXPECT_EQ(256, strspn(rig_cat(rig), "x"));
}

TEST_F(lcd, the_timer_stops_when_no_row_is_too_long)
{
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, LONG);
	EXPECT_GT(vm_count_work(1500), 2);
	rig_replace(rig, "fits");
	EXPECT_GLASS("fits");
	EXPECT_EQ(0, vm_count_work(1500));
}

TEST_HARNESS_MAIN
