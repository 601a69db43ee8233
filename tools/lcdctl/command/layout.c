// SPDX-License-Identifier: GPL-2.0-only
/* print's --center, --right and --words. */
#include "base/encoding.h"
#include "layout.h"

/* A line that grows longer is set as far as it has come. */
#define MAX_LINE_SIZE	(64 * 1024)

/* The start of a line: its bytes, and the cells that they take */
struct piece {
	size_t size;
	int cells;
};

/*
 * As many words of @line as fit in a row, or else as many characters. The core does
 * the counting: only it knows that an escape takes no cell, and ℃ two on this ROM.
 */
static struct piece fit_row(const struct target *target, const char *line, size_t size)
{
	struct piece words = {}, characters = {};
	struct lcd_screen screen;
	struct lcd_writer writer;
	const struct lcd_position *cursor = &screen.content.flow.grid.cursor;

	lcd_screen_init(&screen, &target->panel.glass);
	screen.overflow = LCD_OVERFLOW_MARQUEE;
	screen.dialect = target->dialect;
	lcd_writer_open(&writer, &screen, LCD_IN_PLACE);
	for (size_t at = 0, length; at < size; at += length) {
		bool is_blank = line[at] == ' ' && writer.escape.state == LCD_IN_TEXT;
		int before = cursor->column;

		length = lcd_screen_rules(&screen)->utf8 ? g_utf8_skip[(u8)line[at]] : 1;
		lcd_writer_write(&writer, line + at, length);
		if (is_blank)
			words = characters;
		if (is_blank || writer.escape.state != LCD_IN_TEXT)
			continue;
		if (cursor->column != before) {
			if (cursor->column > target->columns && characters.cells)
				return words.cells ? words : characters;
			characters.cells = cursor->column;
		}
		characters.size = at + length;
	}
	/* What is left is blanks, or an escape that has no end. */
	characters.size = writer.escape.state == LCD_IN_TEXT ? characters.size : size;
	return characters;
}

static void indent_row(GString *text, const struct layout *layout, int spare)
{
	int indent = MAX(spare, 0) * layout->alignment / 2;

	/* A move would keep the text from replacing the screen. */
	if (!layout->append)
		g_string_append_printf(text, "%*s", indent, "");
	else if (layout->alignment != ALIGN_LEFT)
		g_string_append_printf(text, "\033[K\033[%dG", indent + 1);
}

/* Add the rows of the layout's line to @text, with no newline after the last. */
static void set_line(GString *text, const struct layout *layout, const struct target *target)
{
	g_autoptr(GString) copy = lcd_dialects[target->dialect].utf8 ?
				  to_utf8(layout->line) :
				  g_string_new_len(layout->line->str, layout->line->len);
	const char *line = copy->str, *end = line + copy->len;

	if (layout->alignment != ALIGN_LEFT)
		line += strspn(line, " ");
	while (line < end) {
		struct piece row = fit_row(target, line, end - line);
		const char *rest = line + row.size + strspn(line + row.size, " ");

		if (rest < end && !layout->words) {
			row = (struct piece) { end - line, target->columns };
			rest = end;
		}
		indent_row(text, layout, target->columns - row.cells);
		g_string_append_len(text, line, row.size);
		if (rest < end)
			g_string_append_c(text, '\n');
		line = rest;
	}
}

/* Each line is written once it is whole. After the @last bytes, what is left counts as one. */
void layout_write(struct layout *layout, struct target *target, const GString *bytes, bool last)
{
	g_autoptr(GString) text = NULL;
	GString *line = layout->line;

	if (!layout->words && layout->alignment == ALIGN_LEFT) {
		target->ops->write(target, bytes->str, bytes->len);
		return;
	}
	text = g_string_new(NULL);
	for (const char *c = bytes->str; c < bytes->str + bytes->len; c++) {
		bool ends_line = *c == '\n' || *c == '\r';

		if (ends_line || line->len == MAX_LINE_SIZE) {
			set_line(text, layout, target);
			g_string_truncate(line, 0);
		}
		/* A tab's width would change with the indent. */
		g_string_append_c(ends_line ? text : line, *c == '\t' ? ' ' : *c);
	}
	if (last)
		set_line(text, layout, target);
	target->ops->write(target, text->str, text->len);
}
