// SPDX-License-Identifier: GPL-2.0-only
/* print's options that place and fit its lines. */
#include "base/encoding.h"
#include "layout.h"

/* A line that reaches this size is laid out without waiting for its end. */
#define MAX_LINE_SIZE	(64 * 1024)

#define CLIP		"\033[?7l"
#define SCROLL_ROW	"\033[?4478h"
#define SCROLL_FIELD	"\033[?4478;4479h"

/* The start of a line: its bytes, and the cells that they take */
struct piece {
	size_t size;
	int cells;
};

/*
 * As many characters of @line as fit in a row, or as many words with --words. The core does the
 * counting, since only the core knows that an escape takes no cell, and that ℃ may take two.
 */
static struct piece fit_row(const struct layout *layout, const struct target *target,
			    const char *line, size_t size)
{
	struct piece words = {}, characters = {};
	struct lcd_screen screen;
	struct lcd_writer writer;
	const struct lcd_position *cursor = &screen.content.flow.grid.cursor;

	lcd_screen_init(&screen, &target->panel.glass);
	lcd_screen_set_font(&screen, &target->font.core);
	screen.overflow = LCD_OVERFLOW_MARQUEE;
	screen.dialect = target->dialect;
	lcd_writer_open(&writer, &screen, LCD_IN_PLACE);
	for (size_t at = 0, length; at < size; at += length) {
		bool is_blank = line[at] == ' ' && writer.escape.state == LCD_IN_TEXT;
		int before = cursor->column;

		length = lcd_screen_rules(&screen)->utf8 ? g_utf8_skip[(u8)line[at]] : 1;
		lcd_writer_write(&writer, line + at, length);
		if (is_blank && layout->words)
			words = characters;
		if (is_blank || writer.escape.state != LCD_IN_TEXT)
			continue;
		if (cursor->column != before) {
			if (cursor->column > layout->area.columns && characters.cells)
				return words.cells ? words : characters;
			characters.cells = cursor->column;
		}
		characters.size = at + length;
	}
	/* What is left is blanks, or an escape that has no end. */
	characters.size = writer.escape.state == LCD_IN_TEXT ? characters.size : size;
	return characters;
}

static void free_row(void *row)
{
	g_string_free(row, true);
}

/* Call this once the options are in @layout. */
void layout_start(struct layout *layout, const struct target *target)
{
	area_fit(&layout->area, target);
	layout->area.rows = target->rows - layout->area.row;
	layout->line = g_string_new(NULL);
	layout->rows = g_ptr_array_new_with_free_func(free_row);
	/* The panel handles other long lines, but with --at, lcdctl must handle them itself. */
	if (layout->placed && !layout->words && !layout->overflow)
		layout->overflow = target->overflow;
}

static const char *overflow_escape(const struct layout *layout, bool is_too_long)
{
	if (layout->overflow == LCD_OVERFLOW_MARQUEE && (is_too_long || !layout->placed))
		return layout->area.column ? SCROLL_FIELD : SCROLL_ROW;
	return layout->overflow || layout->placed ? CLIP : "";
}

static void add_row(struct layout *layout, const char *text, struct piece piece)
{
	int spare = layout->area.columns - piece.cells;
	int indent = MAX(spare, 0) * layout->alignment / 2;
	GString *row = g_string_new(overflow_escape(layout, spare < 0));

	/* Indent with blanks: a cursor move would keep the text from replacing the screen. */
	if (!layout->append)
		g_string_append_printf(row, "%*s", indent, "");
	else if (layout->alignment != ALIGN_LEFT || layout->placed)
		g_string_append_printf(row, "\033[K\033[%dG", layout->area.column + indent + 1);
	g_ptr_array_add(layout->rows, g_string_append_len(row, text, piece.size));
}

static void add_blank_row(struct layout *layout)
{
	add_row(layout, "", (struct piece) { 0, layout->area.columns });
}

/* Add the rows of the layout's line. An empty line has none. */
static void break_line(struct layout *layout, const struct target *target)
{
	g_autoptr(GString) copy = lcd_dialects[target->dialect].utf8 ?
				  to_utf8(layout->line) :
				  g_string_new_len(layout->line->str, layout->line->len);
	const char *line = copy->str, *end = line + copy->len;
	bool wraps = !layout->overflow && (layout->words || layout->placed);
	bool cuts = layout->overflow == LCD_OVERFLOW_CLIP && layout->words;

	if (layout->alignment != ALIGN_LEFT)
		line += strspn(line, " ");
	while (line < end) {
		struct piece row = fit_row(layout, target, line, end - line);
		const char *rest = line + row.size + strspn(line + row.size, " ");

		if (rest < end && !wraps && !cuts)
			row = (struct piece) { end - line, layout->area.columns + 1 };
		add_row(layout, line, row);
		line = wraps ? rest : end;
	}
}

static void append_row(GString *text, const struct layout *layout, unsigned int index)
{
	const GString *row = layout->rows->pdata[index];

	g_string_append_len(text, row->str, row->len);
}

/* Add the layout's line to @text, and then its @ending, unless that is '\0'. */
static void flow_line(GString *text, struct layout *layout, const struct target *target,
		      char ending)
{
	g_ptr_array_set_size(layout->rows, 0);
	break_line(layout, target);
	for (unsigned int i = 0; i < layout->rows->len; i++)
		append_row(g_string_append(text, i ? "\n" : ""), layout, i);
	g_string_append_len(text, &ending, !!ending);
}

/* The area acts as a small screen. A line that is too long for the whole area loses its end. */
static void place_line(struct layout *layout, const struct target *target, char ending)
{
	unsigned int room = layout->area.rows;
	GPtrArray *rows = layout->rows;

	/* As on the whole screen, blank lines scroll nothing away until text follows them. */
	if (layout->finished == room && strspn(layout->line->str, " ") == layout->line->len) {
		layout->blank_lines = MIN(layout->blank_lines + (ending == '\n'), room);
		return;
	}
	for (; layout->blank_lines; layout->blank_lines--, layout->finished++)
		add_blank_row(layout);
	if (layout->line->len) {
		g_ptr_array_set_size(rows, layout->finished);
		break_line(layout, target);
		g_ptr_array_set_size(rows, MIN(rows->len, layout->finished + room));
	}
	if (rows->len == layout->finished && (ending == '\n' || !rows->len))
		add_blank_row(layout);
	for (; rows->len > room; layout->finished--)
		g_ptr_array_remove_index(rows, 0);
	if (ending == '\n')
		layout->finished = rows->len;
	layout->used = MAX(layout->used, rows->len);
}

static void move_to_row(GString *text, const struct area *area, int row)
{
	g_string_append_printf(text, "\033[%d;%dH", area->row + row + 1, area->column + 1);
}

/* Blank rows come first, so that the cursor ends after the text. */
static void redraw_area(GString *text, const struct layout *layout)
{
	for (unsigned int i = layout->rows->len; i < layout->used; i++) {
		move_to_row(text, &layout->area, i);
		g_string_append(text, "\033[K");
	}
	for (unsigned int i = 0; i < layout->rows->len; i++) {
		move_to_row(text, &layout->area, i);
		append_row(text, layout, i);
	}
	if (layout->finished && layout->finished == layout->rows->len)
		g_string_append_c(text, '\n');
}

static void end_line(GString *text, struct layout *layout, const struct target *target,
		     char ending)
{
	if (layout->placed)
		place_line(layout, target, ending);
	else
		flow_line(text, layout, target, ending);
	g_string_truncate(layout->line, 0);
}

/* Each line is written once it is whole. After the @last bytes, the rest counts as a line. */
void layout_write(struct layout *layout, struct target *target, const GString *bytes, bool last)
{
	bool moves_text = layout->words || layout->alignment != ALIGN_LEFT || layout->placed;
	g_autoptr(GString) text = NULL;

	if (!moves_text && !layout->overflow) {
		target->ops->write(target, bytes->str, bytes->len);
		return;
	}
	text = g_string_new(NULL);
	for (const char *c = bytes->str; c < bytes->str + bytes->len; c++) {
		bool ends_line = *c == '\n' || *c == '\r';

		if (ends_line || layout->line->len == MAX_LINE_SIZE)
			end_line(text, layout, target, ends_line ? *c : '\0');
		/* A tab's width would change with the indent. */
		if (!ends_line)
			g_string_append_c(layout->line, *c == '\t' && moves_text ? ' ' : *c);
	}
	if (last)
		end_line(text, layout, target, '\0');
	if (layout->placed)
		redraw_area(text, layout);
	target->ops->write(target, text->str, text->len);
}
