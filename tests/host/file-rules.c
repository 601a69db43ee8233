// SPDX-License-Identifier: GPL-2.0-only
/*
 * After each random step, an ordinary writer's glass and cursor are libvterm's, once
 * the rules of Documentation/text.md have been applied to what libvterm is sent.
 */
#include "libvterm.h"

enum rule {
	NEWLINE_ERASES,
	CR_LF_IS_NEWLINE,
	SCROLL_WAITS,
	EMPTY_LINES_WAIT,
	MOVES_FROM_WAITING_ROW,
	SAVES_WAITING_ROW,
	STANDS_AFTER_FULL_ROW,
	TAB_FILLS_ROW,
	BLANKS_WAIT,
	BLANKS_WIPE,
	PADDING_TAKES_ROWS,
	CELLS_AS_THE_PANEL_SHOWS,
	RULES
};

static int applied[RULES];

/* Characters, each with the letters that it is on the glass */
static const char *const spellings[][3] = {
	{ "ア", "ｱ", "" }, { "ガ", "ｶ", "ﾞ" }, { "℃", "°", "C" },
};

/* What libvterm has not been sent, and what it cannot know */
static struct {
	bool replaced;
	int newlines, blanks;
	bool row_is_full;
	int returned_from;
} file;

static bool applies(enum rule rule, bool condition)
{
	applied[rule] += condition;
	return condition;
}

static int column_now(void)
{
	return file.row_is_full ? columns : cursor().col;
}

static void set_column(int column)
{
	to_terminal(go_to(cursor().row, min(column, columns - 1)));
	file.row_is_full = column >= columns;
	file.returned_from = 0;
}

static void send_newlines(void)
{
	for (; file.newlines; file.newlines--)
		to_terminal("\eD");
}

static void send_letter(const char *letter)
{
	bool fills_row;

	if (file.row_is_full)
		to_terminal("\r\n");
	fills_row = cursor().col == columns - 1;
	to_terminal(letter);
	set_column(fills_row ? columns : cursor().col);
}

static void send_blanks(int count)
{
	send_newlines();
	for (file.blanks -= count; count; count--)
		send_letter(" ");
}

static void send_padding(void)
{
	bool fills_a_row = file.blanks >= columns || (file.newlines && file.row_is_full);

	if (applies(PADDING_TAKES_ROWS, fills_a_row))
		send_blanks(file.blanks - file.blanks % columns);
}

static void letter(const char *text)
{
	if (applies(BLANKS_WAIT, *text == ' ' && file.row_is_full)) {
		file.blanks++;
	} else if (applies(EMPTY_LINES_WAIT, *text == ' ' && file.newlines && file.replaced)) {
		set_column(column_now() + 1);
	} else {
		send_blanks(file.blanks);
		send_letter(text);
	}
}

static void carriage_return(void)
{
	int row = cursor().row, floor = row <= bottom ? bottom : rows - 1;
	int end = max(file.returned_from, column_now());

	for (int i = 1; applies(BLANKS_WIPE, i <= file.blanks / columns && row + i <= floor); i++) {
		to_terminal(go_to(row + i, 0));
		to_terminal("\e[K");
	}
	file.blanks = 0;
	to_terminal(go_to(row, 0));
	file.row_is_full = false;
	file.returned_from = end;
}

static void newline(void)
{
	applies(CR_LF_IS_NEWLINE, file.returned_from);
	carriage_return();
	if (applies(NEWLINE_ERASES, !file.newlines && file.returned_from < columns)) {
		set_column(file.returned_from);
		to_terminal("\e[K");
	}
	set_column(0);
	if (!applies(EMPTY_LINES_WAIT, file.newlines && file.replaced))
		send_newlines();
	if (applies(SCROLL_WAITS, cursor().row == rows - 1 && bottom == rows - 1))
		file.newlines++;
	else
		to_terminal("\n");
}

static void tab(void)
{
	int indent = file.blanks % columns;

	if (indent)
		file.blanks += min(indent / 8 * 8 + 8, columns) - indent;
	else if (applies(TAB_FILLS_ROW, column_now() / 8 * 8 + 8 >= columns))
		set_column(columns);
	else
		to_terminal("\t");
	file.returned_from = 0;
}

static void backspace(void)
{
	if (file.blanks)
		file.blanks--;
	else if (applies(STANDS_AFTER_FULL_ROW, file.row_is_full))
		set_column(columns - 1);
	else
		to_terminal("\b");
	file.returned_from = 0;
}

static void move(const char *text)
{
	char final = text[strlen(text) - 1];
	int count = atoi(text + 2) ?: 1;

	send_padding();
	file.blanks = 0;
	if (applies(STANDS_AFTER_FULL_ROW, file.row_is_full && final == 'D'))
		text = go_to(cursor().row, max(columns - count, 0));
	if (applies(MOVES_FROM_WAITING_ROW, file.newlines && strchr("AF", final))) {
		int passed = min(count, file.newlines);

		file.newlines -= passed;
		if (count > passed)
			text = format("\e[%d%c", count - passed, final);
		else
			text = final == 'F' ? "\r" : "";
	}
	if (strchr("Hfdr8", final))
		file.newlines = 0;
	to_terminal(text);
	set_column(cursor().col);
}

/* Only what lies before the cursor is there to be erased, in a full row or one that waits. */
static void erase(const char *text)
{
	char final = text[strlen(text) - 1];
	bool forwards = final == 'X' || !atoi(text + 2);
	VTermPos at = cursor();

	if (applies(MOVES_FROM_WAITING_ROW, file.newlines)) {
		to_terminal(final == 'J' && !forwards ? "\e[2J" : "");
	} else if (!applies(STANDS_AFTER_FULL_ROW, file.row_is_full && forwards)) {
		to_terminal(text);
	} else if (final == 'J' && at.row < rows - 1) {
		to_terminal(go_to(at.row + 1, 0));
		to_terminal(text);
		to_terminal(go_to(at.row, at.col));
	}
}

static void edit(const char *text)
{
	char final = text[strlen(text) - 1];
	bool in_region;

	send_padding();
	send_newlines();
	in_region = cursor().row >= top && cursor().row <= bottom;
	if (!applies(STANDS_AFTER_FULL_ROW, file.row_is_full && strchr("@P", final)))
		edit_terminal(text);
	if (text[1] != '[' || (strchr("LM", final) && in_region)) {
		file.blanks = 0;
		file.row_is_full = false;
	}
	file.returned_from = 0;
}

/* Once text has followed, the saved cursor is where a terminal has it. */
static void save_and_write(void)
{
	if (file.blanks >= columns || (file.row_is_full && cursor().row != bottom))
		return;
	to_panel("\e7s");
	applies(SAVES_WAITING_ROW, file.newlines || file.row_is_full);
	send_blanks(file.blanks);
	if (file.row_is_full) {
		to_terminal("\r\n");
		set_column(0);
	}
	to_terminal("\e7");
	letter("s");
}

static void write_text(void)
{
	int kind = pick(6), count = 1 + pick(pick(2) ? 4 : kind ? columns : 2 * columns + 2);

	while (count--) {
		const char *const *spelling = spellings[pick(ARRAY_SIZE(spellings))];
		char text[2] = { kind > 1 ? "abcxyz012 "[pick(10)] : ' ' };

		if (!applies(CELLS_AS_THE_PANEL_SHOWS, kind == 2)) {
			to_panel(text);
			letter(text);
			continue;
		}
		to_panel(spelling[0]);
		for (int i = 1; i < 3 && *spelling[i]; i++)
			letter(spelling[i]);
	}
}

static void step(void)
{
	static void (*const controls[])(void) = {
		newline, newline, carriage_return, tab, backspace,
	};
	int choice = pick(ARRAY_SIZE(controls));
	void (*apply)(const char *text) = move;
	char text[16];

	switch (pick(20)) {
	case 0 ... 6:
		write_text();
		return;
	case 7 ... 12:
		to_panel(format("%c", "\n\n\r\t\b"[choice]));
		controls[choice]();
		return;
	case 13:
		save_and_write();
		return;
	case 14:
		to_both(pick(3) ? "\e[4l" : "\e[4h");
		return;
	case 15:
		strcpy(text, random_erasure());
		apply = erase;
		break;
	case 16:
		strcpy(text, random_edit());
		apply = edit;
		break;
	case 17:
		strcpy(text, "\e8");
		if (rows < 3 || pick(2))
			break;
		send_padding();
		strcpy(text, random_region());
		/* Naming every row would make it a full-screen writer. */
		if (!top && bottom == rows - 1)
			strcpy(text, "\e[r");
		break;
	default:
		strcpy(text, random_move());
	}
	to_panel(text);
	apply(text);
}

/* What cat gives, with each character as the letters that show */
static const char *cat_spelt_out(void)
{
	static char text[LCD_MAX_ROWS * LCD_ROW_TEXT_MAX];
	char *end = text;

	for (const char *cat = rig_cat(&panel); *cat; cat++) {
		*end++ = *cat;
		for (size_t i = 0; i < ARRAY_SIZE(spellings); i++) {
			if (strncmp(cat, spellings[i][0], strlen(spellings[i][0])))
				continue;
			end = stpcpy(stpcpy(end - 1, spellings[i][1]), spellings[i][2]);
			cat += strlen(spellings[i][0]) - 1;
		}
	}
	*end = '\0';
	return text;
}

TEST(an_ordinary_writer_differs_from_libvterm_only_by_the_rules)
{
	for (unsigned int seed = 0; seed < SEEDS; seed++) {
		memset(&file, 0, sizeof(file));
		file.replaced = seed % 2;
		start_pair(seed, file.replaced ? O_TRUNC : O_APPEND);
		to_both("x");

		for (int steps = 0; steps < STEPS; steps++) {
			step();
			ASSERT_TRUE(glass_equals_terminal(char_at, cursor()));
			ASSERT_TRUE(same_text("cat", terminal_text(char_at), cat_spelt_out()));
		}
		ASSERT_TRUE(finish_pair());
	}
	for (enum rule rule = 0; rule < RULES; rule++) {
		EXPECT_GT(applied[rule], 20)
			TH_LOG("rule %d", rule);
	}
}

TEST_HARNESS_MAIN
