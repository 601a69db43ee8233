// SPDX-License-Identifier: GPL-2.0-only
/* Reading standard input as it comes, while the panel is kept going. */
#include <unistd.h>

#include "input.h"

#define PIECE_SIZE	4096

/*
 * Wait for the next piece of input. The last piece may be empty. Returns NULL after the last piece,
 * or after a signal.
 */
GString *input_next(struct input *input, struct target *target)
{
	char bytes[PIECE_SIZE];
	ssize_t count;

	if (input->ended || !target_idle(target, STDIN_FILENO, -1))
		return NULL;
	input->decoder.name = "standard input";
	count = read(STDIN_FILENO, bytes, sizeof(bytes));
	if (count < 0)
		die("%s: %s", input->decoder.name, strerror(errno));
	input->ended = !count;
	return decode(&input->decoder, bytes, count, input->ended);
}

/* Returns false for a blank line, which is skipped. */
static bool show_line(struct target *target, GString *line, show_fn *show, const void *request)
{
	g_autoptr(GString) text = to_utf8(line);
	bool is_blank = !text->str[strspn(text->str, " \t")];

	g_string_truncate(line, 0);
	if (!is_blank)
		show(target, text->str, request);
	return !is_blank;
}

/*
 * Show a command's @operand, or if that is NULL, each line of standard input. A carriage return
 * ends a line too, as progress meters use it. Returns false if the input ends with no line shown.
 */
bool show_each_line(struct target *target, const char *operand, show_fn *show, const void *request)
{
	g_autoptr(GString) line = g_string_new(NULL);
	struct input input = {};
	bool shown = false;
	GString *piece;

	if (operand) {
		show(target, operand, request);
		return true;
	}
	while ((piece = input_next(&input, target))) {
		if (input.ended)
			g_string_append_c(piece, '\n');
		for (const char *c = piece->str; c < piece->str + piece->len; c++) {
			if (*c != '\n' && *c != '\r')
				g_string_append_c(line, *c);
			else if (!interrupted())
				shown |= show_line(target, line, show, request);
		}
		g_string_free(piece, true);
		if (line->len > PIECE_SIZE && !interrupted())
			die("standard input: a line has more than %d bytes", PIECE_SIZE);
	}
	return shown || !input.ended;
}
