// SPDX-License-Identifier: GPL-2.0-only
/*
 * Replacing the screen. What a writer does first decides: text replaces, a move
 * updates in place, and escapes that do neither decide nothing. The old text stays
 * on show, to be overwritten, so that a screen written in pieces does not flicker.
 */
#include "replace.h"

static bool is_undecided(const struct lcd_replace *replace)
{
	return replace->stage == LCD_WILL_REPLACE || replace->stage == LCD_WILL_BLANK;
}

void lcd_replace_note_escape(struct lcd_replace *replace)
{
	replace->escaped = true;
	if (replace->stage == LCD_WILL_BLANK)
		replace->stage = LCD_WILL_REPLACE;
}

/*
 * Return true for a line ending that cannot decide yet. A carriage return may be
 * half of CR LF, and a newline after nothing but escapes may only be echo's.
 */
bool lcd_replace_keeps_back(struct lcd_replace *replace, u32 c)
{
	if (!is_undecided(replace))
		return false;
	replace->returned = c == '\r';
	if (replace->returned || !replace->escaped)
		return replace->returned;
	replace->escaped = false;
	replace->lines = min(replace->lines + 1, LCD_MAX_PENDING);
	return true;
}

/* The cursor's position is wanted. No line feed has come, so a carriage return was a move. */
void lcd_replace_before_look(struct lcd_replace *replace, struct lcd_flow *flow)
{
	if (!is_undecided(replace) || !replace->returned)
		return;
	replace->stage = LCD_IN_PLACE;
	lcd_flow_return(flow);
}

void lcd_replace_before_move(struct lcd_replace *replace, struct lcd_flow *flow)
{
	lcd_replace_before_look(replace, flow);
	if (is_undecided(replace))
		replace->stage = LCD_IN_PLACE;
}

void lcd_replace_before_text(struct lcd_replace *replace, struct lcd_flow *flow)
{
	static const struct lcd_layout of_a_file = { .empty_lines_wait = true };
	struct lcd_grid *grid = &flow->grid;

	lcd_replace_before_look(replace, flow);
	if (!is_undecided(replace))
		return;
	replace->stage = LCD_OLD_TEXT_SHOWS;
	for (int row = 0; row < grid->rows; row++)
		for (int column = 0; column < LCD_LINE_LENGTH; column++)
			grid->lines[row].cells[column] |= LCD_CELL_STALE;
	lcd_flow_home(flow);
	for (int line = 0; line < replace->lines; line++)
		lcd_flow_newline(flow, &of_a_file);
}

void lcd_remove_old_text(struct lcd_grid *grid)
{
	for (int row = 0; row < grid->rows; row++)
		for (int column = 0; column < LCD_LINE_LENGTH; column++)
			if (grid->lines[row].cells[column] & LCD_CELL_STALE)
				grid->lines[row].cells[column] = ' ';
}

void lcd_replace_pause(struct lcd_replace *replace, struct lcd_flow *flow)
{
	if (replace->stage != LCD_OLD_TEXT_SHOWS)
		return;
	replace->stage = LCD_OLD_TEXT_GONE;
	lcd_remove_old_text(&flow->grid);
}

void lcd_replace_before_close(struct lcd_replace *replace, struct lcd_flow *flow)
{
	lcd_replace_before_look(replace, flow);
	if (replace->stage == LCD_WILL_BLANK)
		lcd_replace_before_text(replace, flow);
}
