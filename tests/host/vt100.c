// SPDX-License-Identifier: GPL-2.0-only
/* After each random step, a full-screen writer's glass and cursor are libvterm's. */
#include "libvterm.h"

/* Each with the two cells that it is on the glass */
static const wchar_t wide[][3] = { { L'ア', L'ｱ', ' ' }, { L'ガ', L'ｶ', L'ﾞ' } };

static bool inserting, wrapping;
static int splits;

static const wchar_t *find_wide(uint32_t c)
{
	for (size_t i = 0; i < ARRAY_SIZE(wide); i++)
		if (c == wide[i][0])
			return wide[i];
	return NULL;
}

/* libvterm keeps what an edit leaves of a wide character. A terminal shows a blank there. */
static bool is_lone_half(int row, int column)
{
	if (char_at(row, column) == SECOND_HALF)
		return !find_wide(char_at(row, column - 1));
	return find_wide(char_at(row, column)) && char_at(row, column + 1) != SECOND_HALF;
}

static u32 as_read_back(int row, int column)
{
	if (is_lone_half(row, column))
		return ' ';
	return char_at(row, column) == SECOND_HALF ? 0 : char_at(row, column);
}

static u32 as_on_glass(int row, int column)
{
	u32 c = as_read_back(row, column);

	if (!c)
		return find_wide(char_at(row, column - 1))[2];
	return find_wide(c) ? find_wide(c)[1] : c;
}

/* A move to where the cursor is, which ends a pending wrap */
static void stay(void)
{
	to_both(go_to(cursor().row, cursor().col));
}

static void erase_in_terminal(int row, int column)
{
	VTermPos at = cursor();

	to_terminal(go_to(row, column));
	to_terminal("\e[X");
	to_both(go_to(at.row, at.col));
	splits++;
}

/* Or a later edit might pair them up again. */
static void remove_lone_halves(void)
{
	for (int row = 0; row < rows; row++)
		for (int column = 0; column < columns; column++)
			if (is_lone_half(row, column))
				erase_in_terminal(row, column);
}

static void write_letters(void)
{
	char text[2] = "";
	int repeats = pick(4) ? 0 : 1 + pick(columns);

	for (int count = 1 + pick(pick(2) ? 4 : columns); count; count--) {
		text[0] = "abcxyz012    "[pick(13)];
		to_both(text);
	}
	/* libvterm's own repeat does not wrap. */
	if (repeats)
		to_panel(format("\e[%db", repeats));
	while (repeats--)
		to_terminal(text);
}

static void write_wide_characters(void)
{
	/* libvterm inserts one cell for two, and wraps them even when told not to. */
	if (inserting || !wrapping)
		return;
	for (int count = 1 + pick(4); count; count--)
		to_both(pick(2) ? "ア" : "ガ");
	/* When they fill a row, its cursor stays on the first half. */
	if (cursor().col == columns - 2 && char_at(cursor().row, columns - 1) == SECOND_HALF)
		to_both(pick(2) ? "x" : "\e[99G");
}

static void edit(void)
{
	char text[16];

	strcpy(text, random_edit());
	if (strchr("@P", text[strlen(text) - 1])) {
		/* Deleting could join the halves of two characters. */
		if (char_at(cursor().row, cursor().col) == SECOND_HALF)
			erase_in_terminal(cursor().row, cursor().col - 1);
		if (cursor().row < top || cursor().row > bottom)
			stay();
	}
	to_panel(text);
	edit_terminal(text);
}

static void switch_a_mode(void)
{
	bool on = !pick(3);

	if (pick(2)) {
		inserting = on;
		to_both(on ? "\e[4h" : "\e[4l");
	} else {
		wrapping = !on;
		/* libvterm does a pending wrap even when wrapping has been turned off. */
		stay();
		to_both(on ? "\e[?7l" : "\e[?7h");
	}
}

static void step(void)
{
	static const char *const controls[] = { "\r", "\b", "\b", "\t", "\a", "\e7", "\e[31m" };

	switch (pick(16)) {
	case 0 ... 3:
		write_letters();
		break;
	case 4 ... 5:
		write_wide_characters();
		break;
	case 6:
		/* As a tty would pass it on */
		to_panel("\n");
		to_terminal("\r\n");
		break;
	case 7:
		to_both(controls[pick(ARRAY_SIZE(controls))]);
		break;
	case 8 ... 9:
		to_both(random_move());
		break;
	case 10:
		to_both(random_erasure());
		break;
	case 11 ... 13:
		edit();
		break;
	case 14:
		switch_a_mode();
		break;
	default:
		if (rows > 1 && pick(2)) {
			to_both(random_region());
		} else {
			to_both("\e8");
			/* libvterm still wraps if that has not moved the cursor. */
			to_terminal(go_to(cursor().row, cursor().col));
		}
	}
}

TEST(a_full_screen_writer_equals_libvterm)
{
	for (unsigned int seed = 0; seed < SEEDS; seed++) {
		start_pair(seed, O_APPEND);
		to_panel(seed % 2 ? "\e[?1049h" : format("\e[1;%dr", rows));
		inserting = false;
		wrapping = true;

		for (int steps = 0; steps < STEPS; steps++) {
			step();
			ASSERT_TRUE(glass_equals_terminal(as_on_glass, cursor()));
			ASSERT_TRUE(same_text("cat", terminal_text(as_read_back), rig_cat(&panel)));
			remove_lone_halves();
		}
		ASSERT_TRUE(finish_pair());
	}
	EXPECT_GT(splits, SEEDS);
}

TEST_HARNESS_MAIN
