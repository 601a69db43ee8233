// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a writer gets at the shared cursor: it says what for, and that decides
 * whether the screen is replaced and what is resolved. So a sequence that does
 * not ask for the cursor cannot change where text goes.
 */
#include "cursor.h"

struct lcd_layout lcd_writer_layout(const struct lcd_writer *writer)
{
	const struct lcd_rules *rules = lcd_writer_rules(writer);
	const struct lcd_screen *screen = writer->screen;
	enum lcd_overflow overflow = writer->modes.overflow ?: screen->overflow;
	struct lcd_layout layout = {
		.capacity = screen->columns,
		.edge = LCD_EDGE_DROP,
		.insert = writer->modes.insert,
		.blanks_wait = rules->white_space_waits,
		.empty_lines_wait = rules->white_space_waits &&
				    lcd_replace_has_begun(&writer->replace),
	};

	if (writer->modes.overflow == LCD_OVERFLOW_CLIP && rules->stops_at_edge)
		layout.edge = LCD_EDGE_OVERWRITE;
	else if (overflow == LCD_OVERFLOW_WRAP && rules->wraps)
		layout.edge = LCD_EDGE_WRAP;
	else if (overflow == LCD_OVERFLOW_MARQUEE && !screen->content.flow.grid.right_to_left)
		layout.capacity = LCD_LINE_LENGTH;
	else if (screen->overflow == LCD_OVERFLOW_CLIP && rules->wraps)
		layout.capacity = LCD_RING_LENGTH;

	if (screen->content.shift_on_write)
		layout.edge = LCD_EDGE_SHIFT;
	layout.insert_limit = rules->stops_at_edge ? screen->columns : layout.capacity;
	return layout;
}

static struct lcd_position position(struct lcd_writer *writer)
{
	struct lcd_position at = lcd_flow_position(lcd_writer_flow(writer));

	if (lcd_writer_rules(writer)->stops_at_edge)
		at.column -= at.column == lcd_writer_layout(writer).capacity;
	return at;
}

/* To erase from it, or to save it */
struct lcd_position lcd_cursor_for_look(struct lcd_writer *writer)
{
	lcd_replace_before_look(&writer->replace, lcd_writer_flow(writer));
	return position(writer);
}

struct lcd_position lcd_cursor_for_move(struct lcd_writer *writer)
{
	lcd_replace_before_move(&writer->replace, lcd_writer_flow(writer));
	lcd_flow_begin_move(lcd_writer_flow(writer));
	return position(writer);
}

/* To move cells or rows about; the position is on the grid. */
struct lcd_position lcd_cursor_for_edit(struct lcd_writer *writer)
{
	lcd_replace_before_move(&writer->replace, lcd_writer_flow(writer));
	lcd_flow_begin_edit(lcd_writer_flow(writer));
	return position(writer);
}

struct lcd_position lcd_cursor_for_text(struct lcd_writer *writer)
{
	lcd_replace_before_text(&writer->replace, lcd_writer_flow(writer));
	return position(writer);
}

/* A terminal's next line: it erases nothing, and scrolls at once. */
void lcd_cursor_next_line(struct lcd_writer *writer)
{
	struct lcd_flow *flow = lcd_writer_flow(writer);

	lcd_flow_move(flow, lcd_cursor_for_edit(writer).row, 0);
	lcd_flow_index(flow, true);
}
