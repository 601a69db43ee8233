/* SPDX-License-Identifier: GPL-2.0-only */
/* For the tests that compare with libvterm: a panel and a terminal, side by side. */
#ifndef LIBVTERM_H
#define LIBVTERM_H

#include <kselftest_harness.h>
#include <stdarg.h>
#include <vterm.h>

#include "host.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	300

#define SEEDS		400
#define STEPS		120
/* What libvterm has in the second cell of a wide character */
#define SECOND_HALF	((uint32_t)-1)

static struct rig panel;
static VTerm *terminal;
static int writer, rows, columns, top, bottom;
/* What the panel has been sent, for the report of a failure */
static char history[STEPS * 128];

static inline int pick(int choices)
{
	return rand() % choices;
}

__attribute__((__format__(printf, 1, 2)))
static inline const char *format(const char *pattern, ...)
{
	static char texts[4][64];
	static int turn;
	va_list arguments;

	va_start(arguments, pattern);
	vsnprintf(texts[++turn % 4], sizeof(*texts), pattern, arguments);
	va_end(arguments);
	return texts[turn % 4];
}

static inline void to_terminal(const char *text)
{
	vterm_input_write(terminal, text, strlen(text));
}

static inline void to_panel(const char *text)
{
	char *end = strchr(history, '\0');

	rig_write(&panel, writer, text);
	for (; *text && end < history + sizeof(history) - 8; text++)
		end += sprintf(end, (u8)*text < ' ' ? "\\%03o" : "%c", *text);
}

static inline void to_both(const char *text)
{
	to_panel(text);
	to_terminal(text);
}

static inline VTermPos cursor(void)
{
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal), &at);
	return at;
}

static inline const char *go_to(int row, int column)
{
	return format("\e[%d;%dH", row + 1, column + 1);
}

static inline uint32_t char_at(int row, int column)
{
	VTermScreenCell cell;

	if (column < 0 || column >= columns)
		return ' ';
	vterm_screen_get_cell(vterm_obtain_screen(terminal), (VTermPos) { row, column }, &cell);
	return cell.chars[0] ?: ' ';
}

static inline void start_pair(unsigned int seed, int flags)
{
	static const char *const panels[] = { "16x2-8", "20x4-8", "16x2-8", "40x4-8", "8x1-4" };

	srand(seed);
	rig_start(&panel, panels[seed % ARRAY_SIZE(panels)]);
	rig_set(&panel, "cursor", "underline");
	writer = rig_open(&panel, flags);
	rows = panel.sim.model.rows;
	columns = panel.sim.model.columns;
	top = 0;
	bottom = rows - 1;
	history[0] = '\0';

	terminal = vterm_new(rows, columns);
	vterm_set_utf8(terminal, true);
	vterm_screen_reset(vterm_obtain_screen(terminal), true);
}

static inline bool finish_pair(void)
{
	vterm_free(terminal);
	return rig_finish(&panel);
}

/* Its rows without trailing blanks, each ended by a newline. @read gives a cell's text, or 0. */
static inline char *terminal_text(u32 (*read)(int row, int column))
{
	static char text[LCD_MAX_ROWS * LCD_ROW_TEXT_MAX];
	char *end = text;

	for (int row = 0; row < rows; row++) {
		for (int column = 0; column < columns; column++)
			if (read(row, column))
				end += lcd_utf8_encode(read(row, column), end);
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	*end = '\0';
	return text;
}

static inline bool same_text(const char *what, const char *expected, const char *seen)
{
	if (strcmp(expected, seen))
		fprintf(stderr, "# after %s\n# %s should be:\n%s\n# but is:\n%s\n", history, what,
			expected, seen);
	return !strcmp(expected, seen);
}

static inline bool glass_equals_terminal(u32 (*read)(int row, int column), VTermPos at)
{
	char *text = terminal_text(read), *end = strchr(text, '\0');

	while (end > text && end[-1] == '\n')
		*--end = '\0';
	if (!same_text("the glass", text, rig_glass(&panel)))
		return false;
	if (!sim_cell(&panel.sim, at.row, at.col).underline)
		fprintf(stderr, "# after %s\n# no cursor at %d,%d\n", history, at.row, at.col);
	return sim_cell(&panel.sim, at.row, at.col).underline;
}

/* A count or a position that may be left out, zero or too large */
static inline const char *random_number(int limit)
{
	return pick(4) ? format("%d", pick(3) ? pick(4) : pick(limit + 3)) : "";
}

static inline const char *random_move(void)
{
	char final = "ABCDEFG`dHHfZ"[pick(13)];

	if (final == 'H' || final == 'f')
		return format("\e[%s;%s%c", random_number(rows), random_number(columns), final);
	return format("\e[%s%c", random_number(columns), final);
}

static inline const char *random_erasure(void)
{
	if (pick(3))
		return format("\e[%.*s%c", pick(2), &"012"[pick(3)], "KKKJ"[pick(4)]);
	return format("\e[%sX", random_number(columns));
}

/* With its count, so that it cannot begin one of mainline's sequences */
static inline const char *random_edit(void)
{
	static const char *const indexes[] = { "\eD", "\eM", "\eE" };

	if (!pick(4))
		return indexes[pick(3)];
	return format("\e[%d%c", pick(5) ? pick(4) : pick(columns + 3), "@@@PPPLMST"[pick(10)]);
}

/* libvterm takes no region of one row. */
static inline const char *random_region(void)
{
	top = pick(rows - 1);
	bottom = top + 1 + pick(rows - 1 - top);
	return format("\e[%d;%dr", top + 1, bottom + 1);
}

/* Where libvterm departs from ECMA-48 and DEC's terminals, it is put right. */
static inline void edit_terminal(const char *edit)
{
	char final = edit[strlen(edit) - 1];
	VTermPos at = cursor();
	bool in_region = at.row >= top && at.row <= bottom;

	/* It edits no cells outside the region. */
	if (strchr("@P", final) && !in_region) {
		to_terminal("\e[r");
		to_terminal(go_to(at.row, at.col));
		to_terminal(edit);
		to_terminal(format("\e[%d;%dr", top + 1, bottom + 1));
		to_terminal(go_to(at.row, at.col));
		return;
	}
	to_terminal(edit);
	/* It leaves the cursor in its column when it inserts or deletes rows. */
	if (edit[1] == '[' && strchr("LM", final) && in_region)
		to_terminal("\r");
	/* It still wraps after an index that scrolls. */
	if (edit[1] != '[')
		to_terminal(go_to(cursor().row, cursor().col));
}

#endif
